import { neighbour, type Resources } from '@treemax/core';
import { writeAtomically } from '@treemax/runner/internal';
import { report } from '../terminal/output.ts';
import type { Shown } from './replay-page.ts';

export interface ShowOptions {
  readonly json?: boolean;
  readonly routes?: boolean;
  readonly svg?: string;
}

/** "k = 8 and B = 120", and the rule if it is not the paper's. */
export function describeResources({ agents, budget, roundTrip }: Resources): string {
  return `k = ${agents} and B = ${budget}${roundTrip ? ' on round trips' : ''}`;
}

/** Reports a result that has routes. It also draws them for `--svg`, and lists them for `--routes`. */
export async function reportRoutes(
  options: ShowOptions,
  shown: Shown,
  fields: object,
  summary: string,
): Promise<void> {
  if (options.svg !== undefined) {
    const { drawRun } = await import('@treemax/drawing');
    writeAtomically(options.svg, drawRun({ ...shown, turns: shown.turns?.() }));
  }
  if (!options.routes) return report(options, fields, () => summary);

  const routes = Array.from({ length: shown.agents }, (_, agent) => Array.from(shown.routes[agent] ?? []));
  const paths = routes.map((route) => pathOf(shown, route));
  report(options, { ...fields, routes, paths }, () =>
    [summary, ...paths.map((path, agent) => `Agent ${agent}: ${path.join(' > ')}`)].join('\n'),
  );
}

/** The vertices along a route, by the user's names where the tree has them. */
function pathOf({ tree, names }: Shown, route: readonly number[]): string[] {
  const path = [0];
  for (const port of route) path.push(neighbour(tree, path[path.length - 1], port));
  return path.map((v) => names?.[v] ?? String(v));
}
