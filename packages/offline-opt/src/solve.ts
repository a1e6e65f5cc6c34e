import { checkResources, createRandom, InputError, type Instance, type Route, replay } from '@treemax/core';
import { resourcesOf } from '@treemax/core/internal';
import { type Bounds, type Certificate, versionFor } from './certificate.ts';
import { Incumbent } from './incumbent.ts';
import { construct } from './lower/construct.ts';
import { Meter } from './meter.ts';
import { Plan } from './plan.ts';
import { cutTree } from './problem.ts';
import { partsOfRoutes, routesOfParts } from './routes.ts';
import { tighten } from './tighten.ts';
import { chainsOf } from './upper/chains.ts';

export interface SolveOptions {
  /** The default is 0. */
  readonly seed?: number;
  /**
   * An amount of work, the same on every machine. The default, 1, is about 0.3 s. With 0 there are only the first
   * routes and the chain bound, and `Infinity` runs until the bounds meet or `shouldStop` says so.
   */
  readonly effort?: number;
  /** Asked as the work goes on, mostly every few milliseconds. Once it says yes, the best bracket so far is returned. */
  readonly shouldStop?: () => boolean;
  /** Called with the first bounds, and whenever one of them moves. */
  readonly onProgress?: (bounds: Bounds) => void;
  /** Routes to improve on. Illegal ones throw a `VerificationError`. */
  readonly startRoutes?: readonly Route[];
}

export interface Bracket extends Bounds {
  /** Whether the bounds meet. */
  readonly optimal: boolean;
  /** At most k lists of ports, which visit `lower` vertices. */
  readonly routes: number[][];
  readonly certificate: Certificate;
}

const WORK_PER_EFFORT = 200_000_000;
const WORK_PER_VERTEX = 20;

/** Brackets the most vertices that the agents can visit when they know the tree. */
export function solve(instance: Instance, options: SolveOptions = {}): Bracket {
  const { seed = 0, effort = 1, shouldStop = () => false, onProgress = () => {}, startRoutes } = options;
  checkResources(instance);
  if (typeof effort !== 'number' || !(effort >= 0)) {
    throw new InputError(`The effort must be a number of at least 0, not ${effort}.`);
  }
  const random = createRandom(seed);
  if (startRoutes) replay(instance, startRoutes);

  const meter = new Meter(effort * WORK_PER_EFFORT, shouldStop);
  const problem = cutTree(instance);
  meter.spend(WORK_PER_VERTEX * problem.size);
  const chains = chainsOf(problem);
  meter.spend(WORK_PER_VERTEX * problem.size);
  const best = new Incumbent(chains.bound, onProgress);
  const context = { problem, meter, random, best };
  if (startRoutes) best.offerPlan(new Plan(problem.size, partsOfRoutes(problem, startRoutes)));
  if (!best.optimal) construct(context, chains);
  tighten(context);

  const { lower, upper, optimal, proof } = best;
  const routes = routesOfParts(problem, best.parts);
  const claim = { ...resourcesOf(instance), lower, upper, routes, proof };
  return {
    lower,
    upper,
    optimal,
    routes,
    certificate: { format: 'treemax-certificate', version: versionFor(claim), ...claim },
  };
}
