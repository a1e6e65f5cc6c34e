import { InputError } from '@treemax/core';
import type { Graph } from '../graph.ts';
import { NameIndex } from '../name-index.ts';
import { pickIndex, type Reading } from '../reading.ts';
import { buildTree, checkTree, skipBlanks, takeQuoted } from './newick.ts';
import { Scanner } from './scanner.ts';

type Translation = (label: string) => string;

/** Reads the TREE and TRANSLATE commands of TREES blocks, and steps over all others. */
export function readNexus(text: string, reading: Reading): Graph {
  const scanner = new Scanner(text);
  scanner.take(/\s*#nexus/iy);
  const trees: { start: number; translate?: Translation }[] = [];
  let translate: Translation | undefined;
  let inTrees = false;
  for (skipBlanks(scanner); scanner.next !== ''; skipBlanks(scanner)) {
    const command = takeWord(scanner).toLowerCase();
    if (inTrees && (command === 'tree' || command === 'utree')) {
      skipPast(scanner, '=');
      trees.push({ start: scanner.offset, translate });
      checkTree(scanner);
    } else if (inTrees && command === 'translate') {
      translate = takeTranslation(scanner);
    } else {
      if (command === 'begin' || command === 'end' || command === 'endblock') {
        inTrees = takeWord(scanner).toLowerCase() === 'trees';
        translate = undefined;
      }
      skipPast(scanner, ';');
    }
  }
  if (inTrees) throw scanner.unexpected('the "END;" of the TREES block');
  if (trees.length === 0) throw new InputError('The NEXUS file has no TREES block with a tree in it.');

  const picked = trees[pickIndex(trees.length, reading)];
  scanner.offset = picked.start;
  const graph = buildTree(scanner);
  return picked.translate === undefined ? graph : translateLeaves(graph, picked.translate);
}

/** Applies the TRANSLATE table to leaves only. A number on an inner vertex is a support value. */
function translateLeaves(graph: Graph, translate: Translation): Graph {
  const { edges, nameOf } = graph;
  if (nameOf === undefined) return graph;
  return {
    ...graph,
    nameOf(v): string | undefined {
      const label = nameOf(v);
      // Vertices are in preorder, so edge v leaves v exactly if v has a child.
      const inner = v < edges.count && edges.ends[2 * v] === v;
      return label === undefined || inner ? label : translate(label);
    },
  };
}

function takeTranslation(scanner: Scanner): Translation {
  const keys = new NameIndex();
  const names: string[] = [];
  do {
    const key = takeWord(scanner);
    if (key !== '') names[keys.add(key)] = takeWord(scanner);
    skipBlanks(scanner);
  } while (scanner.accept(','));
  if (!scanner.accept(';')) throw scanner.unexpected('"," or ";" in the TRANSLATE table');
  return (label) => names[keys.find(label) ?? -1] ?? label;
}

function takeWord(scanner: Scanner): string {
  skipBlanks(scanner);
  return scanner.next === "'" ? takeQuoted(scanner) : scanner.take(/[^\s[,;=]*/y);
}

function skipPast(scanner: Scanner, mark: '=' | ';'): void {
  for (takeWord(scanner); !scanner.accept(mark); takeWord(scanner)) {
    if (scanner.next === '' || scanner.next === ';') throw scanner.unexpected(`"${mark}"`);
    if (scanner.next === ',' || scanner.next === '=') scanner.offset++;
  }
}
