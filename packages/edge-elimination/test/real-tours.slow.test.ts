import { expect, it } from 'vitest';
import { describeWithData } from '../../core-geometry/test/support/shared-data';
import { reduceAndCheck, sized } from './published-tours';

/** The edges that Hougardy and Schroeder report after their steps 1 and 2. */
const PUBLISHED: Record<string, [number, number]> = {
  pr1002: [42636, 5810],
  pcb1173: [32533, 7662],
  nrw1379: [28468, 7199],
  u1432: [21970, 7817],
};

// The benchmark `elimination/normal` takes the tours of 1,200 to 4,461 nodes through `normal` as well.
describeWithData('published optimal tours survive', () => {
  it.each(sized(106, 1200))('%s at normal', (name) => reduceAndCheck(name, 'normal'));
  it.each(sized(1201, 7400))('%s at fast', (name) => reduceAndCheck(name, 'fast'));

  it.each(Object.entries(PUBLISHED))(
    '%s is left with no more edges than in the paper',
    async (name, [step1, step2]) => {
      expect(await reduceAndCheck(name, 'fast')).toBeLessThanOrEqual(step1);
      expect(await reduceAndCheck(name, 'normal')).toBeLessThanOrEqual(step2);
    },
  );
});
