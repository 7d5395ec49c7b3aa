import { TspError, type Instance } from '@tsp/core-geometry';
import { writeMatrixCsv, writeMatrixJson } from '@tsp/io-formats';
import { scaleToIntegers, writeTsplib } from '@tsp/io-tsplib';
import type { OutputFlags, RunFlags } from '../../flags';
import { loadInstance } from '../../instance';
import type { InstanceFlags } from '../../instance/flags';
import { heading, inputKeys } from '../../instance/heading';
import { warn } from '../../io/messages';
import { counted, printSummary, wrote } from '../../io/summary';
import { checkOutputs, outputFormat, writeOutputs } from '../../io/write';
import { MATRIX_FORMATS } from './formats';

export async function run(
  file: string,
  flags: InstanceFlags & OutputFlags & RunFlags,
): Promise<void> {
  const { output } = flags;
  const format = output === undefined ? undefined : outputFormat(flags, MATRIX_FORMATS);
  checkOutputs(flags, { inputs: [file] });
  if (flags.scale !== undefined && format !== 'atsp') {
    throw new TspError('invalid-input', '--scale applies only to .atsp, which holds whole numbers');
  }
  const instance = await loadInstance(file, flags);
  const atsp = format === 'atsp' ? asAtsp(instance, flags.scale) : undefined;
  const write = format === 'json' ? writeMatrixJson : writeMatrixCsv;
  const paths = await writeOutputs([[output, () => atsp?.text ?? write(instance)]]);

  const { name, nodeCount, unit, closedLegs: unreachable = 0 } = instance;
  const seconds = Math.round(1000 * process.uptime()) / 1000;
  printSummary(
    flags,
    {
      name,
      nodes: nodeCount,
      unreachable,
      unit,
      ...inputKeys(instance),
      scale: atsp?.scale,
      seconds,
    },
    [
      heading(instance),
      unreachable > 0
        ? `No route for ${counted(unreachable, 'pair')}.`
        : 'Every stop can be reached from every other.',
      atsp && `The file has lengths ${atsp.rounding}, and numbers the stops from 1.`,
      wrote(...paths),
    ],
  );
}

function asAtsp(
  given: Instance,
  wanted?: number,
): { text: string; scale: number; rounding: string } {
  const isFine = given.unit === 'm' || given.unit === 's';
  const { instance, scale } = scaleToIntegers(given, wanted ?? (isFine ? 1 : undefined), {
    onWarning: warn,
  });
  // Nines, and more than any tour of open legs can add up to.
  const longest = instance.matrix.reduce(
    (most, length) => (length < Infinity ? Math.max(most, length) : most),
    1,
  );
  const noRoute =
    instance.closedLegs && Number(String(longest * instance.nodeCount * 2).replace(/./g, '9'));
  if (noRoute)
    warn(`.atsp has no closed legs, so they are ${noRoute}; read it with --no-route ${noRoute}`);
  const rounding = `${given.unit ? `in ${given.unit}, ` : ''}${scale === 1 ? '' : `times ${scale}, `}rounded`;
  const comment = [`Lengths ${rounding}`, noRoute && `${noRoute} means no route`, given.credit]
    .filter(Boolean)
    .join('. ');
  // A program that asks for this format expects a full matrix, even of a symmetric instance.
  const text = writeTsplib(
    { ...instance, symmetric: false, display: undefined },
    { comment, noRoute },
  );
  return { text, scale, rounding };
}
