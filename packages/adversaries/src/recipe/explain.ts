import type { Resources } from '@treemax/core';
import { playsRule } from '@treemax/core/internal';
import {
  type Amount,
  type Baits,
  type Fallback,
  type Hub,
  type Recipe,
  type Rule,
  rulesInUse,
} from './recipe.ts';

const ROOT_HAS = 'The root has ';
const ON_ROUND_TRIPS =
  'On round trips only moves down are counted, so B below stands for half the budget, and an agent that turns back must reach the root.';

/**
 * The recipe in plain sentences: its own description and its idea, and then the numbers of the root and of each
 * rule, and the ending. Without `rule` it explains one-way games, if the recipe plays those.
 */
export function explainRecipe(recipe: Recipe, rule?: Pick<Resources, 'roundTrip'>): string[] {
  return [
    ...(recipe.description ? [recipe.description] : []),
    ideaOf(recipe),
    ...(rule?.roundTrip || !playsRule(recipe, {}) ? [ON_ROUND_TRIPS] : []),
    `${ROOT_HAS}${portsOf(recipe.root)}.`,
    ...rulesInUse(recipe).map((name) => explainRule(name, recipe.rules[name])),
    "The optimum's long paths lie behind the highest ports that the strategy never took.",
  ];
}

/**
 * Divides any adversary's stored explanation into its idea and the numbers of its recipe. Only a recipe's has
 * numbers, and in results of earlier releases its idea is the description alone, or is missing.
 */
export function splitExplanation(explanation: readonly string[]): { idea: string[]; numbers: string[] } {
  const first = explanation.findIndex((line) => line === ON_ROUND_TRIPS || line.startsWith(ROOT_HAS));
  const end = first < 0 || explanation.length === 1 ? explanation.length : first;
  return { idea: explanation.slice(0, end), numbers: explanation.slice(end) };
}

/** What an agent meets first, and what lies behind that, without any numbers. */
function ideaOf({ root, rules }: Recipe): string {
  if (root.rule === undefined)
    return 'Every port that an agent tries leads to a leaf, and the long paths lie behind the others.';
  const first = rules[root.rule];
  const opening = `An agent that leaves the root meets ${trapOf(first)}.`;
  const [place, next] = first.baits?.rule
    ? ['Down a side branch', first.baits.rule]
    : ['Past that end', first.end?.rule];
  if (next === undefined) return opening;
  if (next === root.rule) return `${opening} ${place}, the same begins again.`;
  return `${opening} ${place}, it meets ${trapOf(rules[next], first.padding && 'another such fan')}.`;
}

function trapOf(
  { padding, length, turn, owned, baits, end }: Rule,
  fan = 'a fan of leaves that tires it',
): string {
  const forks = end && formula(end.ports) !== '1';
  const features = [
    baits && (baits.rule ? sideBranchesOf(baits) : leavesOf(baits)),
    end?.rule && `${forks ? 'a fork' : 'a further trap'} at its end`,
    forks && !end.rule && 'a fan of leaves at its end',
  ].filter(Boolean);
  const limit = owned ? ' that no other agent can extend' : turn && ' so long that it can only just get back';
  return [
    padding && `${fan}, and then `,
    length || limit ? 'a corridor' : 'an endless corridor',
    limit,
    features.length > 0 ? `${limit ? ',' : ''} with ${features.join(' and ')}` : '',
  ].join('');
}

function sideBranchesOf({ repeat }: Baits): string {
  return repeat === undefined ? 'a side branch' : 'side branches';
}

function leavesOf({ repeat }: Baits): string {
  if (repeat === undefined) return 'one leaf as bait';
  return repeat === 'evenly' ? 'leaves all along it' : 'ever farther leaves as bait';
}

function explainRule(name: string, rule: Rule): string {
  const { padding, baits, fallback } = rule;
  const hub = padding
    ? `a hub of leaves that keeps the agent busy until it has ${count(padding, 'move')} left, then `
    : '';
  const sentences = [
    `The rule "${name}" builds ${hub}${corridorOf(rule)}.`,
    baits && `It leaves ${baitsOf(baits)}.`,
    fallback && fallbackOf(fallback),
  ];
  return sentences.filter(Boolean).join(' ');
}

function corridorOf({ length, turn, owned, end }: Rule): string {
  const stops = [
    length && `after ${count(length, 'edge')}`,
    turn && `when its explorer could only just get back to ${turn === 'top' ? 'its top' : 'the root'}`,
    owned && 'when a second agent tries to extend it',
  ].filter(Boolean);
  if (stops.length === 0) return 'an endless corridor';
  return `a corridor that ends ${stops.join(', or ')}${end ? `, in a hub of ${portsOf(end)}` : ''}`;
}

function baitsOf({ after, repeat, rule }: Baits): string {
  const edges = count(after, 'edge');
  if (repeat === undefined) return `one side port behind, after ${edges}, leading to ${target(rule)}`;
  const further =
    repeat === 'doubling' ? 'at each doubling of that' : `then at ${repeat} times the distance each time`;
  const where = repeat === 'evenly' ? `every ${edges}` : `after ${edges} and ${further}`;
  return `a side port behind ${where}, each leading to ${target(rule)}`;
}

function fallbackOf({ uses, energy, rule }: Fallback): string {
  const cases = [
    uses && `after ${count(uses, 'use')}`,
    energy && `for an agent with fewer than ${count(energy, 'move')} left`,
  ].filter(Boolean);
  return `It gives way to ${target(rule)} ${cases.join(', and ')}.`;
}

function portsOf({ ports, rule }: Hub): string {
  return `${count(ports, 'port')}, leading to ${rule === undefined && formula(ports) !== '1' ? 'leaves' : target(rule)}`;
}

function target(rule: string | undefined): string {
  return rule === undefined ? 'a leaf' : `"${rule}"`;
}

function count(amount: Amount, noun: string): string {
  const text = formula(amount);
  return `${text} ${noun}${text === '1' ? '' : 's'}`;
}

const SYMBOLS: Record<keyof Amount, string> = { kB: 'kB', B: 'B', reach: '(B - depth)', k: 'k', plus: '' };

function formula(amount: Amount): string {
  const terms = Object.entries(SYMBOLS).flatMap(([unit, symbol]) => {
    const factor = amount[unit as keyof Amount];
    if (!factor) return [];
    const size = Number(Math.abs(factor).toPrecision(4));
    return `${factor < 0 ? '-' : '+'} ${size === 1 && symbol ? '' : size}${symbol}`;
  });
  return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
}
