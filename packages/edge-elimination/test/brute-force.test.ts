import { expect, it } from 'vitest';
import { checkEfforts } from './all-efforts';
import { DIRECTED_FAMILIES, FAMILIES } from './cases';

// The slow tests take the same families to 16 nodes, and each rule alone.
it.each(Object.entries({ ...FAMILIES, ...DIRECTED_FAMILIES }))(
  'every optimal tour is kept: %s',
  async (_, family) => {
    const totals: Record<string, number> = {};
    for (let seed = 100; seed < 108; seed++) {
      const options = { thin: seed % 3 === 0, totals };
      await checkEfforts(family(5 + (seed % 4), seed), ['fast', 'deep'], `seed ${seed}`, options);
    }
    expect(totals.deep).toBeLessThan(totals.start);
  },
);
