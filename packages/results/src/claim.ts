/** A statement of the paper or of one of our proofs, beside what was measured. */
export interface Claim {
  readonly id: string;
  readonly title: string;
  /** Where the paper says it, such as `Proposition 3`, or the page that has our proof. */
  readonly source: string;
  /** Set on our own results. Language models wrote their proofs, and no person has refereed them. */
  readonly beyondPaper?: boolean;
  readonly statement: string;
  readonly holds: boolean;
  /** The ratio that the points approach or stay under. */
  readonly limit: number;
  /** What a point's `size` counts. */
  readonly sizeLabel: string;
  /** What a point's `claimed` is, such as `forced on every strategy`. */
  readonly claimedLabel: string;
  readonly points: readonly ClaimPoint[];
}

export interface ClaimPoint {
  readonly size: number;
  /** The parameters in words, such as `k = 7, B = 4,096`. */
  readonly label: string;
  readonly claimed: number;
  /** Missing where the game is too large to play. */
  readonly measured?: number;
}
