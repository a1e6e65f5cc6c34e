// Declares the command line. A command's code is loaded only when it runs, so that the start stays quick.

import { createRequire } from 'node:module';
import * as tables from '@treemax/runner/internal/options';
import { Command } from 'commander';
import { declareOptions, flagName, noteRepeatedFlags } from './flags.ts';

const FOOTER = `
<tree> is a file, - for standard input, or the id of a zoo instance (treemax list --instances).

Examples:
  treemax run cave.csv -s divide-explore -k 8 -B 120
  treemax opt cave.csv -k 8 -B 120 --time 10
  treemax bench quick -s ./idea.ts`;

/**
 * The commands, grouped by their headings in `--help`. The command NAME runs the default export of `commands/NAME.ts`.
 */
export const COMMANDS: Record<
  string,
  Record<string, readonly [description: string, options: tables.Table]>
> = {
  'One tree': {
    info: ['describe a tree', tables.INFO],
    run: ['run one strategy', tables.RUN],
    opt: ['bracket the offline optimum', tables.OPT],
    convert: ['write a tree as .json, .nwk, .dot or .edges', tables.CONVERT],
  },
  'Surveys and robots': {
    plan: ["plan routes in the file's own lengths", tables.PLAN],
    drive: ['explore a world that answers in JSON lines', tables.DRIVE],
  },
  'Strategies and their worst cases': {
    list: ['list the strategies', tables.LIST],
    new: ['start a strategy package', tables.NEW],
    check: ['test a strategy against the laws', tables.CHECK],
    duel: ['play an adversary: an id, a recipe, a package or a file', tables.DUEL],
    hunt: ["search for a strategy's worst case", tables.HUNT],
    reproduce: ["measure the paper's claims, and ours", tables.REPRODUCE],
  },
  'The leaderboard': {
    bench: ['rank the strategies on a suite, or on your own trees', tables.BENCH],
    merge: ['join the shards of a bench', tables.MERGE],
    worker: ["run a bench's jobs from a queue", tables.WORKER],
    verify: ['re-check a certificate or a results folder', tables.VERIFY],
    site: ['write the static leaderboard', tables.SITE],
    export: ['write the tables and plots as JSON, CSV, LaTeX and SVG', tables.EXPORT],
  },
  'Keeping the benchmark': {
    certify: ["compute and store a suite's optima", tables.CERTIFY],
    'hunt-all': ['hunt every strategy with equal effort, at several sizes', tables.HUNT_ALL],
  },
};

export function createProgram(): Command {
  const program = new Command('treemax')
    .description('How much of an unknown tree can k agents visit, if each can cross B edges?')
    .version(createRequire(import.meta.url)('../package.json').version)
    .addHelpText('after', FOOTER)
    .configureOutput({ outputError: () => {} })
    .hook('preSubcommand', async (_, command) =>
      noteRepeatedFlags(command, (await import('./terminal/output.ts')).note),
    )
    .exitOverride();
  for (const [heading, commands] of Object.entries(COMMANDS)) {
    program.commandsGroup(`${heading}:`);
    for (const [name, [description, table]] of Object.entries(commands)) {
      const command = program.command(name).description(description);
      const readValues = declareOptions(command, table);
      command.action(() => runCommand(name, table, readValues()));
    }
  }
  return program.helpCommand(false);
}

/** A command gets two objects: the operation's options, and the flags that say how to display the result. */
async function runCommand(name: string, table: tables.Table, values: Record<string, unknown>): Promise<void> {
  const [{ default: run }, { guardFiles, OptionError }] = await Promise.all([
    import(`./commands/${name}.js`),
    import('@treemax/runner/internal'),
  ]);
  // The operation checks its own files too, but does not know those of display flags such as --svg.
  guardFiles(table, values);
  const part = (forDisplay: boolean): object =>
    Object.fromEntries(
      Object.entries(values).filter(([option]) => Boolean(table[option].commandOnly) === forDisplay),
    );
  try {
    await run(part(false), part(true));
  } catch (error) {
    if (error instanceof OptionError) error.message = error.wordedWith((option) => flagName(table[option]));
    throw error;
  }
}
