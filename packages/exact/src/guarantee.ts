import { wordsFor } from '@tsp/internal';
import type { SearchSetup } from './search';
import type { SearchGuarantee, SearchResult } from './types';

export function guaranteeOf(
  { problem: { instance }, options, keepTies }: SearchSetup,
  { optimal, lowerBound }: Pick<SearchResult, 'optimal' | 'lowerBound'>,
): SearchGuarantee {
  const onGivenEdges = options.edges !== undefined;
  const underFixedEdges = instance.fixedEdges.length > 0;
  const { tour, edge } = wordsFor(instance);
  const where = onGivenEdges ? ` on the given ${edge}s` : '';
  const rival = `${tour}${where}${underFixedEdges ? ` that uses the fixed ${edge}s` : ''}`;
  const scope = { onGivenEdges, underFixedEdges };
  if (keepTies) {
    const sentence = `Every ${rival} that is no longer than the best known ${tour} is kept.`;
    return { kind: 'all-optimal-tours', ...scope, sentence };
  }
  const margin = instance.integral ? '' : ' by more than one part in ten billion';
  const sentence = `No ${rival} is shorter than ${optimal ? `this one${margin}` : lowerBound}.`;
  return { kind: optimal ? 'optimal' : 'lower-bound', ...scope, sentence };
}
