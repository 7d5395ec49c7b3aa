import { lengths, routino } from '../roads/lengths';
import { matrix } from '../roads/matrix';
import { pbf } from '../roads/pbf';
import type { Suite } from '../table';

export const suite: Suite = { matrix, pbf, lengths, routino };
