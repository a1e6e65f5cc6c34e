import { InputError, limits } from '@treemax/core';
import { counted, grouped } from '@treemax/core/internal';
import { type AnsweredMove, describeMove } from './messages.ts';

interface Sensed {
  readonly parent?: Sensed;
  readonly port: number;
  readonly children: number;
  /** The move that first reached it, from 1. The root's is 0. */
  readonly foundBy: number;
  /** The visited children, by port. */
  readonly below: Sensed[];
}

/**
 * The tree that the world's answers describe. An answer that contradicts earlier ones is refused, and changes nothing.
 */
export class SensedMap {
  visited = 1;
  moves = 0;
  readonly #root: Sensed;
  readonly #positions: Sensed[] = [];
  /** The vertices that have been seen, visited or not. */
  #seen = 1;

  constructor(rootChildren: number) {
    this.#see(rootChildren, 'the start');
    this.#root = { port: 0, children: rootChildren, foundBy: 0, below: [] };
  }

  get rootChildren(): number {
    return this.#root.children;
  }

  add(move: AnsweredMove): void {
    const { agent, port, children } = move;
    const number = this.moves + 1;
    const from = this.#positions[agent] ?? this.#root;
    if (port === 0 ? !from.parent : port > from.children)
      throw new InputError(`There is no such port for ${describeMove(number, move)}.`);
    const known = port === 0 ? from.parent : from.below[port];
    if (known) checkAgrees(known, children, describeMove(number, move));
    else {
      this.#see(children, describeMove(number, move));
      from.below[port] = { parent: from, port, children, foundBy: number, below: [] };
      this.visited++;
    }
    this.#positions[agent] = known ?? from.below[port];
    this.moves = number;
  }

  /** Checks the answer to the start of a resumed drive against the recorded one. */
  checkRoot(children: number): void {
    checkAgrees(this.#root, children, 'the new start');
  }

  /** Each agent's ports from the root, up to the last agent that has moved. */
  positions(): number[][] {
    return Array.from(this.#positions, (position) => portsTo(position ?? this.#root));
  }

  #see(children: number, question: string): void {
    if (this.#seen + children > limits.vertices) {
      throw new InputError(
        `The answer to ${question} gives ${counted(children, 'child', 'children')}, and a tree may have ${grouped(limits.vertices)} vertices.`,
      );
    }
    this.#seen += children;
  }
}

function checkAgrees(known: Sensed, children: number, question: string): void {
  if (children === known.children) return;
  const [vertex, earlier] = known.parent
    ? ['that vertex', `move ${known.foundBy}`]
    : ['the root', 'the start'];
  throw new InputError(
    `The answer to ${question} contradicts the map: it gives ${vertex} ${counted(children, 'child', 'children')}, but the answer to ${earlier} gave it ${known.children}.`,
  );
}

function portsTo(vertex: Sensed): number[] {
  const ports: number[] = [];
  for (let v = vertex; v.parent; v = v.parent) ports.push(v.port);
  return ports.reverse();
}
