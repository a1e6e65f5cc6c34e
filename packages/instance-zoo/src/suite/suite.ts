import { InputError } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import { parseStored } from '@treemax/core/stored';
import * as z from 'zod';
import { completeValues } from '../shapes/catalogue.ts';
import { grids, line } from './fields.ts';
import { cellsOf, countCells } from './grid.ts';
import { treeSpec } from './tree-spec.ts';
import { countTrees, treesOf } from './trees.ts';

/** Keeps a short file with long lists from expanding beyond memory. */
const MAX_INSTANCES = 100_000;

const fields = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal('treemax-suite'),
  version: z.literal(1).describe('The version of the file format.'),
  name: line.describe("The suite's name, as results show it."),
  edition: z.int().min(1).default(1).describe('Raise it whenever an instance changes.'),
  description: line.optional(),
  mirrors: z
    .boolean()
    .optional()
    .describe('Plays each tree a second time, with its ports read from the other end.'),
  roundTrip: z.boolean().optional().describe('Every agent must end at the root.'),
  grids: grids.optional().describe('The grids of each tree that has none of its own.'),
  trees: z.array(treeSpec).min(1),
});

export type Suite = z.infer<typeof fields>;

type Path = (string | number)[];

/** Checks the rules that span several fields, which the JSON Schema cannot express. */
function checkAcrossFields(suite: Suite, context: z.RefinementCtx): void {
  const report = (path: Path, message: string): void => context.addIssue({ code: 'custom', path, message });
  const attempt = (path: Path, check: () => void): void => {
    try {
      check();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(path, error.message);
    }
  };

  if (suite.trees.every(({ worstOnly }) => worstOnly))
    report(['trees'], 'A ranking needs at least one tree without "worstOnly"');
  const ids = new Set<string>();
  let instances = 0;
  for (const [index, tree] of suite.trees.entries()) {
    const treeGrids = tree.grids ?? suite.grids ?? [];
    const path = tree.grids || !suite.grids ? ['trees', index, 'grids'] : ['grids'];
    instances += countTrees(tree) * Math.max(1, countCells(treeGrids));
    if (treeGrids.length === 0) report(path, 'Give "grids" of k and B here, or for the whole suite');
    if (instances > MAX_INSTANCES) {
      report(path, `A suite may have ${grouped(MAX_INSTANCES)} instances, and this one has more`);
      return;
    }
    for (const { id, parameters } of treesOf(tree)) {
      if (ids.has(id)) report(['trees', index, 'id'], `An earlier tree has the id "${id}" too`);
      ids.add(id);
      if ('generator' in tree)
        attempt(['trees', index, 'parameters'], () => completeValues(tree.generator, parameters));
    }
    const pairs = new Set<string>();
    for (const { agents, budget } of cellsOf(treeGrids)) {
      const pair = `k = ${agents} and B = ${budget}`;
      if (pairs.has(pair)) report(path, `Two instances would have the same id, as ${pair} come twice`);
      pairs.add(pair);
    }
  }
}

const schema = fields
  .superRefine(checkAcrossFields, { when: ({ issues }) => issues.length === 0 })
  .meta({ title: 'treemax suite' });

/** Checks a parsed suite file. Throws an `InputError` that names the field at fault. */
export function parseSuite(json: unknown): Suite {
  return parseStored({ kind: 'suite', version: 1, schema }, json);
}

/** In draft 7, which editors support best. */
export function suiteJsonSchema(): object {
  return z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
}
