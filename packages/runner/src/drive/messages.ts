// What a drive asks of the world, and what the world answers.

export interface StartQuestion {
  readonly type: 'start';
  readonly version: 1;
  readonly agents: number;
  readonly budget: number;
  /**
   * Present when a drive resumes from a journal: the number of recorded moves, and each agent's position as its ports
   * from the root. Agents that are not listed are at the root. If the world had already made one more move, it will be
   * asked for that move again. It must then repeat its answer without moving.
   */
  readonly resumed?: { readonly moves: number; readonly positions: readonly (readonly number[])[] };
}

export interface MoveQuestion {
  readonly type: 'move';
  readonly agent: number;
  /** 0 leads up, and 1 to c to the children. */
  readonly port: number;
}

export type Question = StartQuestion | MoveQuestion;

export interface Answer {
  /** The number of children of the vertex reached, or of the root in answer to the start. */
  readonly children: number;
}

/** Carries out a move, and says what is there. It is asked one question at a time, and may take as long as it likes. */
export type Sensor = (question: Question) => Answer | Promise<Answer>;

export interface AnsweredMove extends Omit<MoveQuestion, 'type'>, Answer {}

export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

/** `number` counts from 1. */
export function describeMove(number: number, { agent, port }: Omit<MoveQuestion, 'type'>): string {
  return `move ${number} (agent ${agent}, port ${port})`;
}
