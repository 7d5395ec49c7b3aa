export type ProfileName = 'car' | 'bike' | 'foot';

/** Who may use which ways, and how fast. A ferry route counts as the kind `ferry`. */
export interface Profile {
  /** The `highway` kinds that are open unless a tag closes them, with their speeds in km/h. */
  readonly open: Readonly<Record<string, number>>;
  /** The kinds that are closed unless a tag for this traffic opens them. */
  readonly byPermission: Readonly<Record<string, number>>;
  /** The access keys for this traffic, most specific first. `access` itself comes after them. */
  readonly access: readonly string[];
  /** The one-way keys, most specific first. With `oneway`, its implied cases apply too. */
  readonly oneway: readonly string[];
  /** Keys whose value, if it starts with `opposite`, lets this traffic go against a one-way. */
  readonly contraflow: readonly string[];
  /** A motor vehicle drives at `maxspeed` and may use a `motorroad`; others are only slowed by it. */
  readonly motor: boolean;
  /** The `barrier` kinds that stop this traffic unless a tag lets it through. */
  readonly barriers: readonly string[];
}

const at = (speed: number, kinds: string): Record<string, number> =>
  Object.fromEntries(kinds.split(' ').map((kind) => [kind, speed]));

const STREETS =
  'trunk trunk_link primary primary_link secondary secondary_link tertiary tertiary_link unclassified residential road';
const WALLS = ['wall', 'fence'];
const STILES = ['stile', 'turnstile', 'full-height_turnstile', 'kissing_gate'];
const POSTS = ['bollard', 'block', 'chain', 'cycle_barrier', 'motorcycle_barrier'];

export const PROFILES: Readonly<Record<ProfileName, Profile>> = {
  car: {
    open: {
      motorway: 110,
      trunk: 85,
      primary: 65,
      secondary: 55,
      ...at(50, 'motorway_link trunk_link'),
      ...at(40, 'tertiary primary_link secondary_link'),
      ...at(30, 'tertiary_link unclassified residential road'),
      service: 15,
      living_street: 10,
    },
    byPermission: { track: 15, pedestrian: 10, ferry: 10 },
    access: ['motorcar', 'motor_vehicle', 'vehicle'],
    oneway: ['oneway:motorcar', 'oneway:motor_vehicle', 'oneway:vehicle', 'oneway'],
    contraflow: [],
    motor: true,
    barriers: [...WALLS, ...STILES, ...POSTS, 'jersey_barrier', 'bus_trap', 'sump_buster'],
  },
  bike: {
    open: { ...at(16, `${STREETS} cycleway`), ...at(12, 'service living_street track path') },
    byPermission: {
      ...at(16, 'motorway motorway_link busway'),
      ...at(8, 'footway pedestrian bridleway'),
      steps: 2,
      ferry: 10,
    },
    access: ['bicycle', 'vehicle'],
    oneway: ['oneway:bicycle', 'oneway:vehicle', 'oneway'],
    contraflow: ['cycleway', 'cycleway:left', 'cycleway:right', 'cycleway:both'],
    motor: false,
    barriers: [...WALLS, ...STILES],
  },
  foot: {
    open: {
      ...at(5, `${STREETS} service living_street track path footway pedestrian platform corridor`),
      steps: 2.5,
      ferry: 10,
    },
    byPermission: at(5, 'cycleway bridleway busway motorway motorway_link'),
    access: ['foot'],
    oneway: ['oneway:foot'],
    contraflow: [],
    motor: false,
    barriers: WALLS,
  },
};

const each = <Value>(value: Value, words: string): [string, Value][] =>
  words.split(' ').map((word) => [word, value]);

/** Whether an access value lets one through. Any other value leaves it to the next key. */
export const ACCESS: ReadonlyMap<string, boolean> = new Map([
  ...each(true, 'yes permissive designated official destination delivery customers'),
  ...each(true, 'discouraged dismount'),
  ...each(false, 'no private permit restricted agricultural forestry emergency military'),
  ...each(false, 'psv bus use_sidepath'),
]);

export type Direction = 'both' | 'forward' | 'backward' | 'neither';

/** A reversible way changes direction by the hour, so no route can count on it. */
export const ONEWAY: ReadonlyMap<string, Direction> = new Map([
  ...each<Direction>('forward', 'yes true 1'),
  ...each<Direction>('backward', '-1 reverse'),
  ...each<Direction>('both', 'no false 0 alternating'),
  ...each<Direction>('neither', 'reversible'),
]);

/** Tags that make a way one-way when no `oneway` tag says otherwise. */
export const IMPLIED_ONEWAY: readonly (readonly [string, string])[] = [
  ['junction', 'roundabout'],
  ['junction', 'circular'],
  ['highway', 'motorway'],
];

/** km/h for one of each unit of `maxspeed`. */
export const SPEED_UNITS: ReadonlyMap<string, number> = new Map([
  ...each(1, ' km/h kmh kph'),
  ['mph', 1.609344],
  ['knots', 1.852],
]);

/** km/h for the words of `maxspeed`. A country's own entry goes before the bare word. */
export const NAMED_SPEEDS: ReadonlyMap<string, number> = new Map([
  ...each(130, 'none motorway'),
  ...each(100, 'trunk de:rural at:rural'),
  ...each(90, 'rural'),
  ...each(80, 'fr:rural ch:rural nl:rural dk:rural no:rural'),
  ...each(60, 'ru:urban by:urban'),
  ...each(50, 'urban'),
  ...each(30, 'bicycle_road'),
  ...each(10, 'living_street'),
  ...each(6, 'walk'),
  ['ru:motorway', 110],
  ['nsl_single', 96.56],
  ...each(112.65, 'nsl_dual gb:motorway uk:motorway'),
]);
