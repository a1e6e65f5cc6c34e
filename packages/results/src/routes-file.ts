import { parseStored } from '@treemax/core/stored';
import * as z from 'zod';
import { isPacked, openRoutes, plainLists, type StoredRoutes } from './stored-routes.ts';

const count = z.int().nonnegative();
// Routes and parents run to millions of entries. Whoever replays them checks each one.
const numbers = z.custom<number[]>(Array.isArray, 'expected a list of numbers');

const plainFile = z.object({
  format: z.literal('treemax-routes'),
  version: z.literal([1, 2]),
  agents: count,
  budget: count,
  roundTrip: z.boolean().optional(),
  visited: count,
  /** Ports, agent by agent. Agents beyond the end of the list stay at the root. */
  routes: z.array(numbers),
  /** How the routes interleave: an agent, then how many moves it makes in a row, and so on. */
  turns: numbers,
  marks: z.array(z.object({ step: count, label: z.string(), vertices: z.array(count) })),
  /** After a duel: the adversary's tree, and its offline routes. */
  frozen: z
    .object({ parents: numbers, routes: z.array(numbers), forcedRatio: z.number().optional() })
    .optional(),
});

const packedFile = plainFile.extend({
  version: z.literal(2),
  routes: z.string(),
  turns: z.string(),
  frozen: z
    .object({ parents: z.string(), routes: z.string(), forcedRatio: z.number().optional() })
    .optional(),
});

export type RoutesFile = z.infer<typeof plainFile>;
export type { StoredRoutes };

/** Checks a routes file's shape, and unpacks it if it is packed. */
export function parseRoutes(value: unknown): RoutesFile {
  const stored = parseStoredRoutes(value);
  if (!isPacked(stored)) return stored;
  const { frozen: _, ...header } = stored;
  return { ...header, ...plainLists(openRoutes(stored)) };
}

/** Checks the shape alone. */
export function parseStoredRoutes(value: unknown): StoredRoutes {
  const format = { kind: 'routes', version: 2 };
  return isPacked(Object(value))
    ? parseStored({ ...format, schema: packedFile }, value)
    : parseStored({ ...format, schema: plainFile }, value);
}
