// Packs and unpacks a routes file. It is an entry point of its own, so that a strategy's process need not load zod.
import type { Allocate } from '@treemax/core/internal';
import { pack, packLists, unpack, unpackLists } from './packed-numbers.ts';

/** Files with fewer numbers than this stay plain, so that anyone can read them. */
const PLAIN_LIMIT = 100_000;

type Numbers = ArrayLike<number>;

/** What a routes file holds, with its long lists in any form. routes-file.ts describes the fields. */
export interface RoutesContent<List = Numbers, Lists = readonly Numbers[]> {
  agents: number;
  budget: number;
  roundTrip?: boolean;
  visited: number;
  routes: Lists;
  turns: List;
  marks: { step: number; label: string; vertices: number[] }[];
  frozen?: { parents: List; routes: Lists; forcedRatio?: number };
}

type PlainFile = RoutesContent<number[], number[][]> & { format: 'treemax-routes'; version: 1 | 2 };
type PackedFile = RoutesContent<string, string> & { format: 'treemax-routes'; version: 2 };
/** A routes file as it is stored and sent. */
export type StoredRoutes = PlainFile | PackedFile;

export function isPacked(stored: StoredRoutes): stored is PackedFile {
  return typeof stored.routes === 'string';
}

/** Uses version 1 where that suffices. */
export function storeRoutes(content: RoutesContent): StoredRoutes {
  const { agents, budget, roundTrip, visited, routes, turns, marks, frozen } = content;
  const header = { agents, budget, ...(roundTrip && { roundTrip }), visited };
  const lists = [...routes, turns, ...(frozen ? [frozen.parents, ...frozen.routes] : [])];
  if (lists.reduce((sum, { length }) => sum + length, 0) >= PLAIN_LIMIT) {
    return {
      format: 'treemax-routes',
      version: 2,
      ...header,
      routes: packLists(routes),
      turns: pack(turns),
      marks,
      frozen: frozen && packFrozen(frozen),
    };
  }
  return { format: 'treemax-routes', version: roundTrip ? 2 : 1, ...header, ...plainLists(content), marks };
}

/** The seeds of a randomized strategy all play one frozen tree, which is packed once. */
const packedFrozen = new WeakMap<object, PackedFile['frozen']>();

function packFrozen(frozen: NonNullable<RoutesContent['frozen']>): PackedFile['frozen'] {
  if (!packedFrozen.has(frozen))
    packedFrozen.set(frozen, { ...frozen, parents: pack(frozen.parents), routes: packLists(frozen.routes) });
  return packedFrozen.get(frozen);
}

/** Undoes `storeRoutes`. */
export function openRoutes(stored: StoredRoutes, allocate?: Allocate): RoutesContent {
  if (!isPacked(stored)) return stored;
  const { routes, turns, frozen } = stored;
  return {
    ...stored,
    routes: unpackLists(routes, allocate),
    turns: unpack(turns, allocate),
    frozen: frozen && {
      ...frozen,
      parents: unpack(frozen.parents, allocate),
      routes: unpackLists(frozen.routes, allocate),
    },
  };
}

export function plainLists({
  routes,
  turns,
  frozen,
}: RoutesContent): Pick<PlainFile, 'routes' | 'turns' | 'frozen'> {
  return {
    routes: routes.map(plain),
    turns: plain(turns),
    frozen: frozen && { ...frozen, parents: plain(frozen.parents), routes: frozen.routes.map(plain) },
  };
}

/** `Array.from` goes through an iterator, which takes several times as long. */
function plain(list: Numbers): number[] {
  const copy: number[] = [];
  for (let i = 0, { length } = list; i < length; i++) copy.push(list[i]);
  return copy;
}
