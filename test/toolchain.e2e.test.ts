// Which Node the scripts run on. `node`, `npm` and `micromamba` are shell scripts here, which fetch nothing.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inFolder } from '../test-support/folder.ts';

const inRepository = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

/** It answers the question for its version. Otherwise it says who it is, and which Node its children would get. */
const fakeNode = (name: string, version: string) => `#!/bin/sh
case $1 in
  --print | --version) echo ${version} ;;
  child) echo ${name} ;;
  fail) exit 3 ;;
  wait) trap 'exit 7' TERM; echo ready; while :; do /bin/sleep 0.05; done ;;
  *) echo ${name} "$@" "$(node child)" ;;
esac`;

/** Logs its arguments, and copies the Node that is on offer to `place`. */
const fakeInstaller = (name: string, place: string) => `#!/bin/sh
[ "$1" = --version ] && exit 0
echo ${name} "$@" >> "$HOME/log"
for word; do [ "$last" = --prefix ] && prefix=$word; last=$word; done
package=\${last%@*}
/bin/mkdir -p "${place}/bin" && /bin/cp "$HOME/offer/${name}" "${place}/bin/node"`;

const WORKING = { npm: fakeNode('npm', '24.1.0'), micromamba: fakeNode('conda', '24.1.0') };
const BROKEN = '#!/bin/sh\nexit 1';

/** A checkout on a machine with that Node, and with the installers named in `offers`. */
function machine(version: string, offers: Record<string, string>) {
  const scripts = ['node', 'shell', 'toolchain'].map((name) => `scripts/${name}.js`);
  const { path, read, write } = inFolder({
    'package.json': '{ "type": "module" }',
    log: '',
    ...Object.fromEntries(scripts.map((file) => [file, inRepository(file)])),
  });
  const install = (file: string, text: string) => {
    write(file, text);
    chmodSync(path(file), 0o755);
  };
  install('bin/node', fakeNode('own', version));
  for (const [name, node] of Object.entries(offers)) {
    install(`bin/${name}`, fakeInstaller(name, name === 'npm' ? 'node_modules/$package' : '$prefix'));
    install(`offer/${name}`, node);
  }
  const options = { env: { PATH: path('bin'), HOME: path('.') }, encoding: 'utf8' } as const;
  const launch = (word = 'a b') => spawnSync(process.execPath, ['scripts/node.js', word], options);
  return { install, launch, options, log: () => read('log') };
}

describe.skipIf(process.platform === 'win32')('the scripts', () => {
  test.each(['22.23.4', '24.0.0', '25.1.0', '100.0.0'])(
    "use the user's Node %s, and fetch none",
    (version) => {
      const { launch, log } = machine(version, WORKING);
      expect(launch()).toMatchObject({ status: 0, stdout: 'own a b own\n', stderr: '' });
      expect(log()).toBe('');
    },
  );

  // A Node that cannot run TypeScript answers "false".
  test.each(['22.9.0', '22.23.3', '23.11.0', 'false'])('fetch from npm if Node answers %s', (version) => {
    const { launch, log } = machine(version, { npm: WORKING.npm });
    expect(launch()).toMatchObject({ status: 0, stdout: 'npm a b npm\n' });
    expect(log()).toMatch(/^npm install .*--ignore-scripts node-\S+@24\n$/);
  });

  test("fetch from conda-forge once, say so in a line, and go back to the user's Node after an upgrade", () => {
    const { install, launch, log } = machine('20.20.2', WORKING);
    expect(launch()).toMatchObject({
      stdout: 'conda a b conda\n',
      stderr: expect.stringMatching(/^.* fetches Node 24 from conda-forge .*\n$/),
    });
    expect(launch()).toMatchObject({ stdout: 'conda a b conda\n', stderr: '' });
    expect(log()).toMatch(/^micromamba create .* --override-channels --channel conda-forge nodejs=24\n$/);
    install('bin/node', fakeNode('own', '26.0.0'));
    expect(launch().stdout).toBe('own a b own\n');
  });

  test('say which Node to install if no fetched one starts, and try both sources again next time', () => {
    const { install, launch } = machine('20.20.2', { micromamba: BROKEN, npm: BROKEN });
    expect(launch()).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/Install Node 24 or later .*\n$/),
    });
    install('offer/npm', WORKING.npm);
    expect(launch().stdout).toBe('npm a b npm\n');
  });

  test('pass on a SIGTERM, and the exit status', async () => {
    const { launch, options } = machine('24.0.0', {});
    expect(launch('fail').status).toBe(3);
    const child = spawn(process.execPath, ['scripts/node.js', 'wait'], options);
    await once(child.stdout, 'data');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([7, null]);
  });
});

test('the oldest Node that the scripts accept is the oldest that all tools do', () => {
  const ranges = [...inRepository('pnpm-lock.yaml').matchAll(/engines: \{node: '?([^,}']*)/g)];
  const alternatives = ranges.map(([, range]) =>
    range.split('||').map((part) => /\d[\d.]*/.exec(part)?.[0] ?? '0'),
  );
  // Of a range such as ^22.12.0 || >=24, the part that admits Node 22 counts.
  const needed = alternatives.map(
    (versions) => versions.findLast((v) => Number.parseInt(v, 10) <= 22) ?? versions[0],
  );
  const newest = needed.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).at(-1);
  expect(inRepository('scripts/toolchain.js')).toContain(`OLDEST = '${newest}'`);
});
