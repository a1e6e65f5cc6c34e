import type { Adversary } from '@treemax/core';
import { fixedAdversary } from './fixed/adversary.ts';
import { divingBoards } from './fixed/diving-board.ts';
import { trapTrees } from './fixed/traps.ts';

/** Adversaries that ignore the strategy's moves. Only such trees say anything about a randomized strategy. */
export const fixedAdversaries: readonly Adversary[] = [...trapTrees, ...divingBoards].map(fixedAdversary);
