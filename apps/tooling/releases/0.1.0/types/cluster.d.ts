import { Executor, Kernel } from "./core-geometry";
interface ClusterOptions {
    readonly url: string;
    readonly password?: string;
    readonly version: string;
    readonly onWarning?: (message: string) => void;
}
interface DriverOptions extends ClusterOptions {
    readonly waitSeconds?: number;
}
interface ClusterExecutor extends Executor {
    close(): Promise<void>;
}
declare function connectCluster(options: DriverOptions): Promise<ClusterExecutor>;
interface WorkerOptions extends ClusterOptions {
    readonly kernels: readonly Kernel[];
    readonly executor: Executor;
    readonly concurrency?: number;
}
interface ClusterWorker {
    readonly address: string;
    close(): Promise<void>;
}
declare function startWorker(options: WorkerOptions): Promise<ClusterWorker>;
export { type ClusterExecutor, type ClusterOptions, type ClusterWorker, type DriverOptions, type WorkerOptions, connectCluster, startWorker };
