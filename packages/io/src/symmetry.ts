import { nodeId, type Instance } from '@tsp/core-geometry';
import { symmetrize, worstAsymmetry } from '@tsp/io-formats';

interface Options {
  readonly rule: 'mean' | 'min' | 'max' | undefined;
  /** Whether the file says that it is asymmetric. */
  readonly declared: boolean;
  readonly warn: (reason: string) => void;
  readonly note: (reason: string) => void;
}

/** Below this share of all lengths, the differences are more likely noise than one-way streets. */
const NEARLY_SYMMETRIC = 0.02;

/** Applies the rule, or else reports directions that barely differ. Never silent about a change. */
export function settleSymmetry(instance: Instance, options: Options): Instance {
  const { rule, declared, warn, note } = options;
  const worst = worstAsymmetry(instance);
  if (!worst) {
    if (rule) note('the lengths are the same both ways already, so --symmetrize changes nothing');
    return instance;
  }
  const [from, to] = [worst.from, worst.to].map((node) => nodeId(instance, node));
  const [there, back] = [worst.there, worst.back].map((length) =>
    length === Infinity ? 'is closed' : `at ${length}`,
  );
  const pair = `the worst pair is ${from} to ${to} ${there}, but ${to} to ${from} ${back}`;
  const hasOneWayLegs = worst.there + worst.back === Infinity;
  if (rule) {
    const closing = hasOneWayLegs ? ', and a leg closed one way is closed both ways' : '';
    note(`both directions now have the ${rule} of their lengths${closing}; ${pair}.`);
    return symmetrize(instance, rule);
  }
  if (!declared && !hasOneWayLegs && asymmetricShare(instance) < NEARLY_SYMMETRIC) {
    warn(
      `the matrix is asymmetric, though nearly symmetric: ${pair}. It is used as it is; --symmetrize mean, min or max gives both directions one length`,
    );
  }
  return instance;
}

function asymmetricShare({ matrix, nodeCount }: Instance): number {
  let differences = 0;
  let lengths = 0;
  for (let from = 0; from < nodeCount; from++) {
    for (let to = 0; to < from; to++) {
      const [there, back] = [matrix[from * nodeCount + to], matrix[to * nodeCount + from]];
      if (there === Infinity) continue;
      differences += Math.abs(there - back);
      lengths += Math.max(Math.abs(there), Math.abs(back));
    }
  }
  return differences / lengths;
}
