// docs/options.md is made from the tables of options. After changing one, run: pnpm vitest run options-page --update
import { expect, test } from 'vitest';
import { helpOf } from '../src/flags.ts';
import { COMMANDS } from '../src/program.ts';

const INTRODUCTION = `# Options

Every argument and flag of every command. [The command line](command-line.md) says what the commands do. The column
"In a program" has the option's name in [\`@treemax/runner\`](../packages/runner), for the commands that are functions there.
This page is generated from \`packages/runner/src/options/tables.ts\`.`;

test('docs/options.md lists the options of every command', async () => {
  const library = await import('@treemax/runner');
  const sections = Object.values(COMMANDS)
    .flatMap(Object.entries)
    .map(([command, [, table]]) => {
      const isFunction = command in library;
      const rows = Object.entries(table)
        .filter(([, { flag }]) => flag !== undefined)
        .map(([name, option]) => {
          const notes = [
            option.required && option.flag.startsWith('-') && 'required',
            'default' in option && `default: ${option.default}`,
          ].filter(Boolean);
          const no = option.helpForNo ? `; \`--no-${name}\`: ${option.helpForNo}` : '';
          const help = `${helpOf(option).replace(/<\w+>/g, '`$&`')}${notes.map((note) => ` (${note})`).join('')}${no}`;
          return [
            `\`${option.flag}\``,
            help,
            ...(isFunction ? [option.commandOnly ? '' : `\`${name}\``] : []),
          ];
        });
      const header = ['Option', 'Meaning', ...(isFunction ? ['In a program'] : [])];
      return `## ${command}\n\n${[header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}`;
    });
  await expect(`${[INTRODUCTION, ...sections].join('\n\n')}\n`).toMatchFileSnapshot(
    '../../../docs/options.md',
  );
});
