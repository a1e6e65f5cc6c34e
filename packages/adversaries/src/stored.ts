// Validates recipe files as they are read. It is an entry point of its own, so that playing never loads zod.
import { parseStored } from '@treemax/core/stored';
import { z } from 'zod';
import type { Recipe } from './recipe/recipe.ts';

const MOST_RULES = 32;

const factor = z.number().min(-1e9).max(1e9).optional();
const amount = z.strictObject(
  { kB: factor, B: factor, reach: factor, k: factor, plus: factor },
  {
    error: ({ code }) =>
      code === 'invalid_type' ? 'It must be an amount, such as { "k": 3, "plus": 2 } for 3k + 2' : undefined,
  },
);
const name = z.string().optional();
const repeat = z.union([z.enum(['evenly', 'doubling']), z.number().gt(1).max(1e9)], {
  error: 'It must be "evenly", "doubling" or a factor above 1',
});
const hub = z.strictObject({ ports: amount, rule: name });

const rule = z.strictObject({
  padding: amount.optional(),
  length: amount.optional(),
  turn: z.enum(['top', 'root']).optional(),
  owned: z.boolean().optional(),
  baits: z.strictObject({ after: amount, repeat: repeat.optional(), rule: name }).optional(),
  end: hub.optional(),
  fallback: z
    .strictObject({ uses: amount.optional(), energy: amount.optional(), rule: name })
    .refine(({ uses, energy }) => uses ?? energy, 'A fallback needs "uses" or "energy"')
    .optional(),
});

const schema: z.ZodType<Recipe> = z
  .strictObject({
    format: z.literal('treemax-recipe'),
    version: z.literal([1, 2]),
    plays: z
      .array(z.enum(['one-way', 'round-trip']))
      .min(1)
      .optional(),
    description: z.string().max(1000).optional(),
    root: hub,
    rules: z.record(z.string(), rule),
  })
  .superRefine(({ version, plays, root, rules }, context) => {
    const refuse = (path: string[], message: string): void =>
      context.addIssue({ code: 'custom', path, message });
    const checkTarget = (path: string[], target: string | undefined): void => {
      if (target !== undefined && !Object.hasOwn(rules, target))
        refuse([...path, 'rule'], `There is no rule "${target}"`);
    };
    if (Object.keys(rules).length > MOST_RULES) refuse(['rules'], `A recipe may have ${MOST_RULES} rules`);
    if (plays && version < 2) refuse(['plays'], 'This field needs "version": 2');
    checkTarget(['root'], root.rule);
    for (const [key, parts] of Object.entries(rules)) {
      if (!/^[\w-]{1,40}$/.test(key))
        refuse(['rules', key], 'A name is up to 40 letters, digits and hyphens');
      for (const part of ['baits', 'end', 'fallback'] as const)
        checkTarget(['rules', key, part], parts[part]?.rule);
    }
  });

/** Checks the parsed JSON of a recipe file. Throws an `InputError` that names the field. */
export function parseRecipe(value: unknown): Recipe {
  return parseStored({ kind: 'recipe', version: 2, schema }, value);
}
