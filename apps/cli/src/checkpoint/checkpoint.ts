import { statSync } from 'node:fs';
import { edgeList, subgraph, TspError, type Graph, type Instance } from '@tsp/core-geometry';
import type { EliminationOptions, EliminationState } from '@tsp/edge-elimination';
import { warn } from '../io/messages';
import { readBytes } from '../io/read';
import { counted } from '../io/summary';
import { fileError } from '../io/file-error';
import { removeTemporaries, Replacement } from '../io/replace-files';
import { decodeCheckpoint, encodeCheckpoint, littleEndianBytes, refusal, sha256 } from './format';
import { Saver } from './saver';

/** What a checkpoint belongs to. Part of format 1, like the way in which it is hashed. */
interface Subject {
  readonly name: string;
  readonly nodes: number;
  readonly fingerprint: string;
  /** The fingerprint of `--edges`. */
  readonly startEdges: string | null;
}

interface Content {
  readonly subject: Subject;
  readonly state: EliminationState;
}

export interface Checkpoint {
  readonly options: Pick<EliminationOptions, 'resume' | 'onState'>;
  /** Saves what is not yet saved. Returns whether the file is up to date. */
  close(): Promise<boolean>;
}

/** Hashes all that decides which tours are optimal, and not names or ids. */
function subjectOf(instance: Instance, startEdges: Graph | undefined): Subject {
  const { name, nodeCount, metric, dimensions, coordinates, matrix } = instance;
  const fixed = edgeList(subgraph(instance, instance.fixedEdges));
  const arrays = [coordinates, matrix, fixed].map(littleEndianBytes);
  return {
    name,
    nodes: nodeCount,
    fingerprint: sha256([`${metric} ${nodeCount} ${dimensions}\n`, ...arrays]),
    startEdges: startEdges ? sha256([littleEndianBytes(edgeList(startEdges))]) : null,
  };
}

async function load(file: string, wanted: Subject): Promise<EliminationState | undefined> {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (file === '-' || (existing && !existing.isFile())) {
    throw new TspError('invalid-input', 'a checkpoint must be an ordinary file', { file });
  }
  if (!existing) return undefined;
  const { subject, state } = Object(decodeCheckpoint(await readBytes(file), file)) as Content;
  if (!subject || !state) throw refusal('this checkpoint is damaged: it holds no run', file);
  if (subject.fingerprint !== wanted.fingerprint) {
    const alike = subject.name === wanted.name && subject.nodes === wanted.nodes;
    const other = `${subject.name || 'unnamed'}, ${counted(subject.nodes, 'node')}`;
    const hint = alike ? ', with other lengths; --metric, --scale and -o .edg can change them' : '';
    throw refusal(`this checkpoint is for another instance (${other}${hint})`, file);
  }
  if (subject.startEdges !== wanted.startEdges) {
    const began = subject.startEdges ? 'with --edges, and needs the same' : 'without --edges';
    throw refusal(`this checkpoint's run began ${began}`, file);
  }
  return state;
}

async function save(file: string, pieces: readonly (string | Uint8Array)[]): Promise<void> {
  let replacement: Replacement | undefined;
  try {
    replacement = new Replacement(file);
    for (const piece of pieces) replacement.write(piece);
    await replacement.flush();
    replacement.commit();
  } catch (error) {
    throw fileError(error, 'write', file);
  } finally {
    replacement?.cleanUp();
  }
}

/** Resumes from `file` if it exists, and saves to it as the run goes. */
export async function openCheckpoint(
  file: string,
  instance: Instance,
  startEdges?: Graph,
): Promise<Checkpoint> {
  const subject = subjectOf(instance, startEdges);
  const resume = await load(file, subject);
  removeTemporaries(file);
  const saver = new Saver<EliminationState>(
    (state) => save(file, encodeCheckpoint({ subject, state } satisfies Content)),
    (error) => warn(`the checkpoint was not saved, and the run goes on: ${error.message}`),
  );
  return {
    options: { resume, onState: (capture, after) => saver.offer(capture, after === 'round') },
    close: () => saver.flush(),
  };
}
