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
    help: "play the tree's mirror image, with every vertex's children in reverse order",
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
    help: 'search until the lower and upper bounds meet, or for this long',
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
    help: 'the format to write, if the extension of <out> does not say',
  },
} as const satisfies Table;

export const PLAN = {
  file: {
    rule: text,
    flag: '<file>',
    help: 'the survey: a file of passages with their lengths',
    required: true,
    file: 'read',
  },
  agents: { ...RESOURCES.agents, help: 'the number of robots', noun: 'The number of robots (k)' },
  battery: {
    rule: aboveZero(),
    flag: '--battery <length>',
    help: "how far each robot can travel, in the survey's unit",
  },
  coverage: {
    rule: aboveZero(1),
    flag: '--coverage <share>',
    help: 'the fraction to cover, such as 0.9; leave out -k or --battery to find the least that is enough',
  },
  strategy: {
    rule: text,
    flag: strategy.flag,
    help: 'let this strategy explore without the map (default: plan with the map)',
    file: 'read',
  },
  coordinates: {
    rule: text,
    flag: '--coordinates <file>',
    help: "a table of the stations' coordinates, as name,x,y,z",
    file: 'read',
  },
  coordinateColumns: {
    rule: text,
    flag: '--coordinate-columns <name,x,y[,z]>',
    help: 'the columns of --coordinates, by title or by number from 1',
  },
  csv: { ...outputFile, flag: '--csv <file>', help: "write each robot's waypoints as CSV" },
  svg: { ...outputFile, flag: '--svg <file>', help: 'draw the passages and the routes, as seen from above' },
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
    help: 'record each answer in this file, and resume from it after an interruption',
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
  python: { rule: yesOrNo, flag: '--python', help: 'write the strategy in Python' },
  adversary: { rule: yesOrNo, flag: '--adversary', help: 'write an adversary instead of a strategy' },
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
    help: "an adversary's id, a recipe's JSON file, a package, or a .ts, .js or .mjs file",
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
    help: 'save the most damaging adversary as a recipe, which duel can play at any k and B',
  },
  time: { rule: aboveZero(), flag: '--time <seconds>', help: 'search for this long' },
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
    help: 'with --tree, the number of edges that each agent can cross, or a list',
  },
  return: roundTrip,
  workers,
  ...SUPERVISION,
  allowFailures,
  json,
  ...TREE_FILE,
  zooSeed,
  trees: { rule: texts, flag: '--tree <tree>', help: 'use this tree instead of a suite', file: 'read' },
  strategies: { ...strategies, help: 'add this strategy, and compare it with the best of the others' },
  adversaries: { ...adversaries, help: 'also play this adversary against every strategy' },
  fresh: { rule: yesOrNo, flag: '--fresh', help: 'play every run again, instead of reusing those in --out' },
  only: { rule: yesOrNo, flag: '--only', help: 'run only the strategies that -s names' },
  out: {
    rule: text,
    flag: '--out <dir>',
    help: 'the folder for the results; runs that it already holds are reused',
    default: 'results',
  },
  seeds: {
    rule: wholeNumber(1, 10_000),
    flag: '--seeds <n>',
    help: 'how many seeds each randomized strategy plays',
    noun: 'The number of seeds',
    default: DEFAULT_SEEDS,
  },
  attacks: {
    rule: yesOrNo,
    flag: '--attacks',
    help: 'also play the adversaries and hunted trees (default for the shipped suites)',
    helpForNo: 'skip the adversaries and hunted trees',
  },
  store: {
    rule: text,
    flag: '--store <dir>',
    help: 'use the optima, hunted trees and recipes in this folder, besides the shipped ones',
  },
  shard: {
    rule: shard,
    flag: '--shard <I/N>',
    help: 'run only the Ith of N parts of the bench, for merge to join',
  },
  queue: {
    rule: text,
    flag: '--queue <url>',
    help: 'send the runs to workers, through the Redis server at redis://...',
  },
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
  out: { rule: text, flag: '--out <dir>', help: 'the folder for the joined results', required: true },
} as const satisfies Table;

export const WORKER = {
  workers,
  queue: { ...BENCH.queue, help: 'the Redis server to take jobs from, as redis://...', required: true },
  strategies: { ...strategies, help: 'also take jobs for this strategy' },
  adversaries: { ...adversaries, help: 'also take jobs for this adversary' },
  parameters: parameterGrid,
} as const satisfies Table;

export const VERIFY = {
  path: {
    ...results,
    flag: '<path>',
    help: 'a certificate, a results folder, or a results file inside such a folder',
  },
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
  store: {
    ...BENCH.store,
    help: 'the folder in whose brackets/ the bounds on the optima are saved',
    required: true,
  },
  effort: {
    ...OPT.effort,
    help: 'the amount of work for each instance whose bounds have not met',
    default: 30,
  },
  from: {
    rule: text,
    flag: '--from <results>',
    help: 'use any routes in these results that beat the best known ones',
    file: 'read',
  },
  prune: {
    rule: yesOrNo,
    flag: '--prune',
    help: 'delete the stored bounds of instances that are neither in the suite nor hunted trees',
  },
} as const satisfies Table;

export const HUNT_ALL = {
  seed,
  workers,
  ...SUPERVISION,
  store: {
    ...BENCH.store,
    help: 'the folder in which the hunted trees, recipes and optima are saved',
    required: true,
  },
  strategies: { ...strategies, help: 'hunt only this strategy' },
  effort: { ...HUNT.effort, help: 'the amount of work for each hunt', default: 4 },
  parameters: parameterGrid,
  return: roundTrip,
} as const satisfies Table;
