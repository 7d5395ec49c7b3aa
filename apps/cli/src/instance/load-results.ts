import type { Graph, Instance, Tour } from '@tsp/core-geometry';
import { openEdges, openTour } from '@tsp/io';
import { warn } from '../io/messages';
import { displayName } from '../io/read';
import { loadBytes } from './text';

export async function loadEdges(path: string, instance: Instance): Promise<Graph> {
  return openEdges(await loadBytes(path), { file: displayName(path), instance, onWarning: warn });
}

export async function loadTour(path: string, instance: Instance): Promise<Tour> {
  return openTour(await loadBytes(path), { file: displayName(path), instance, onWarning: warn });
}
