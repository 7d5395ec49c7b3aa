type Numbers = Uint8Array | Int32Array | Float64Array;

/** A list of numbers outside the JavaScript heap, which a large file would fill. */
export class Growing<Values extends Numbers> {
  length = 0;
  /** Longer than the list, and replaced as it grows. */
  values: Values;

  constructor(private readonly Kind: new (length: number) => Values) {
    this.values = new Kind(64);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new this.Kind(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  /** The numbers so far, not copied. */
  view(): Values {
    return this.values.subarray(0, this.length) as Values;
  }

  copy(): Values {
    return this.values.slice(0, this.length) as Values;
  }
}
