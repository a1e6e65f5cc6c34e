// A thread inside the isolated process, which goes on running while a strategy hogs the main one.
// It is CommonJS and imports as little as it can, as its start is part of every run's.
const { writeSync } = process.getBuiltinModule('node:fs');
const { workerData } = process.getBuiltinModule('node:worker_threads');

/** `memoryLimit` holds one number, in MB, which the main thread sets for each task. */
const { memoryLimit, lastWords, parent, group, isForeign } = workerData as {
  memoryLimit: Float64Array;
  lastWords: string;
  parent: number;
  group: number;
  isForeign: boolean;
};
// V8's heap limit does not count typed arrays. The resident size does.
const exceeds: (bytes: number) => boolean = isForeign
  ? require('./foreign/memory.cjs')
  : (bytes): boolean => process.memoryUsage.rss() > bytes;

setInterval(() => {
  const overLimit = exceeds(memoryLimit[0] * 2 ** 20);
  if (overLimit) writeSync(2, lastWords);
  if (overLimit || process.ppid !== parent) process.kill(group, 'SIGKILL');
}, 20);
