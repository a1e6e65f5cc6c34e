import { InputError, RuleError, type Strategy, type Team, type Vertex } from '@treemax/core';
import { GUARANTEE } from './ledger.ts';
import { Steps } from './steps.ts';

/** A strategy's labels, and in place of `explore` a way to steer the agents that the guard releases. */
export interface Heuristic
  extends Pick<
    Strategy,
    'id' | 'name' | 'description' | 'reference' | 'adaptedFrom' | 'randomized' | 'parameters'
  > {
  /**
   * Called once a run. The function that it returns is given each agent in turn, from 0 up, until nothing is left
   * to explore. The agent may be anywhere, with any energy left. The function may move that agent and all earlier
   * ones, and any other move fails the run.
   */
  steer(team: Team): (agent: number) => void;
}

/** Makes a strategy that visits at least 203/600 of the optimum in every run, whatever the heuristic does. */
export function guard(heuristic: Heuristic): Strategy {
  const { id, name, description, adaptedFrom, randomized, parameters } = heuristic;
  const { reference = 'docs/proofs/below-three.md, by language models; no person has refereed it' } =
    heuristic;
  if (typeof heuristic.steer !== 'function') {
    throw new InputError(`The heuristic "${id}" needs a function steer(team).`);
  }
  for (const field of ['explore', 'guarantee', 'roundTrips', 'roundTripGuarantee']) {
    if (field in heuristic)
      throw new InputError(`The heuristic "${id}" cannot set ${field}: the guard does.`);
  }
  const explore = (team: Team): void => exploreGuarded(team, heuristic);
  return {
    id,
    name,
    description,
    reference,
    adaptedFrom,
    randomized,
    parameters,
    guarantee: GUARANTEE,
    explore,
  };
}

function exploreGuarded(team: Team, heuristic: Heuristic): void {
  if (team.roundTrip) throw new InputError('The guard does not play round trips: its proof is for one way.');
  /** The heuristic may move the agents below this number, which is 0 except during a release. */
  let movable = 0;
  let refusal: RuleError | undefined;

  const move = (agent: number, port: number): Vertex => {
    if (typeof agent === 'number' && agent < movable) return team.move(agent, port);
    const allowed = movable === 0 ? 'no agent at this moment' : `only the agents up to ${movable - 1}`;
    refusal ??= new RuleError(
      'illegal-move',
      `The guard lets the heuristic move ${allowed}, not agent ${agent}.`,
    );
    throw refusal;
  };
  const steer = heuristic.steer({
    agents: team.agents,
    budget: team.budget,
    roundTrip: false,
    parameters: team.parameters,
    map: team.map,
    reachable: team.reachable,
    position: (agent: number): Vertex => team.position(agent),
    energy: (agent: number): number => team.energy(agent),
    move,
    random: (): number => team.random(),
    mark: (label: string, ...vertices: Vertex[]): void => team.mark(label, ...vertices),
  });
  if (typeof steer !== 'function')
    throw new TypeError('steer(team) must return a function that takes an agent.');

  new Steps(team, (agent: number): void => {
    movable = agent + 1;
    const returned: unknown = steer(agent);
    movable = 0;
    refuseUnfinished(returned);
  }).run();
  // A refused move was never made, but as with the referee it fails the run even if the heuristic caught the error.
  if (refusal) throw refusal;
}

function refuseUnfinished(returned: unknown): void {
  if (typeof returned !== 'object' || returned === null || !('then' in returned || 'next' in returned))
    return;
  // Its later moves are refused, which must not surface as an unhandled rejection.
  Promise.resolve(returned).catch((): void => {});
  throw new RuleError(
    'async',
    'A heuristic must finish before it returns: it cannot be async or a generator.',
  );
}
