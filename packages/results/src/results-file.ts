import { PARAMETER_NAME } from '@treemax/core/internal';
import { parseStored } from '@treemax/core/stored';
import * as z from 'zod';

export const RESULTS_VERSION = 3;

const count = z.int().nonnegative();
/** Hashes and keys become file names, so nothing else may pass for one. */
const hash = z.string().regex(/^[0-9a-f]{16,64}$/);

/** These become titles in CSV files, and parts of file names. */
const parameterName = z.string().regex(PARAMETER_NAME);

const failure = z.object({
  kind: z.enum([
    'illegal-move',
    'move-limit',
    'threw',
    'async',
    'timeout',
    'out-of-memory',
    'exited',
    'no-strategy',
    'duplicate-id',
  ]),
  message: z.string(),
});

/** A proof that the maintainers have accepted. `moves` is a hash of the strategy's moves on fixed trees at that time. */
export const acceptedProof = z.object({
  rule: z.enum(['one-way', 'round-trip']),
  ratio: z.number(),
  /** Where the proof is written down, as a path in the repository. */
  source: z.string(),
  moves: hash,
});

const strategy = z.object({
  id: z.string(),
  name: z.string(),
  kind: z.enum(['proven', 'adapted', 'heuristic', 'offline']),
  randomized: z.boolean(),
  description: z.string().optional(),
  reference: z.string().optional(),
  adaptedFrom: z.string().optional(),
  guarantee: z.number().optional(),
  roundTripGuarantee: z.number().optional(),
  roundTrips: z.boolean().optional(),
  /** The value of each of its parameters in these runs. */
  parameters: z.record(parameterName, z.union([z.number(), z.string(), z.boolean()])).optional(),
  /** For a row that `--set` made: the strategy's own id. The row's id adds the values that are not the defaults. */
  variantOf: z.string().optional(),
  /** The accepted proofs that hold for the moves that it makes now. */
  proofs: z.array(acceptedProof).optional(),
  /** Set if a proof was accepted for a strategy of this id, which made other moves. */
  changedSinceProof: z.boolean().optional(),
  /** A package's name, or a file's if there is no version. */
  origin: z.string(),
  version: z.string().optional(),
  /** What ran a strategy in another language, such as "Python 3.11.7". */
  runtime: z.string().optional(),
  codeHash: hash,
});

const instance = z.object({
  id: z.string(),
  family: z.string(),
  /** Hunted trees count towards the worst ratio, and not towards the share. */
  hunted: z.boolean(),
  /** A tree that is built around the order of its ports also counts towards the worst ratio only. */
  worstOnly: z.boolean().optional(),
  /** For a hunted tree, the id of the strategy that it was hunted for. */
  target: z.string().optional(),
  /** Set for a hunted tree that is not among its store's common hunts, and so is played by its target alone. */
  targetOnly: z.boolean().optional(),
  /** What a hunted tree's target visited on it at the time of the hunt. */
  targetVisited: count.optional(),
  /** Whether each online strategy also plays it mirrored. */
  mirrors: z.boolean().optional(),
  /** What the reference strategy visits, as the mean over the orientations. See `unseen`. */
  reference: z.number().positive().optional(),
  regime: z.string().optional(),
  /** For a tree of a suite: the seed that drew it, and the parameters of its generator. */
  treeSeed: count.optional(),
  treeParameters: z.record(parameterName, z.number()).optional(),
  description: z.string(),
  source: z.object({ name: z.string(), licence: z.string(), url: z.string().optional() }).optional(),
  /** The arguments that give `treemax run` this tree, before `-s`, `-k` and `-B`. */
  treeArguments: z.array(z.string()),
  hash,
  agents: count,
  budget: count,
  vertices: count,
  leaves: count,
  height: count,
  lower: count.positive(),
  upper: count.positive(),
});

const size = { agents: count, budget: count };

const adversary = z.object({
  id: z.string(),
  name: z.string(),
  /** Plain sentences. */
  explanation: z.array(z.string()),
  /** Its tree does not depend on the strategy's moves. */
  fixed: z.boolean(),
  origin: z.string(),
  version: z.string().optional(),
  codeHash: hash,
  /** What names it to `treemax duel`. */
  argument: z.string(),
  /** For a hunted recipe, the id of the strategy that it was hunted for. It meets no other, unless `forUnhunted` is set. */
  target: z.string().optional(),
  /** Set for a hunted recipe that also meets every strategy which has had no full hunt of its own. */
  forUnhunted: z.boolean().optional(),
  /** The rungs of the ladder that it plays. */
  sizes: z.array(z.object(size)),
});

/** B is `near` k, or `far` above it. */
const rung = z.object({ ...size, shape: z.enum(['near', 'far']) });

const completed = {
  status: z.literal('completed'),
  visited: count.positive(),
  moves: count,
  milliseconds: z.number(),
};
const failed = { status: z.literal('failed'), failure };
/** `key` names the file of the routes. */
const attempt = { strategy: z.string(), seed: count, key: hash };
/** A `mirrored` strategy reads every vertex's ports from the other end. Its routes use the tree's own numbers. */
const onInstance = { ...attempt, instance: z.string(), mirrored: z.boolean().optional() };
const inDuel = { ...attempt, adversary: z.string(), ...size };

const run = z.discriminatedUnion('status', [
  z.object({ ...onInstance, ...completed }),
  z.object({ ...onInstance, ...failed }),
]);

/** `instance` is the public twin of the instance that was played, and `reference` what the reference strategy visits. */
const onUnseen = { ...onInstance, ...size, reference: count.positive() };
const unseenRun = z.discriminatedUnion('status', [
  z.object({ ...onUnseen, ...completed }),
  z.object({ ...onUnseen, ...failed }),
]);

const duel = z.discriminatedUnion('status', [
  z.object({ ...inDuel, ...completed, lower: count.positive(), forcedRatio: z.number().optional() }),
  z.object({ ...inDuel, ...failed, blamed: z.literal('adversary').optional() }),
]);

const results = z.object({
  format: z.literal('treemax-results'),
  version: z.literal([1, 2, 3]),
  /** The edition of the tables that were written beside these results. Versions 1 and 2 had one edition each. */
  edition: count.positive().optional(),
  suite: z.object({ name: z.string(), version: z.string(), zooSeed: count.optional() }),
  /** Whether agents must end at the root. */
  roundTrip: z.boolean().optional(),
  /** The versions of treemax's own packages, a hash of the referee's code, and the commit if there is one. */
  engine: z.object({
    packages: z.record(z.string(), z.string()),
    codeHash: hash,
    commit: z.string().optional(),
  }),
  /** Set if these are only one part of a sweep. `index` counts from 1, and `plan` is a hash of the whole. */
  shard: z.object({ index: count.positive(), count: count.positive(), plan: hash }).optional(),
  /** How many seeds, from 0 up, each randomized strategy plays on each instance. */
  seeds: count.positive(),
  strategies: z.array(strategy),
  /** Modules that could not be entered at all. */
  rejected: z.array(z.object({ origin: z.string(), failure })),
  /** The ids of strategies that do not play round trips. */
  leftOut: z.array(z.string()).optional(),
  /** The ids of strategies whose hunts took less effort than the shipped ones. */
  lightlyHunted: z.array(z.string()).optional(),
  /** Missing in version 1 only. */
  adversaries: z.array(adversary).optional(),
  /** By rising size. */
  ladder: z.array(rung).optional(),
  instances: z.array(instance),
  runs: z.array(run),
  duels: z.array(duel),
  /** Runs on instances that the strategy cannot have seen, which show whether it is fitted to the public ones. */
  unseen: z.array(unseenRun).optional(),
});

export type Failure = z.infer<typeof failure>;
export type StrategyEntry = z.infer<typeof strategy>;
export type InstanceEntry = z.infer<typeof instance>;
export type AdversaryEntry = z.infer<typeof adversary>;
export type RungEntry = z.infer<typeof rung>;
export type RunEntry = z.infer<typeof run>;
export type UnseenRunEntry = z.infer<typeof unseenRun>;
export type AcceptedProof = z.infer<typeof acceptedProof>;
export type DuelEntry = z.infer<typeof duel>;
export type Results = z.infer<typeof results>;

/**
 * Checks the shape of a parsed `results.json`, and returns it in the version that it has. It replays nothing:
 * `treemax verify` does that.
 */
export function parseResults(value: unknown): Results {
  return parseStored({ kind: 'results', version: RESULTS_VERSION, schema: results }, value);
}

export function countsTowardsMean({
  hunted,
  worstOnly,
}: Pick<InstanceEntry, 'hunted' | 'worstOnly'>): boolean {
  return !hunted && !worstOnly;
}
