// Turns a table of options into a Commander command, and that command's values back into options.
import type { Option, Table } from '@treemax/runner/internal/options';
import { type Command, CommanderError, Option as Flag } from 'commander';

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const isArgument = ({ flag = '' }: Option): boolean => /^[<[]/.test(flag);

/** Declares the table's arguments and flags. Returns a function that reads their values, by the table's names. */
export function declareOptions(command: Command, table: Table): () => Record<string, unknown> {
  const readers = Object.entries(table).flatMap(([name, option]): [string, () => unknown][] => {
    if (option.flag === undefined) return [];
    if (isArgument(option)) {
      const index = command.argument(option.flag, option.help).registeredArguments.length - 1;
      return [[name, () => command.processedArgs[index]]];
    }
    const flag = flagFor(name, option, option.flag);
    command.addOption(flag);
    if (option.helpForNo) command.option(`--no-${flag.name()}`, option.helpForNo);
    return [[name, () => command.getOptionValue(flag.attributeName())]];
  });
  return () =>
    Object.fromEntries(
      readers.map(([name, read]) => [name, read()]).filter(([, value]) => value !== undefined),
    );
}

/** What a message calls an option on the command line: its shortest flag. */
export function flagName({ flag = '' }: Option): string {
  return flag.split(/[ ,]/)[0];
}

export function helpOf({ help, rule }: Option): string {
  return `${help}${rule.syntax === 'repeated' ? '; repeatable' : ''}`;
}

function flagFor(name: string, option: Option, notation: string): Flag {
  const { rule, noun = `The ${name}`, heading, required = false } = option;
  const flag = new Flag(notation, helpOf(option)).default(option.default).makeOptionMandatory(required);
  if (heading) flag.helpGroup(heading);
  if (rule.syntax === 'switch') return flag;
  if (rule.syntax === 'repeated') return flag.argParser((text, earlier: string[] = []) => [...earlier, text]);
  return flag.argParser((text) => {
    const value = rule.syntax === 'number' && DECIMAL.test(text) ? Number(text) : text;
    if (rule.accepts(value)) return value;
    throw new CommanderError(
      2,
      'treemax.value',
      `${noun} must be ${rule.expected}, not ${JSON.stringify(text)}.`,
    );
  });
}

/** When a flag that takes one value is repeated, the last value counts, as scripts may rely on that. `note` is told. */
export function noteRepeatedFlags(command: Command, note: (text: string) => void): void {
  for (const option of command.options) {
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value?: string) => {
      const collects = Array.isArray(command.getOptionValue(option.attributeName()));
      if (!collects && earlier !== undefined && earlier !== value)
        note(`${option.short ?? option.long} takes one value, so ${value} counts and ${earlier} is ignored.`);
      earlier = value;
    });
  }
}
