import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { dispatchToPool } from '../src/sweep/dispatch-to-pool.ts';

/** Two threads, of which the first idle one takes a job. Each notes the keys that it has played. */
function twoThreads() {
  const threads = [0, 1].map(() => ({ busy: false, played: [] }));
  async function run(_, { key }) {
    const thread = threads.find(({ busy }) => !busy);
    thread.busy = true;
    thread.played.push(key);
    await nextTurn();
    thread.busy = false;
    return { key };
  }
  return { threads, dispatch: dispatchToPool({ size: 2, run }, (job) => job) };
}

const jobsOf = (keys: string) => keys.split(' ').map((key) => ({ key, codeHash: key[0] }));
const noVerdict = () => undefined;

test('a thread keeps to one module, and joins another thread only when no module is left', async () => {
  const { threads, dispatch } = twoThreads();
  const jobs = jobsOf('a1 a2 a3 a4 a5 a6 a7 b1 b2 c1');
  const reported = [];
  await dispatch(jobs, (job, outcome) => reported.push([job.key, outcome.key]), noVerdict);
  expect(threads.map(({ played }) => played.join(' '))).toEqual(['a1 a2 a3 a4 a6', 'b1 b2 c1 a5 a7']);
  expect(reported.sort()).toEqual(jobs.map(({ key }) => [key, key]));
});

test('after an outcome cannot be stored, the rest is not played', async () => {
  const { threads, dispatch } = twoThreads();
  const store = ({ key }) => expect(key).not.toBe('a1');
  await expect(dispatch(jobsOf('a1 a2 a3 b1 b2 b3'), store, noVerdict)).rejects.toThrow('a1');
  for (let turn = 0; turn < 5; turn++) await nextTurn();
  expect(threads.flatMap(({ played }) => played).filter((key) => key.endsWith('3'))).toEqual([]);
});
