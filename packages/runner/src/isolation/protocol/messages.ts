// All that passes between the host and the child: the process of a command, and the process that holds a strategy.

import type { Recipe } from '@treemax/adversaries';
import type { LawResult, Trial } from '@treemax/conformance';
import type { Adversary, Move, ParameterValues, Resources, Route, Run, Strategy } from '@treemax/core';
import type { Failure } from '@treemax/results';
import type { StoredRoutes } from '@treemax/results/internal';

/** The descriptor on which the child writes events, a JSON value a line. Unlike a reply, an event can be sent in mid-computation. */
export const EVENT_FD = 4;

/** What the watchdog writes to standard error. V8 uses the same words. */
export const OUT_OF_MEMORY = 'out of memory';

/** Windows has no process groups. It ends a process's children with it. */
export const HAS_GROUPS = process.platform !== 'win32';

/** What to kill to end a child with all that it has started. */
export const groupOf = (pid: number): number => (HAS_GROUPS ? -pid : pid);

export interface Startup {
  /** The module's URL. */
  readonly entry: string;
  /** Whether to load it through the hooks, which handle TypeScript and give the code's hash. */
  readonly hooked: boolean;
  /** If set, the child holds these in the place of the module's strategies: each is a copy `of` one, with this id and these values. */
  readonly variants?: readonly {
    readonly id: string;
    readonly of: string;
    readonly parameters?: ParameterValues;
  }[];
}

export type StrategyInfo = Omit<Strategy, 'explore'>;

/** Vertices are numbered in order of discovery. */
export type DriveMove = Pick<Move, 'agent' | 'from' | 'port' | 'to'>;

/** One run of the strategy `id`. */
export interface Attempt {
  readonly id: string;
  readonly seed: number;
  readonly resources: Resources;
}

export type Played = Pick<Run, 'log' | 'marks'>;

/** A tree, with offline routes on it. */
export interface Witnessed {
  readonly parents: Int32Array;
  readonly routes: readonly Route[];
}

export type Dueled = Played & Witnessed & { forcedRatio?: number };

/** An adversary that runs our code only, and so may share a process with any strategy. */
export type TrustedAdversary =
  { readonly kind: 'built-in'; readonly id: string } | { readonly kind: 'recipe'; readonly recipe: Recipe };

export interface AdversaryInfo extends Omit<Adversary, 'start'> {
  /** For each size asked about, why the adversary declines it, if it does. */
  readonly refusals: readonly (string | undefined)[];
}

/** What the host can ask of a child. Each task gets one `Reply`, and may send events before it. */
export interface Tasks extends AttackTasks {
  describe: {
    input: object;
    output: { strategies: StrategyInfo[]; codeHash?: string; runtime?: string };
    event: never;
  };
  play: { input: Attempt & { parents: ArrayLike<number> }; output: Played; event: never };
  /** `duel`, with a routes file as its output. With `rehearsalSeed`, the tree is built against that seed, and `seed` then plays it. */
  storedDuel: {
    input: AttackTasks['duel']['input'] & { rehearsalSeed?: number };
    output: StoredRoutes;
    event: never;
  };
  check: { input: { id: string; seed: number }; output: LawResult[]; event: Trial };
  /** Each event waits for its answer: the number of children of the vertex reached. */
  drive: { input: Attempt & { rootChildCount: number }; output: Played; event: DriveMove };
}

/** A hunt against the strategy `id`. */
export interface Search extends Attempt {
  readonly effort?: number;
  readonly startRecipes: readonly Recipe[];
}

export interface AttackTasks {
  duel: { input: Attempt & { adversary: TrustedAdversary }; output: Dueled; event: never };
  describeAdversaries: {
    /** `defaultId` is for an adversary that gives itself no id. */
    input: { entry: string; defaultId: string; sizes: readonly Resources[] };
    output: { adversaries: AdversaryInfo[]; codeHash: string };
    event: never;
  };
  /** The adversary's answers go to the file `answerLog` as they are given. */
  contributedDuel: {
    input: Attempt & { entry: string; adversary: string; answerLog: string };
    output: Dueled;
    event: never;
  };
  /** Plays the strategy alone against the answers in that file. */
  repeatDuel: { input: Attempt & { answerLog: string }; output: null; event: never };
  hunt: {
    /** A hunt never yields to messages, so the host stops it by creating `stopFile`. */
    input: Search & { seconds?: number; stopFile?: string; only?: 'recipes' | 'trees' };
    /** `crashSeed` is set if the hunt ended because the strategy failed on this tree. */
    output: Witnessed & { seeds: readonly number[]; recipe?: Recipe; crashSeed?: number };
    event: { ratio: number; vertices: number };
  };
  huntRecipe: { input: Search; output: Recipe; event: never };
}

export type TaskName = keyof Tasks;

/** `memory` is the limit in MB, from now on. `end` gets no reply: the child exits. */
export type Request = { readonly task: TaskName; readonly input: unknown; readonly memory: number } | 'end';

export type Reply =
  | { readonly output: unknown }
  | { readonly failure: Failure; readonly trace?: string }
  | { readonly error: 'InputError' | 'VerificationError'; readonly message: string };
