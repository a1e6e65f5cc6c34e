/**
 * An adversary's answers, written down before the strategy sees them, so that they outlast a process that hangs
 * or dies. The file has a line "vertex children" for each answer but the expected ones: a leaf after a leaf, and
 * otherwise one child. So hubs of leaves and long corridors cost nothing, and the file never runs out of answers.
 */
import { readFileSync, writeSync } from 'node:fs';
import type { Adversary, Game } from '@treemax/core';

const expectedAfter = (children: number): number => Math.min(children, 1);

export function withAnswerLog(adversary: Adversary, descriptor: number): Adversary {
  let expected = 0;
  const note = (vertex: number, children: number): number => {
    // The referee refuses any other answer.
    if (children !== expected && Number.isInteger(children)) writeSync(descriptor, `${vertex} ${children}\n`);
    expected = expectedAfter(children);
    return children;
  };
  return {
    ...adversary,
    start(...size): Game {
      const game = adversary.start(...size);
      return {
        rootChildCount: note(0, game.rootChildCount),
        get forcedRatio(): number | undefined {
          return game.forcedRatio;
        },
        observe: (move, map) => game.observe?.(move, map),
        reveal: (move, map) => note(move.to, game.reveal(move, map)),
        finish: (map) => game.finish(map),
      };
    },
  };
}

/** The answers that were written down, by vertex. */
export function readAnswerLog(file: string): Map<number, number> {
  const lines = readFileSync(file, 'latin1').matchAll(/^(\d+) (\d+)\n/gm);
  return new Map(Array.from(lines, ([, vertex, children]) => [Number(vertex), Number(children)]));
}

/** Gives the same answers again. */
export function answersFrom(answers: ReadonlyMap<number, number>): Pick<Game, 'rootChildCount' | 'reveal'> {
  let last = answers.get(0) ?? 0;
  return {
    rootChildCount: last,
    reveal({ to }): number {
      last = answers.get(to) ?? expectedAfter(last);
      return last;
    },
  };
}
