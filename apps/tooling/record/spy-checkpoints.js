// Preloaded into `tsp`: makes it save at every chance, and keeps a numbered copy of each save.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { renameSync } = fs;
let saves = 0;
fs.renameSync = (from, to) => {
  renameSync(from, to);
  if (to.endsWith('.ckpt')) fs.copyFileSync(to, `${to}.${saves++}`);
};
syncBuiltinESMExports();

const { setTimeout } = globalThis;
const isSaveInterval = (delay) => delay >= 2000 && delay <= 20_000;
globalThis.setTimeout = (call, delay, ...rest) =>
  setTimeout(call, isSaveInterval(delay) ? 0 : delay, ...rest);

// Work pauses by the clock, so a fast clock makes it pause within rounds too.
const now = performance.now.bind(performance);
performance.now = () => 20 * now();
