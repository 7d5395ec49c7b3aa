import { TspError, type Instance } from '@tsp/core-geometry';
import { checkInstance, refuseIfCutOff } from '@tsp/internal';

const IS_MET = {
  'symmetric lengths': ({ symmetric }: Instance): boolean => symmetric,
  'a round trip': ({ route }: Instance): boolean => !route?.open,
  'every leg open': ({ closedLegs }: Instance): boolean => !closedLegs,
};

/** Refuses what is no instance, one that a method cannot take, and one that plainly has no tour. */
export function checkFor(
  method: string,
  instance: Instance,
  ...needs: (keyof typeof IS_MET)[]
): void {
  checkInstance(instance);
  const unmet = needs.find((need) => !IS_MET[need](instance));
  if (unmet) throw new TspError('unsupported', `${method} needs ${unmet}`);
  refuseIfCutOff(instance);
}

/** For a structure that every tour contains, and that the open legs turn out not to hold. */
export function refuseAsImpossible(): never {
  throw new TspError('infeasible', 'no route exists: the open legs cannot join all the stops');
}
