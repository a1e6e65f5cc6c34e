// The fields that a suite and its trees share. Descriptions here appear in users' editors.

import { limits } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import * as z from 'zod';

/** Lower case only, since ids become file names and some file systems ignore case. */
export const slug = z
  .string()
  .max(80)
  .regex(/^[a-z0-9]+([-_][a-z0-9]+)*$/, 'Use lower-case letters and digits, joined by - or _');

export const line = z.string().regex(/^[^\r\n]+$/, 'Expected one line of text');

function wholeNumbers(min: number, max: number): z.ZodType<number | number[]> {
  const error = `Expected a whole number from ${min} to ${grouped(max)}, or a list of them`;
  const one = z.int({ error }).min(min).max(max);
  return z.union([one, z.array(one).min(1, { error })], { error });
}

const grid = z.strictObject({
  agents: wholeNumbers(1, limits.agents).describe('k: a number or a list.'),
  budget: wholeNumbers(0, limits.budget).describe('B: a number or a list.'),
  regime: slug.optional().describe('A label by which results can be filtered.'),
});

export type Grid = z.infer<typeof grid>;

export const grids = z
  .array(grid)
  .min(1)
  .meta({ id: 'grids', description: 'Each grid gives an instance for every pair of its k and B.' });
