import { Instance, Tour, RunOptions, Graph } from "./core-geometry";
declare function greedyTour(instance: Instance): Tour;
declare function savingsTour(instance: Instance, depot?: number): Tour;
interface FindTourOptions extends RunOptions {
    readonly seed?: number;
    readonly kicks?: number;
    readonly edges?: Graph;
    readonly start?: ArrayLike<number>;
    readonly target?: number;
}
interface FoundTour {
    readonly tour: Tour;
    readonly length: number;
    readonly kicks: number;
    readonly outsideEdges: number;
    readonly guarantee: {
        readonly kind: "feasible";
        readonly sentence: string;
    };
}
declare function findTour(instance: Instance, options?: FindTourOptions): Promise<FoundTour>;
export { type FindTourOptions, type FoundTour, findTour, greedyTour, savingsTour };
