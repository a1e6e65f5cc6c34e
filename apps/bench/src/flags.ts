// Turns a table of options into a Commander command, and that command's values back into options.
import type { Option, Table } from '@treemax/runner/internal/options';
import { type Command, CommanderError, Option as Flag } from 'commander';

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const REPEATABLE = '; repeatable';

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
  return `${help}${['repeated', 'assignments'].includes(rule.syntax) ? REPEATABLE : ''}`;
}

function flagFor(name: string, option: Option, notation: string): Flag {
  const { rule, noun = `The ${name}`, heading, required = false } = option;
  const flag = new Flag(notation, helpOf(option)).default(option.default).makeOptionMandatory(required);
  if (heading) flag.helpGroup(heading);
  if (rule.syntax === 'switch') return flag;
  if (rule.syntax === 'repeated') return flag.argParser((text, earlier: string[] = []) => [...earlier, text]);
  if (rule.syntax === 'assignments') return flag.argParser(withAssignment);
  return flag.argParser((text) => {
    const isList = rule.syntax === 'numbers' && text.includes(',');
    const value = rule.syntax === 'text' ? text : isList ? text.split(',').map(numberIn) : numberIn(text);
    if (rule.accepts(value)) return value;
    throw new CommanderError(
      2,
      'treemax.value',
      `${noun} must be ${rule.expected}, not ${JSON.stringify(text)}.`,
    );
  });
}

/**
 * Text that is not a number stays text, which the option's rule refuses. So "16,000" is refused, not read as 16 and 0.
 */
function numberIn(text: string, index = 0): number | string {
  return DECIMAL.test(text) && !(index > 0 && /^0\d\d$/.test(text)) ? Number(text) : text;
}

function withAssignment(
  text: string,
  earlier: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  const refuse = (message: string): never => {
    throw new CommanderError(2, 'treemax.value', message);
  };
  if (name === undefined)
    refuse(`Write a parameter as NAME=VALUE, such as alpha=0.1, not ${JSON.stringify(text)}.`);
  if (Object.hasOwn(earlier, name))
    refuse(
      `The parameter ${name} is set twice. For a bench of several values, write ${name}=${earlier[name]},${value}.`,
    );
  return { ...earlier, [name]: value };
}

/**
 * If a flag that takes one value is repeated, the last value counts, since scripts may rely on that. This adds a note.
 */
export function noteRepeatedFlags(command: Command, note: (text: string) => void): void {
  for (const option of command.options) {
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value?: string) => {
      if (!option.description.endsWith(REPEATABLE) && earlier !== undefined && earlier !== value)
        note(`${option.short ?? option.long} takes one value, so ${value} counts and ${earlier} is ignored.`);
      earlier = value;
    });
  }
}
