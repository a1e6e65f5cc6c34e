import type { Standing } from '@treemax/results';

/** One strategy on one instance of the ranking. */
export interface Score {
  readonly instance: { id: string; family: string; lower: number; upper: number };
  /** The instance's name in addresses. */
  readonly slug: string;
  readonly visited: number;
  readonly share: number;
  readonly failed: boolean;
  /** The name of a run that can be replayed, if one was completed. */
  readonly run?: string;
}

/** A file in `scores/`. The head-to-head page loads two of them, as a page for each pair would grow with the square of the field. */
export interface ScoresFile extends Pick<Standing, 'kind' | 'share' | 'caveats'> {
  readonly strategy: { name: string };
  readonly page: string;
  readonly counted: readonly Score[];
}
