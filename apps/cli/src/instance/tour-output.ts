import type { Instance, Tour } from '@tsp/core-geometry';
import { writeTourCsv, writeTourGeoJson } from '@tsp/io-formats';
import { writeTour } from '@tsp/io-tsplib';
import type { OutputFlags } from '../flags';
import { checkOutputs, outputFormat, type OutputFile } from '../io/write';
import { TOUR_FORMATS, type InstanceFlags } from './flags';
import { checkGeoJson } from './geojson-check';
import { loadWithOrigin } from './load';

/** The command's other files, which `-o` must not replace. */
export interface JobOptions {
  readonly inputs?: readonly (string | undefined)[];
  readonly outputs?: readonly (string | undefined)[];
}

export interface TourOutput {
  /** `-o`, if it was given. */
  files(tour: Tour): OutputFile[];
}

const WRITERS: Record<(typeof TOUR_FORMATS)[number], typeof writeTourCsv> = {
  tour: writeTour,
  csv: writeTourCsv,
  geojson: writeTourGeoJson,
};

/** Loads the instance of a command that writes a tour, and makes sure that it can be written. */
export async function loadForTour(
  path: string,
  flags: InstanceFlags & OutputFlags,
  options: JobOptions = {},
): Promise<{ instance: Instance; output: TourOutput }> {
  const { output } = flags;
  const format = output === undefined ? undefined : outputFormat(flags, TOUR_FORMATS);
  checkOutputs(flags, { inputs: [path, ...(options.inputs ?? [])], outputs: options.outputs });
  const { instance, source } = await loadWithOrigin(path, flags);
  const otherColumns = format === 'csv' ? source.otherColumns?.() : undefined;
  if (output !== undefined && format === 'geojson') checkGeoJson(instance, output);
  const files = (tour: Tour): OutputFile[] =>
    format ? [[output, () => WRITERS[format](tour, { instance, otherColumns })]] : [];
  return { instance, output: { files } };
}
