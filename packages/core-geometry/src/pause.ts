const MILLISECONDS_BETWEEN_PAUSES = 40;
let lastPause = 0;

/** Whether this thread has worked long enough to owe the event loop a turn. */
export function isPauseDue(): boolean {
  return performance.now() - lastPause >= MILLISECONDS_BETWEEN_PAUSES;
}

/** Lets timers and signals fire. */
export async function pause(): Promise<void> {
  await new Promise((resume) => setTimeout(resume));
  lastPause = performance.now();
}

export async function pauseIfDue(): Promise<void> {
  if (isPauseDue()) await pause();
}
