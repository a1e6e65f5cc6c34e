// Programs rest on these names. A change may add to the list, and must never take from it.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram } from '../apps/bench/src/program.ts';

const root = new URL('../', import.meta.url);
const pinned = JSON.parse(readFileSync(new URL('fixtures/public-names.json', import.meta.url), 'utf8'));

/** Values and types alike, from the declarations that a user's compiler sees. */
function exportedNames(declarations: URL) {
  const text = readFileSync(declarations, 'utf8');
  const listed = [...text.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap((match) =>
    match[1].split(','),
  );
  const declared = [
    ...text.matchAll(
      /^export (?:declare )?(?:const|function|class|interface|type) (\w+)|^export (default)/gm,
    ),
  ];
  const names = [
    ...listed.map((name) => name.trim().split(' ').at(-1)),
    ...declared.map((match) => match[1] ?? match[2]),
  ];
  return names.filter(Boolean).sort();
}

test.each(Object.keys(pinned.packages))('%s exports its pinned names', (folder) => {
  const { name, exports } = JSON.parse(readFileSync(new URL(`${folder}/package.json`, root), 'utf8'));
  const promised = Object.entries(exports).filter(([path]) => !path.startsWith('./internal'));
  const entries = promised.map(([path, { types }]) => [
    path,
    types ? exportedNames(new URL(`${folder}/${types}`, root)) : [],
  ]);
  expect(Object.fromEntries(entries), name).toEqual(pinned.packages[folder]);
});

test('the command has its pinned subcommands and flags', () => {
  const commands = createProgram().commands.map((command) => [
    [command.name(), ...command.registeredArguments.map((argument) => argument.name())].join(' '),
    command.options
      .flatMap(({ short, long }) => [short, long])
      .filter(Boolean)
      .join(' '),
  ]);
  expect(Object.fromEntries(commands)).toEqual(pinned.commands);
});
