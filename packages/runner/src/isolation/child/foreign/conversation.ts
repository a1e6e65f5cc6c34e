// treemax's side of the protocol in docs/protocol.md.
import type { Team } from '@treemax/core';
import { StrategyFailure } from '../../protocol/failure.ts';
import { BadLine, type Message, parseLine } from '../../protocol/json-lines.ts';

const VERSION = 1;
const REPORTABLE_KINDS = ['illegal-move', 'async', 'out-of-memory', 'no-strategy'] as const;

export interface Peer {
  read(): string;
  write(message: object): void;
}

/** What a program says about itself, once it has loaded. */
export function readHello(peer: Peer): Message & { readonly files: readonly string[] } {
  try {
    const line = peer.read();
    const message = parseLine(line);
    const { type, version, files = [] } = message;
    if (type === 'error') throw reportedFailure(message);
    if (type !== 'hello') throw new BadLine(line, 'should have the type "hello"');
    if (version !== VERSION) throw new BadLine(line, `should have the version ${VERSION}`);
    if (!Array.isArray(files) || files.some((file) => typeof file !== 'string'))
      throw new BadLine(line, 'should have a list of paths as its files');
    return { ...message, files };
  } catch (error) {
    throw error instanceof BadLine ? new StrategyFailure('no-strategy', `It wrote ${error.message}`) : error;
  }
}

/**
 * Makes the program's moves for one run. A failure that the program reports is returned, and leaves it ready for
 * another run. After one that is thrown, the two sides are out of step. `defaults` is the `parameters` of its hello.
 */
export function playRun(peer: Peer, team: Team, defaults?: unknown): StrategyFailure | undefined {
  const { agents, budget, roundTrip = false, map } = team;
  const declared = typeof defaults === 'object' && Object.keys(defaults ?? {}).length > 0;
  peer.write({
    type: 'start',
    agents,
    budget,
    roundTrip,
    children: map.childCount(map.root),
    ...(declared && { parameters: { ...defaults, ...team.parameters } }),
  });
  try {
    for (;;) {
      const line = peer.read();
      const message = parseLine(line);
      switch (message.type) {
        case 'move': {
          const fresh = map.size;
          // The referee refuses anything but the numbers of an agent and a port.
          const reached = team.move(message.agent as number, message.port as number);
          if (reached === fresh) peer.write({ children: map.childCount(reached) });
          break;
        }
        case 'random':
          peer.write({ value: team.random() });
          break;
        case 'mark': {
          const { label, vertices = [] } = message;
          if (typeof label !== 'string' || !Array.isArray(vertices))
            throw new BadLine(line, 'should have a label and a list of vertices');
          team.mark(label, ...vertices);
          break;
        }
        case 'done':
          return undefined;
        case 'error':
          return reportedFailure(message);
        default:
          throw new BadLine(line, 'should have the type "move", "random", "mark", "done" or "error"');
      }
    }
  } catch (error) {
    throw error instanceof BadLine ? new StrategyFailure('illegal-move', `It wrote ${error.message}`) : error;
  }
}

function reportedFailure({ kind, message, trace }: Message): StrategyFailure {
  return new StrategyFailure(
    REPORTABLE_KINDS.find((known) => known === kind) ?? 'threw',
    typeof message === 'string' ? message : 'It reported an error.',
    typeof trace === 'string' ? trace : undefined,
  );
}
