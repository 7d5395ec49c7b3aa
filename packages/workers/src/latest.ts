/** Two kernels may take turns. What more of them leave behind would only hold memory. */
const MOST_KERNELS = 2;

/** The latest value of each of the kernels that ran last. */
export class LatestByKernel<Value> {
  private readonly latest = new Map<string, Value>();

  /** Removes the kernel's value, and leaves room for its next. */
  take(kernel: string): Value | undefined {
    const value = this.latest.get(kernel);
    this.latest.delete(kernel);
    if (this.latest.size === MOST_KERNELS) this.latest.delete([...this.latest.keys()][0]);
    return value;
  }

  put(kernel: string, value: Value): void {
    this.latest.set(kernel, value);
  }

  values(): Iterable<Value> {
    return this.latest.values();
  }
}
