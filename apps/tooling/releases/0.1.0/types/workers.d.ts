import { Executor } from "./core-geometry";
interface ThreadOptions {
    readonly kernels: string | URL;
    readonly threads?: number;
}
interface ThreadExecutor extends Executor {
    close(): Promise<void>;
}
declare function createThreadExecutor(options: ThreadOptions): ThreadExecutor;
export { type ThreadExecutor, type ThreadOptions, createThreadExecutor };
