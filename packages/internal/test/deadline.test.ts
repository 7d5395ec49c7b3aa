import { expect, test } from 'vitest';
import { isTimeUp, Pace, withDeadline } from '../src';

async function untilStopped(options: { signal: AbortSignal }) {
  const pace = new Pace(options);
  while (await pace.proceed());
  return isTimeUp(options.signal);
}

test('a busy loop stops at the time limit or the signal, and can tell which', async () => {
  expect(await withDeadline({ timeLimit: 0.05 }, untilStopped)).toBe(true);
  expect(await withDeadline({ timeLimit: 0 }, untilStopped)).toBe(true);
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 10);
  expect(await withDeadline({ signal: controller.signal, timeLimit: 1e12 }, untilStopped)).toBe(
    false,
  );
});

test.each([
  [{ timeLimit: -1 }, /timeLimit/],
  [{ timeLimit: NaN }, /timeLimit/],
  [{ signal: new AbortController() }, /signal/],
  [{ executor: 2 }, /executor/],
  [{ open: true }, /withRoute/],
  [null, /options/],
])('refuses the options %j', async (options, message) => {
  await expect(withDeadline(options as any, () => 0)).rejects.toThrow(message);
});
