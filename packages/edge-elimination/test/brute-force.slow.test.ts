import { describe, expect, it } from 'vitest';
import { checkEfforts } from './all-efforts';
import { CASES, DIRECTED_FAMILIES, FAMILIES, smallCases } from './cases';

const EFFORTS = ['fast', 'normal', 'deep'] as const;

describe('all rules together keep every optimal tour, and fix only what all share', () => {
  const totals: Record<string, number> = {};

  it.each(Object.keys(FAMILIES))('%s', async (family) => {
    for (const { seed, instance } of smallCases(FAMILIES[family]))
      if (seed % 5 < 2) await checkEfforts(instance, EFFORTS, `seed ${seed}`, { totals });
  });

  it('and each effort leaves fewer edges than the one before', () => {
    expect(totals.fast).toBeLessThan(0.9 * totals.start);
    expect(totals.normal).toBeLessThan(0.9 * totals.fast);
    expect(totals.deep).toBeLessThan(0.95 * totals.normal);
    expect(totals.fixed).toBeGreaterThan(0);
  });

  it.each(Object.keys(FAMILIES))('%s, 16 nodes', async (family) => {
    for (let seed = 0; seed < CASES / 30; seed++)
      await checkEfforts(
        FAMILIES[family](16, seed),
        [seed % 2 ? 'normal' : 'deep'],
        `seed ${seed}`,
      );
  });
});

describe('the directed rules keep every optimal tour, and fix only what all share', () => {
  const totals: Record<string, number> = {};

  it.each(Object.keys(DIRECTED_FAMILIES))('%s', async (family) => {
    for (const { seed, instance } of smallCases(DIRECTED_FAMILIES[family], CASES / 3))
      await checkEfforts(instance, EFFORTS, `seed ${seed}`, { thin: seed % 4 > 0, totals });
  });

  it('and each effort leaves fewer arcs than the one before', () => {
    expect(totals.fast).toBeLessThan(0.9 * totals.start);
    expect(totals.normal).toBeLessThan(0.9 * totals.fast);
    expect(totals.deep).toBeLessThan(totals.normal);
    expect(totals.fixed).toBeGreaterThan(0);
  });
});
