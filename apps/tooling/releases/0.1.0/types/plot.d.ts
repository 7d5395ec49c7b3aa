import { Graph, Instance } from "./core-geometry";
interface Positions {
    readonly coordinates: ArrayLike<number>;
    readonly geographic?: boolean;
    readonly ids?: readonly string[];
}
type Nodes = Instance | Positions | Graph;
type Tone = "faint" | "plain" | "strong" | "alert";
interface Styled {
    readonly tone?: Tone;
    readonly label?: string;
}
type Layer = Styled & ({
    readonly edges: Graph | ArrayLike<number>;
} | {
    readonly tour: ArrayLike<number>;
} | {
    readonly nodes: ArrayLike<number>;
});
interface Cone {
    readonly node: number;
    readonly toward: number;
    readonly halfAngle: number;
}
interface PictureOptions {
    readonly title?: string;
    readonly caption?: string;
    readonly width?: number;
}
interface GraphPlotOptions extends PictureOptions {
    readonly layers?: readonly Layer[];
    readonly cones?: readonly Cone[];
    readonly dots?: boolean;
}
interface Series extends Styled {
    readonly x?: ArrayLike<number>;
    readonly y: ArrayLike<number>;
    readonly shape?: "line" | "dots";
}
interface CurvePlotOptions extends PictureOptions {
    readonly xLabel?: string;
    readonly yLabel?: string;
}
declare function plotCurves(series: readonly Series[], options?: CurvePlotOptions): string;
declare function plotGraph(nodes: Nodes, options?: GraphPlotOptions): string;
export { type Cone, type CurvePlotOptions, type GraphPlotOptions, type Layer, type Nodes, type PictureOptions, type Positions, type Series, type Tone, plotCurves, plotGraph };
