import type { Random } from '@treemax/core';
import type { Incumbent } from './incumbent.ts';
import type { Meter } from './meter.ts';
import type { Problem } from './problem.ts';

/** The state that all methods use during one run of the solver. */
export interface Context {
  readonly problem: Problem;
  readonly meter: Meter;
  readonly random: Random;
  readonly best: Incumbent;
}
