import { describeInstance, openInstance, type OpenInstanceOptions } from '@tsp/io';

/** The instance with plain arrays, its source, and all that was said while reading it. */
export async function open(content: unknown, options: OpenInstanceOptions = {}) {
  const said: string[] = [];
  const hear = (message: string) => void said.push(message);
  const isFile = typeof content === 'string' || content instanceof Uint8Array;
  const { instance, source } = await openInstance(isFile ? content : JSON.stringify(content), {
    onWarning: hear,
    onNote: hear,
    ...options,
  });
  return {
    ...instance,
    source,
    matrix: [...instance.matrix],
    coordinates: [...instance.coordinates],
    said: said.join('\n'),
    line: describeInstance(instance, source),
  };
}

export const csv = (rows: unknown[][]) => rows.map((row) => row.join(',')).join('\n');
