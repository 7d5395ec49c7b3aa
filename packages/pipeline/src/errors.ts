import { TspError, type Instance, type TspErrorCode } from '@tsp/core-geometry';
import { wordsFor } from '@tsp/internal';

/** For `catch`: turns the errors with these codes into `undefined`, and throws any other. */
export function failsWith(...codes: TspErrorCode[]): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof TspError && codes.includes(error.code)) return undefined;
    throw error;
  };
}

/** For `catch` after a search on edges that we chose, and that would hold a tour if there were any. */
export function blameClosedLegs(instance: Instance): (error: unknown) => never {
  return (error) => {
    failsWith('infeasible')(error);
    const reason = `no ${wordsFor(instance).tour} exists: every order of the stops needs a closed leg`;
    throw new TspError('infeasible', reason);
  };
}
