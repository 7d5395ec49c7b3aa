interface BottleneckOptions<Item> {
    readonly value?: (item: Item, index: number) => number;
    readonly side?: (item: Item, index: number) => string | number | boolean;
    readonly from?: number;
    readonly to?: number;
}
interface BottleneckStep {
    readonly position: number;
    readonly from: number;
    readonly to: number;
}
interface BottleneckGuarantee {
    readonly kind: "optimal";
    readonly shape: "cycle" | "path";
    readonly alternating: boolean;
    readonly sentence: string;
}
interface BottleneckResult {
    readonly order: Int32Array;
    readonly bottleneck: number;
    readonly step: BottleneckStep | undefined;
    readonly guarantee: BottleneckGuarantee;
}
declare function bottleneckOrder(items: ArrayLike<number>, options?: BottleneckOptions<number>): BottleneckResult;
declare function bottleneckOrder<Item>(items: ArrayLike<Item>, options: BottleneckOptions<Item> & Required<Pick<BottleneckOptions<Item>, "value">>): BottleneckResult;
export { type BottleneckGuarantee, type BottleneckOptions, type BottleneckResult, type BottleneckStep, bottleneckOrder };
