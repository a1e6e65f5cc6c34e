// The Python client alone, with a script in the place of treemax.
import { describe, expect, test } from 'vitest';
import { inFolder } from '../../../test-support/folder.ts';
import { withoutPython } from '../../../test-support/python.ts';
import { converse, START } from './python/client.ts';

const play = (source: string, messages: object[], name = 'idea.py') =>
  converse(inFolder({ [name]: source }).path(name), messages);

const errorWith = (words: string) => ({ type: 'error', message: expect.stringContaining(words) });
const DONE = { type: 'done' };

describe.skipIf(withoutPython)('the Python client', () => {
  test('declares parameters, and gives read-only values the types of their defaults', () => {
    const source = `PARAMETERS = {"alpha": 0.25, "depth": 3, "side": "left", "wary": True, "seed": 2**64 - 1}
ROUND_TRIP_GUARANTEE = 4
def explore(team):
    if team.agents == 1: team.parameters["new"] = 1
    team.mark(repr(dict(team.parameters)))`;
    const parameters = { alpha: 1, depth: 7, side: 'right', wary: false, seed: 2 ** 64 };
    const starts = [{ parameters }, { parameters: { ...parameters, depth: 2.5 } }, { parameters, agents: 1 }];
    expect(
      play(
        source,
        starts.map((fields) => ({ ...START, ...fields })),
      ),
    ).toMatchObject([
      { roundTripGuarantee: 4, parameters: { alpha: 0.25, depth: 3, side: 'left', wary: true } },
      { label: "{'alpha': 1.0, 'depth': 7, 'side': 'right', 'wary': False, 'seed': 18446744073709551615}" },
      DONE,
      errorWith('"depth" takes whole numbers, not 2.5'),
      errorWith('TypeError'),
    ]);
  });

  test.each(['{"weights": [1, 2]}', '{"limit": float("inf")}', '[1, 2]'])(
    'lets a strategy have PARAMETERS = %s, unless it asks for the values',
    (declared) => {
      const source = `PARAMETERS = ${declared}\ndef explore(team): team.agents == 1 and team.parameters`;
      const [hello, ...replies] = play(source, [START, { ...START, agents: 1 }]);
      expect(hello).not.toHaveProperty('parameters');
      expect(replies).toMatchObject([DONE, errorWith('must be a')]);
    },
  );

  test('serves any thread, but not two at once, and no forked process', () => {
    const source = `import multiprocessing, threading
def step(): TEAM.move(1, 1)
def in_thread():
    thread = threading.Thread(target=step)
    thread.start()
    thread.join()
class Port:
    # This is called in the middle of a move.
    def __index__(self): return in_thread() or 1
def explore(team):
    global TEAM
    TEAM = team
    if team.budget == 1: in_thread()
    if team.budget == 2: team.move(0, Port())
    if team.budget == 3:
        with multiprocessing.get_context("fork").Pool(1) as pool: pool.apply(step)`;
    const leaf = { children: 0 };
    expect(
      play(source, [{ ...START, budget: 1 }, leaf, { ...START, budget: 2 }, leaf, START]).slice(1),
    ).toMatchObject([
      { type: 'move', agent: 1 },
      DONE,
      { type: 'move', agent: 0 },
      { ...errorWith('Two threads used the team at once'), kind: 'async' },
      errorWith('only in the process that runs explore'),
    ]);
  });

  test('has a seed that is an int, and points to it', () => {
    const source = `from operator import index as seed
def explore(team):
    team.mark(seed(team.random_seed()))
    seed(team.random())`;
    expect(play(source, [START, { value: 0.75 }, { value: 0.5 }]).slice(2)).toMatchObject([
      { label: String(0.75 * 2 ** 32) },
      { type: 'random' },
      errorWith('call team.random_seed()'),
    ]);
  });

  test.each(['bot_v1.2', 'random'])('lets workers import a strategy named %s.py', (id) => {
    const source = `import multiprocessing, random
def pick(seed): return random.Random(seed).choice(["picked"])
def explore(team):
    with multiprocessing.get_context("spawn").Pool(1) as pool: team.mark(pool.apply(pick, [0]))`;
    expect(play(source, [START], `${id}.py`)).toMatchObject([{ id }, { label: 'picked' }, DONE]);
  });
});
