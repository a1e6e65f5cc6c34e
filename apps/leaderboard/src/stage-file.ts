// What the replay loads. A stage is a tree with the runs on it: an instance, or what a duel left behind.
import type { RecordedRun } from '@treemax/drawing';

/** A value as JSON, deflated, in base64. The browser unpacks only what it is about to show. */
export type Packed<Value> = string & { readonly unpacksTo?: Value };

export interface StageRun {
  readonly name: string;
  readonly label: string;
  readonly offline: boolean;
  readonly moves: Packed<Omit<RecordedRun, 'tree'>>;
}

export interface StoredStage {
  readonly description: string;
  /** The page that tells more, from the top of the ranking. */
  readonly page: string;
  readonly agents: number;
  readonly budget: number;
  readonly roundTrip?: boolean;
  /** Each vertex's number less its parent's. These are mostly small, and so pack far better than the parents. */
  readonly parentGaps: Packed<number[]>;
  readonly runs: readonly StageRun[];
}

/** A file in `stages/`, by the stages' names. It holds one instance, or all the duels of one strategy. */
export type StageFile = Record<string, StoredStage>;
