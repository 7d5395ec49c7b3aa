import { it } from 'vitest';
import { describeWithData } from '../../core-geometry/test/support/shared-data';
import { reduceAndCheck, sized } from './published-tours';

describeWithData('published optimal tours survive the search', () => {
  it.each(sized(0, 105))('%s at deep', (name) => reduceAndCheck(name, 'deep'));

  // With few wrong turns on offer, the search follows the true tour to its full depth.
  it.each(sized(106, 700))('%s at deep, from the tour and a few edges more', (name) =>
    reduceAndCheck(name, 'deep', { thin: true }),
  );
});
