// What a release is asked to do when it is recorded. Add to it as the command grows: each record
// keeps the lines that it was made from.

const NETWORK = 'network roads.csv --undirected --nodes junctions.csv --terminals depots.txt';
const each = (names, entry) => names.split(' ').map(entry);

/** Each `line` writes `file`. `instance` is what it is read against. */
export const STORED = [
  ...each('towns.edg towns.cand', (file) => {
    return { kind: 'edges', file, instance: 'towns.tsp', line: `reduce towns.tsp -o ${file}` };
  }),
  ...each('kept.csv kept.geojson kept.edg kept.cand', (file) => {
    return { kind: 'edges', file, instance: 'stops.csv', line: `reduce stops.csv -o ${file}` };
  }),
  { kind: 'instance', file: 'kept.tsp', line: 'reduce stops.csv -o kept.edg' },
  { kind: 'instance', file: 'holes.tsp', line: 'reduce holes.csv -o holes.edg' },
  { kind: 'instance', file: 'matrix.tsp', line: 'reduce matrix.csv -o matrix.edg' },
  ...each('sure.csv sure.edg', (file) => {
    return { kind: 'edges', file, instance: 'towns.tsp', line: `reduce towns.tsp --fixed ${file}` };
  }),
  { kind: 'edges', file: 'rays.csv', instance: 'holes.csv', line: 'rays holes.csv -o rays.csv' },
  ...each('route.tour route.csv route.geojson', (file) => {
    return { kind: 'tour', file, instance: 'stops.csv', line: `solve stops.csv -o ${file}` };
  }),
  {
    kind: 'tour',
    file: 'turn.csv',
    instance: 'one-way.csv',
    line: 'solve one-way.csv -o turn.csv',
  },
  ...each('small.csv small.geojson small.graphml', (file) => {
    return { kind: 'network', file, line: `${NETWORK} --max-stretch 1.2 -o ${file}` };
  }),
];

/** Of a run's saves, one is kept from within a round, or one from every phase. */
export const CHECKPOINTS = [
  { name: 'fast', instance: 'towns.tsp', flags: '--effort fast', everyPhase: true },
  { name: 'normal', instance: 'towns.tsp', flags: '--effort normal', everyPhase: true },
  { name: 'deep', instance: 'towns.tsp', flags: '--effort deep', everyPhase: true },
  { name: 'max', instance: 'towns.tsp', flags: '--effort max', everyPhase: true },
  { name: 'start', instance: 'towns.tsp', flags: '--edges towns.edg --effort deep' },
  { name: 'fixed', instance: 'fixed.tsp', flags: '--effort normal' },
  { name: 'sphere', instance: 'stops.csv', flags: '--effort normal' },
  { name: 'metres', instance: 'stops.csv', flags: '-o out.edg', solved: 'kept.tsp' },
  { name: 'scaled', instance: 'holes.csv', flags: '-o out.edg', solved: 'holes.tsp' },
  { name: 'matrix', instance: 'matrix.csv', flags: '-o out.edg', solved: 'matrix.tsp' },
];

/** Between them, these print every key of `--json`. */
export const JSON_RUNS = [
  'reduce holes.csv -o out.edg --checkpoint out.ckpt',
  'reduce towns.tsp --time-limit 0',
  'rays holes.csv --with-tour -o out.edg',
  'rays holes.csv --rule paper',
  'rays holes.csv --deviation 5',
  `${NETWORK} --max-error 2% --effort fast`,
  `${NETWORK} --max-stretch 1.2 --effort fast`,
  `${NETWORK} --max-arcs 12 --effort fast`,
  'bounds stops.csv --method all',
  'bounds one-way.csv --method all',
  'bounds towns.tsp --time-limit 0',
  'solve stops.csv --edges kept.csv',
  'solve stops.csv --exact',
  'solve towns.tsp --time-limit 0',
  'bottleneck coils.csv',
  'bottleneck coils.csv --from C0 --to C3',
  'check towns.tsp --tour normal.tour --edges sure.csv',
  'check stops.csv --edges kept.csv',
];
