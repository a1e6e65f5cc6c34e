// One table of options for each operation. The library's types and checks, the command's flags and help, the guard
// on input files, and docs/options.md all follow from these tables.
import { DEFAULT_SEEDS } from '@treemax/results/internal/schedule';
import {
  abortSignal,
  aboveZero,
  callback,
  oneOrMore,
  shard,
  text,
  textOrTrue,
  texts,
  wholeNumber,
  yesOrNo,
  zeroOrMore,
} from './rules.ts';
import {
  adversaries,
  allowFailures,
  displayFile,
  displaySwitch,
  html,
  json,
  outputFile,
  parameterGrid,
  parameters,
  READING,
  REQUIRED_RESOURCES,
  RESOURCES,
  results,
  roundTrip,
  routes,
  SUPERVISION,
  seed,
  strategies,
  strategy,
  suite,
  svg,
  TREE_FILE,
  TREE_LOOKUP,
  tree,
  workers,
  zooSeed,
} from './shared.ts';
import type { Table } from './table.ts';

export type { Display, Option, Resolved, Table } from './table.ts';

export const INFO = { tree, ...TREE_LOOKUP, json } as const satisfies Table;

export const RUN = {
  tree,
  strategy,
  ...RESOURCES,
  return: roundTrip,
  seed,
  routes,
  svg,
  html,
  ...SUPERVISION,
  json,
  ...TREE_LOOKUP,
  mirror: {
    rule: yesOrNo,
    flag: '--mirror',
    help: "the strategy reads every vertex's ports from the other end",
  },
  parameters,
} as const satisfies Table;

/** A timer cannot wait much longer. */
const MOST_SECONDS = 2_000_000;

export const OPT = {
  tree,
  ...RESOURCES,
  return: roundTrip,
  seed,
  routes,
  svg,
  json,
  ...TREE_LOOKUP,
  time: {
    rule: aboveZero(MOST_SECONDS),
    flag: '--time <seconds>',
    help: 'search until the bounds meet or this time is up',
  },
  effort: {
    rule: zeroOrMore,
    flag: '--effort <n>',
    help: 'a fixed amount of work, for a repeatable result (default without --time: 20)',
  },
  certificate: { ...outputFile, flag: '--certificate <file>', help: 'save the proof of both bounds' },
} as const satisfies Table;

export const CONVERT = {
  tree,
  out: { ...outputFile, flag: '<out>', help: 'a file, or - for standard output', required: true },
  ...TREE_LOOKUP,
  to: {
    rule: text,
    flag: '--to <format>',
    help: 'the format to write, if <out> is - or has another extension',
  },
} as const satisfies Table;

export const PLAN = {
  file: { rule: text, flag: '<file>', help: 'the survey', required: true, file: 'read' },
  agents: { ...RESOURCES.agents, help: 'the number of robots', noun: 'The number of robots (k)' },
  battery: { rule: aboveZero(), flag: '--battery <length>', help: 'how far each robot can travel' },
  coverage: {
    rule: aboveZero(1),
    flag: '--coverage <share>',
    help: 'such as 0.9, in the place of -k or --battery: find the least that covers it',
  },
  strategy: {
    rule: text,
    flag: strategy.flag,
    help: 'explore without the map (default: plan with it)',
    file: 'read',
  },
  coordinates: {
    rule: text,
    flag: '--coordinates <file>',
    help: "the stations' places, as name,x,y,z",
    file: 'read',
  },
  coordinateColumns: {
    rule: text,
    flag: '--coordinate-columns <name,x,y[,z]>',
    help: 'the columns of --coordinates, by title or by number from 1',
  },
  csv: { ...outputFile, flag: '--csv <file>', help: 'write the waypoints' },
  svg: { ...outputFile, flag: '--svg <file>', help: 'draw the routes on the site from above' },
  plot: {
    ...outputFile,
    flag: '--plot <file>',
    help: 'with --coverage, draw coverage against k or the battery, as SVG',
  },
  return: roundTrip,
  seed,
  ...SUPERVISION,
  json,
  ...READING,
  parameters,
} as const satisfies Table;

export const DRIVE = {
  strategy,
  ...REQUIRED_RESOURCES,
  return: roundTrip,
  seed,
  ...SUPERVISION,
  journal: {
    ...outputFile,
    flag: '--journal <file>',
    help: 'record each answer, and resume from the answers that it holds',
  },
  sensor: { rule: callback, required: true },
  parameters,
} as const satisfies Table;

export const LIST = {
  json,
  instances: {
    rule: textOrTrue,
    flag: '--instances [suite]',
    help: "list a suite's instances instead (default: standard)",
  },
} as const satisfies Table;

export const NEW = {
  name: { rule: text, flag: '<name>', help: 'lower-case words joined by hyphens', required: true },
  python: { rule: yesOrNo, flag: '--python', help: 'write it in Python' },
  adversary: { rule: yesOrNo, flag: '--adversary', help: 'start an adversary instead' },
} as const satisfies Table;

export const CHECK = {
  strategy: { ...strategy, flag: '<strategy>' },
  seed,
  ...SUPERVISION,
  json,
  parameters,
} as const satisfies Table;

/** What `duel` and `hunt` share. */
export const ATTACK = {
  strategy,
  ...REQUIRED_RESOURCES,
  seed,
  saveTree: {
    ...displayFile,
    flag: '--save-tree <file>',
    help: 'save the tree as .json, .nwk, .dot or .edges',
  },
  routes,
  svg,
  html,
  ...SUPERVISION,
  json,
} as const satisfies Table;

export const DUEL = {
  adversary: {
    rule: text,
    flag: '<adversary>',
    help: "an id, a recipe's file, a package or a module's file",
    required: true,
    file: 'read',
  },
  ...ATTACK,
  parameters,
  return: roundTrip,
} as const satisfies Table;

export const HUNT = {
  ...ATTACK,
  saveRecipe: {
    ...displayFile,
    flag: '--save-recipe <file>',
    help: 'save the best recipe, which duel plays at any size',
  },
  time: { rule: aboveZero(), flag: '--time <seconds>', help: 'search until this time is up' },
  effort: {
    rule: aboveZero(),
    flag: '--effort <n>',
    help: 'a fixed amount of work, for a repeatable result (default without --time: 1)',
  },
  stopSignal: { rule: abortSignal },
  needsRecipe: { rule: yesOrNo },
  onImprove: { rule: callback },
  onCrash: { rule: callback },
  parameters,
  return: roundTrip,
} as const satisfies Table;

export const REPRODUCE = { json } as const satisfies Table;

export const BENCH = {
  suite,
  agents: {
    ...RESOURCES.agents,
    rule: oneOrMore(RESOURCES.agents.rule),
    help: 'with --tree, the number of agents, or a list such as 2,4,8',
  },
  budget: {
    ...RESOURCES.budget,
    rule: oneOrMore(RESOURCES.budget.rule),
    help: 'with --tree, the edges that each agent can cross, or a list',
  },
  return: roundTrip,
  workers,
  ...SUPERVISION,
  allowFailures,
  json,
  ...TREE_FILE,
  zooSeed,
  trees: { rule: texts, flag: '--tree <tree>', help: 'use this tree instead of a suite', file: 'read' },
  strategies: { ...strategies, help: 'add this strategy, and compare it with its best rival' },
  adversaries: { ...adversaries, help: 'add this adversary for the whole field' },
  fresh: { rule: yesOrNo, flag: '--fresh', help: 'play every run again, whatever the folder holds' },
  only: { rule: yesOrNo, flag: '--only', help: 'leave out the strategies that -s does not name' },
  out: {
    rule: text,
    flag: '--out <dir>',
    help: 'where results go, and where finished runs are found',
    default: 'results',
  },
  seeds: {
    rule: wholeNumber(1, 10_000),
    flag: '--seeds <n>',
    help: 'seeds for each randomized strategy',
    noun: 'The number of seeds',
    default: DEFAULT_SEEDS,
  },
  attacks: {
    rule: yesOrNo,
    flag: '--attacks',
    help: 'add the adversaries and hunted trees (default for the shipped suites)',
    helpForNo: 'leave them out',
  },
  store: {
    rule: text,
    flag: '--store <dir>',
    help: 'add the optima, hunted trees and recipes stored here to those shipped',
  },
  shard: { rule: shard, flag: '--shard <I/N>', help: 'run only the Ith of N parts' },
  queue: { rule: text, flag: '--queue <url>', help: 'hand the runs to workers through redis://...' },
  parameters: parameterGrid,
} as const satisfies Table;

export const MERGE = {
  shards: {
    rule: texts,
    flag: '<dirs...>',
    help: "the shards' results folders",
    required: true,
    file: 'read',
  },
  allowFailures,
  json,
  out: { rule: text, flag: '--out <dir>', help: 'where the joined results go', required: true },
} as const satisfies Table;

export const WORKER = {
  workers,
  queue: { ...BENCH.queue, help: 'redis://...', required: true },
  strategies: { ...strategies, help: 'also serve this strategy' },
  adversaries: { ...adversaries, help: 'also serve this adversary' },
  parameters: parameterGrid,
} as const satisfies Table;

export const VERIFY = {
  path: { ...results, flag: '<path>', help: 'a certificate, a results folder, or a results file in one' },
  json,
} as const satisfies Table;

export const SITE = {
  results,
  out: { rule: text, flag: '--out <dir>', help: 'where the site goes', default: 'site' },
  base: { rule: text, flag: '--base <path>', help: 'the sub-path under which it will be served' },
  repository: {
    rule: {
      ...text,
      expected: 'an http or https address, without a login, query or fragment',
      accepts: (value): value is string =>
        text.accepts(value) && /^https?:\/\/[^/@?#]+(\/[^?#]*)?$/i.test(value),
    },
    flag: '--repository <url>',
    help: "the address of treemax's repository, for links to source files",
  },
  serve: { ...displaySwitch, flag: '--serve', help: 'then serve it on localhost' },
} as const satisfies Table;

export const EXPORT = {
  results,
  out: { rule: text, flag: '--out <dir>', help: 'where the files go', required: true },
} as const satisfies Table;

export const CERTIFY = {
  suite,
  workers,
  store: { ...BENCH.store, help: 'the folder whose brackets/ is updated', required: true },
  effort: { ...OPT.effort, help: 'the work spent on each open bracket', default: 30 },
  from: {
    rule: text,
    flag: '--from <results>',
    help: 'adopt better routes from these results, if there are any',
    file: 'read',
  },
  prune: {
    rule: yesOrNo,
    flag: '--prune',
    help: 'delete the brackets of instances that are neither in the suite nor hunted',
  },
} as const satisfies Table;

export const HUNT_ALL = {
  seed,
  workers,
  ...SUPERVISION,
  store: {
    ...BENCH.store,
    help: 'the folder whose hunted trees, recipes and optima are updated',
    required: true,
  },
  strategies: { ...strategies, help: 'hunt only this strategy' },
  effort: { ...HUNT.effort, help: 'the work spent on each hunt', default: 4 },
  parameters: parameterGrid,
  return: roundTrip,
} as const satisfies Table;
