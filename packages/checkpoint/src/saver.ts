const SHORTEST_INTERVAL = 2000;
const LONGEST_INTERVAL = 20_000;
/** Between those, saves within a round are spaced to take a hundredth of the time. */
const INTERVAL_PER_COST = 100;

/** Saves the latest state, one write at a time, off the path that starts the next round. */
export class Saver<State> {
  private unsaved?: () => State;
  private timer?: NodeJS.Timeout;
  private urgent = false;
  private writing = Promise.resolve();
  private interval = SHORTEST_INTERVAL;
  private failure?: Error;

  constructor(
    private readonly write: (state: State) => Promise<void>,
    private readonly onFailure: (error: Error) => void,
  ) {}

  /** An `urgent` state is saved in the next turn of the event loop, any other within 20 s. */
  offer(capture: () => State, urgent: boolean): void {
    this.unsaved = capture;
    if (this.timer && (this.urgent || !urgent)) return;
    clearTimeout(this.timer);
    this.urgent = urgent;
    this.timer = setTimeout(() => void this.saveNext(), urgent ? 0 : this.interval);
  }

  /** Rejects unless the last state offered is saved. */
  async flush(): Promise<void> {
    await this.saveNext(() => {});
    if (this.failure) throw this.failure;
  }

  private saveNext(onFailure = this.onFailure): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.writing = this.writing.then(() => this.save(onFailure)));
  }

  private async save(onFailure: (error: Error) => void): Promise<void> {
    const capture = this.unsaved;
    if (!capture) return;
    this.unsaved = undefined;
    try {
      const start = performance.now();
      const written = this.write(capture());
      const spaced = INTERVAL_PER_COST * (performance.now() - start);
      this.interval = Math.min(LONGEST_INTERVAL, Math.max(SHORTEST_INTERVAL, spaced));
      await written;
      this.failure = undefined;
    } catch (error) {
      if (!this.failure) onFailure(error as Error);
      this.failure = error as Error;
      this.unsaved ??= capture;
    }
  }
}
