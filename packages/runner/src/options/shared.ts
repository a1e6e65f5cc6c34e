// The options that several operations have. Each table in `tables.ts` takes what it needs from here.
import {
  abortSignal,
  aboveZero,
  callback,
  settingLists,
  settings,
  text,
  texts,
  wholeNumber,
  yesOrNo,
} from './rules.ts';
import type { Option, Table } from './table.ts';

const heading = 'Reading a tree:';
const seedRule = wholeNumber(0, 2 ** 32 - 1);

/** How to understand a survey or a tree file. */
export const READING = {
  root: {
    rule: text,
    flag: '--root <name>',
    help: 'where the agents start: a name, or row,column on a grid map',
    heading,
  },
  format: {
    rule: text,
    flag: '--format <format>',
    help: "the file's format, if detection gets it wrong",
    heading,
  },
  columns: {
    rule: text,
    flag: '--columns <from,to[,length]>',
    help: "a table's columns, by title or by number from 1",
    heading,
  },
  pick: {
    rule: wholeNumber(1),
    flag: '--pick <n>',
    help: 'which tree to read if the file has several, counting from 1',
    noun: 'The tree to pick',
    heading,
  },
  encoding: {
    rule: text,
    flag: '--encoding <name>',
    help: "the file's text encoding, such as windows-1252",
    heading,
  },
} as const satisfies Table;

/** The options that apply to a tree file, and not to an instance of a suite. */
export const TREE_FILE = {
  ...READING,
  unit: {
    rule: aboveZero(),
    flag: '--unit <length>',
    help: 'make lengths count, by dividing each edge into edges of this length',
    heading,
  },
} as const satisfies Table;

export const zooSeed = {
  rule: seedRule,
  flag: '--zoo-seed <n>',
  help: 'redraw the random trees and port orders of the suite',
  noun: 'The zoo seed',
  heading,
} as const satisfies Option;

/** The options that decide which tree the argument `<tree>` stands for. */
export const TREE_LOOKUP = {
  ...TREE_FILE,
  zooSeed,
  suite: {
    rule: text,
    flag: '--suite <suite>',
    help: 'the suite in which to look up an instance id (default: standard)',
    file: 'read',
    heading,
  },
} as const satisfies Table;

export const tree = {
  rule: text,
  flag: '<tree>',
  help: 'a tree file, - for standard input, or the id of a zoo instance',
  required: true,
  file: 'read',
} as const satisfies Option;

export const suite = {
  rule: text,
  flag: '[suite]',
  help: "a shipped suite's name, or a suite's file (default: standard)",
  file: 'read',
} as const satisfies Option;

export const results = {
  rule: text,
  flag: '<results>',
  help: 'a results folder, or a results file inside such a folder',
  required: true,
  file: 'read',
} as const satisfies Option;

export const RESOURCES = {
  agents: {
    rule: wholeNumber(1),
    flag: '-k, --agents <n>',
    help: 'the number of agents',
    noun: 'The number of agents (k)',
  },
  budget: {
    rule: wholeNumber(0),
    flag: '-B, --budget <n>',
    help: 'the number of edges that each agent can cross',
    noun: 'The budget (B)',
  },
} as const satisfies Table;

/** For an operation that takes no tree, and so has no default for k and B. */
export const REQUIRED_RESOURCES = {
  agents: { ...RESOURCES.agents, required: true },
  budget: { ...RESOURCES.budget, required: true },
} as const satisfies Table;

export const roundTrip = {
  rule: yesOrNo,
  flag: '--return',
  help: 'every agent must end at the root',
} as const satisfies Option;

export const strategy = {
  rule: text,
  flag: '-s, --strategy <strategy>',
  help: "a strategy's id, a package, a .ts, .js, .mjs or .py file, or an executable",
  required: true,
  file: 'read',
} as const satisfies Option;

export const parameters = {
  rule: settings,
  flag: '--set <name=value>',
  help: "set one of the strategy's parameters",
} as const satisfies Option;

/** For the operations that take several strategies. */
export const parameterGrid = {
  rule: settingLists,
  flag: '--set <name=values>',
  help: 'set a parameter of the strategies that -s names; a list, such as alpha=0.1,0.2, tries each value',
} as const satisfies Option;

/** These two have no help text here, as each table that uses them gives its own. */
export const strategies = { rule: texts, flag: strategy.flag, file: 'read' } as const satisfies Option;
export const adversaries = {
  rule: texts,
  flag: '--adversary <adversary>',
  file: 'read',
} as const satisfies Option;

export const seed = {
  rule: seedRule,
  flag: '--seed <n>',
  help: 'the seed of all random choices',
  default: 0,
} as const satisfies Option;

export const workers = {
  rule: wholeNumber(1, 1024),
  flag: '--workers <n>',
  help: 'how many jobs to run at once (default: one for each core)',
  noun: 'The number of workers',
} as const satisfies Option;

/** The options of every operation that plays a strategy: the limits of a run, and the `Watchers`. */
export const SUPERVISION = {
  timeout: {
    rule: aboveZero(),
    flag: '--timeout <seconds>',
    help: 'the time limit for one run (default: 10, more for large runs)',
  },
  memory: {
    rule: wholeNumber(128),
    flag: '--memory <MB>',
    help: 'the memory limit for one run (default: 1024, more for large runs)',
  },
  signal: { rule: abortSignal },
  onNote: { rule: callback },
  onOutput: { rule: callback },
  onProgress: { rule: callback },
} as const satisfies Table;

/** A flag that changes what the command prints. */
export const displaySwitch = { rule: yesOrNo, commandOnly: true } as const satisfies Option;
export const outputFile = { rule: text, file: 'written' } as const satisfies Option;
/** A file that the command writes from the operation's result. */
export const displayFile = { ...outputFile, commandOnly: true } as const satisfies Option;

export const json = { ...displaySwitch, flag: '--json', help: 'print the result as JSON' } as const;
export const routes = { ...displaySwitch, flag: '--routes', help: "also print each agent's route" } as const;
export const svg = {
  ...displayFile,
  flag: '--svg <file>',
  help: 'draw the routes on the tree, as SVG',
} as const;
export const html = {
  ...displayFile,
  flag: '--html <file>',
  help: 'write a web page that replays the run beside the best known routes',
} as const;
export const allowFailures = {
  ...displaySwitch,
  flag: '--allow-failures',
  help: 'exit with 0 even if a strategy fails',
} as const;
