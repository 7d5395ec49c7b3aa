import { setTimeout as sleep } from 'node:timers/promises';
import { connectCluster, startWorker } from '@tsp/cluster';
import { inlineExecutor, TspError, type Executor } from '@tsp/core-geometry';
import { expect, type TestContext } from 'vitest';
import { startRedis } from './redis';

export const version = 'test';
export const echo = { name: 'echo', prepare: (snapshot) => (chunk) => ({ snapshot, chunk }) };
export const pick = {
  name: 'pick',
  prepare:
    ({ values, add }) =>
    (index) =>
      values[index] + add,
};
export let flakes = 0;
export const fail = {
  name: 'fail',
  prepare: () => (how) => {
    if (how === 'typed') throw new TspError('infeasible', 'cannot be done');
    if (how === 'always' || flakes++ === 0) throw new Error('bad luck');
    return how;
  },
};
const kernels = [echo, pick, fail];
export const range = (length: number) => [...Array(length).keys()];
export const slowly: Executor = {
  run: (kernel, snapshot, chunks, options) =>
    sleep(10 * chunks.length).then(() => inlineExecutor.run(kernel, snapshot, chunks, options)),
};

export async function results(executor: Executor, kernel, snapshot, chunks, signal?: AbortSignal) {
  const all: any[] = [];
  const onResult = (result, index: number) => {
    expect(all[index]).toBeUndefined();
    all[index] = result;
  };
  await executor.run(kernel, snapshot, chunks, { onResult, signal });
  return all;
}

export async function setUp({ onTestFinished }: TestContext, flags: string[] = []) {
  const redis = await startRedis(() => flags, onTestFinished);
  const warnings: string[] = [];
  const options = { url: redis.url, version, onWarning: (text: string) => warnings.push(text) };
  const closing = <T extends { close(): Promise<void> }>(opened: T) => {
    onTestFinished(() => opened.close());
    return opened;
  };
  return {
    redis,
    warnings,
    worker: (more = {}) =>
      startWorker({ ...options, kernels, executor: inlineExecutor, ...more }).then(closing),
    driver: (more = {}) => connectCluster({ ...options, ...more }).then(closing),
    leftovers: () => redis.keys('*').filter((key) => /[\da-f]{8}-[\da-f]{4}-/.test(key)),
  };
}
