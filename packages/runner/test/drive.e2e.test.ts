import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { badInput, errorOf, inFolder } from '../../../test-support/folder.ts';
import { strategyModule } from '../../../test-support/samples.ts';
import { drive } from '../dist/index.js';

const JOURNAL = readFileSync(
  new URL('../../../test/fixtures/journal-1/drive.jsonl', import.meta.url),
  'utf8',
);
const DRIVE = { strategy: 'left-dfs', agents: 1, budget: 4 };

test.each([
  ['another budget', { budget: 5 }, JOURNAL, 'with budget = 4, not 5'],
  ['a changed strategy', { strategy: './changed.mjs' }, JOURNAL, /now makes move 1 \(agent 0, port 2\)/],
  ['a file of the user', {}, 'my notes', 'not a treemax journal'],
])(
  'with %s, the journal is refused and kept, and the world hears nothing',
  async (_, options, log, message) => {
    const { read } = inFolder({ log, 'changed.mjs': strategyModule('left-dfs', 'team.move(0, 2);') });
    const sensor = vi.fn();
    expect(await errorOf(drive({ ...DRIVE, ...options, sensor, journal: 'log' }))).toMatchObject(
      badInput(message),
    );
    expect(sensor).not.toHaveBeenCalled();
    expect(read('log')).toBe(log);
  },
);

test("a drive ends with its sensor's error, or with its signal while the sensor is silent", async () => {
  const stuck = async ({ type }) => (type === 'start' ? { children: 1 } : Promise.reject('stuck'));
  await expect(drive({ ...DRIVE, sensor: stuck })).rejects.toBe('stuck');
  for (const silentAt of ['start', 'move']) {
    const stop = new AbortController();
    const sensor = ({ type }) => (type === silentAt ? new Promise(() => stop.abort(type)) : { children: 1 });
    await expect(drive({ ...DRIVE, sensor, signal: stop.signal })).rejects.toBe(silentAt);
  }
});
