// The schema of one item in a suite's list of trees, called a spec here. The tree is generated, real, or from a file.
import { limits } from '@treemax/core';
import * as z from 'zod';
import { realTreeNames } from '../real/catalogue.ts';
import { shapes } from '../shapes/catalogue.ts';
import type { Shape } from '../shapes/shape.ts';
import { grids, line, slug } from './fields.ts';

const common = {
  id: slug.meta({ id: 'id', description: "The tree's id. Its instances are named ID-kAGENTS-bBUDGET." }),
  family: slug.optional().meta({ id: 'family', description: 'The mean share weighs families equally.' }),
  description: line.optional().meta({ id: 'description', description: 'One line about the tree.' }),
  worstOnly: z.boolean().optional().meta({
    id: 'worstOnly',
    description:
      'Counts towards the worst ratio only, as suits a tree that is built around the order of its ports.',
  }),
  grids: grids.optional(),
};

/** A list in the place of a value gives a tree for each of its items. */
const orList = <T extends z.ZodType>(one: T, error: string): z.ZodType<z.infer<T> | z.infer<T>[]> =>
  z.union([one, z.array(one).min(1, { error })], { error });

const seed = orList(
  z.int().min(0).max(limits.seed),
  `Expected a whole number from 0 to ${limits.seed}, or a list of them`,
)
  .optional()
  .meta({
    id: 'seed',
    description:
      'Draws the tree and its ports. By default it follows from the id. A list gives a tree for each seed.',
  });

/** A JSON Schema for editors only. `parseSuite` checks parameters with `completeValues`, whose messages are clearer. */
function parameterRule([name, shape]: [string, Shape]): object {
  const properties = Object.entries(shape.parameters).map(([key, { min, max, ...hints }]) => {
    const one = { type: 'integer', minimum: min, maximum: max };
    return [key, { anyOf: [one, { type: 'array', items: one, minItems: 1 }], ...hints }];
  });
  const parameters = {
    type: 'object',
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
  return { properties: { generator: { const: name, description: shape.description }, parameters } };
}

const kinds = {
  generator: z
    .strictObject({
      ...common,
      generator: z.enum(Object.keys(shapes)),
      parameters: z
        .record(z.string(), orList(z.number(), 'Expected a number, or a list of them'))
        .default({}),
      seed,
    })
    .meta({ oneOf: Object.entries(shapes).map(parameterRule) }),
  real: z.strictObject({
    ...common,
    real: z.enum(realTreeNames).describe('A real tree that comes with treemax.'),
    seed,
  }),
  file: z.strictObject({
    ...common,
    file: line.describe("A tree's file, relative to the suite's own."),
    format: line.optional().describe("The file's format, if it should not be detected."),
    root: z.string().optional().describe("The root's name, or row,column on a grid map."),
    columns: line.optional().describe('FROM,TO or FROM,TO,LENGTH, by title or number.'),
    unit: z.number().positive().optional().describe('Turns each edge into round(length / unit) edges.'),
    pick: z.int().min(1).optional().describe('Which tree of the file to take, counting from 1.'),
    encoding: line.optional().describe("The file's text encoding, if it should not be detected."),
    source: z
      .strictObject({ name: line, licence: line, url: z.url({ protocol: /^https?$/ }).optional() })
      .optional()
      .describe('Whom to credit for the tree.'),
  }),
};

/** zod's error for a union does not say which member was meant. So report the errors of the one whose key is present. */
function reportByKind(value: unknown, context: z.RefinementCtx): unknown {
  const meant = Object.entries(kinds).filter(([key]) => key in Object(value));
  const issues =
    meant.length === 1
      ? (meant[0][1].safeParse(value).error?.issues ?? [])
      : [{ path: [], message: 'A tree needs exactly one of "generator", "real" and "file"' }];
  for (const { path, message } of issues) context.addIssue({ code: 'custom', path, message });
  return value;
}

export const treeSpec = z.preprocess(reportByKind, z.union([kinds.generator, kinds.real, kinds.file]));

export type TreeSpec = z.infer<typeof treeSpec>;
