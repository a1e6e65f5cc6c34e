export interface Progress {
  readonly phase: 'optima' | 'runs' | 'hunts';
  readonly done: number;
  readonly total: number;
}

/** How a caller follows the work and stops it. The runner itself never prints. */
export interface Watchers {
  /** Ends all processes and rejects with the signal's reason. A bench keeps its finished runs. */
  readonly signal?: AbortSignal;
  /** A sentence for the user, such as what a reader guessed or which run failed. */
  onNote?(note: string): void;
  /** What a strategy prints. */
  onOutput?(text: string): void;
  onProgress?(progress: Progress): void;
}

/** Reports the start of a phase, and returns the function to call after each of its steps. */
export function startPhase({ onProgress }: Watchers, phase: Progress['phase'], total: number): () => void {
  let done = 0;
  onProgress?.({ phase, done, total });
  return () => onProgress?.({ phase, done: ++done, total });
}
