import { describe, expect, test } from 'vitest';
import { digest, readerOf } from '../record/contents.js';
import { openRelease, ROOT, VERSIONS } from './releases';

describe.each(VERSIONS)('what %s wrote', async (version) => {
  const { files, record, tsp } = openRelease(version);
  const contentsOf = await readerOf(ROOT, files);

  test.each<any>(record('stored'))('$file gives the $kind that it gave then', (entry) => {
    expect(digest(contentsOf(entry))).toBe(entry.digest);
  });

  // The command picks a reader by looking at the file, so it is asked too.
  test.each(['edg tour', 'cand csv', 'csv geojson', 'geojson tour'])('tsp check: %s', (pair) => {
    const [edges, tour] = pair.split(' ');
    expect(tsp(`check stops.csv --edges kept.${edges} --tour route.${tour}`)).toMatchObject({
      edges: contentsOf({ kind: 'edges', file: `kept.${edges}`, instance: 'stops.csv' }).length / 2,
      missingEdges: 0,
      ok: true,
    });
  });

  test.each<any>(record('checkpoints'))('$file resumes, saved $phase', (saved) => {
    const { file, line, instance, tour, edges, firstSeconds } = saved;
    const output = /-o (\S+)/.exec(line)?.[1] ?? 'out.csv';
    const result = tsp(`${line} --checkpoint ${file} -o ${output}`);
    expect(result).toMatchObject({ resumed: true, finished: true });
    expect(result.edges).toBeLessThanOrEqual(edges ?? Infinity);
    // The time is the saved one, so that stage was not run again.
    if (firstSeconds) expect(result.stages[0].seconds).toBeCloseTo(firstSeconds, 2);
    expect(contentsOf({ kind: 'missing', file: output, instance, tour })).toEqual([]);
  });
});
