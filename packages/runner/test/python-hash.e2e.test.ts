// The hash that keys the stored runs of a Python strategy.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { inFolder } from '../../../test-support/folder.ts';
import { withoutPython } from '../../../test-support/python.ts';
import { withStrategy } from '../dist/plugins/strategies.js';
import { converse } from './python/client.ts';

function fingerprintOf(strategy: string, env = {}) {
  const [hello] = converse(strategy, [], env);
  expect(hello.type).toBe('hello');
  return hello.fingerprint;
}

describe.skipIf(withoutPython)("a Python strategy's hash", () => {
  test('follows the modules that it imports, even late, and no others', () => {
    const followed = [
      'bots/early.py',
      'bots/parts/late.py',
      'bots/parts/_core.abi3.so',
      'far/lib/policy.py',
      'beside/tactics.py',
      'site-packages/library/version.py',
    ];
    const { path, write, list } = inFolder({
      'bots/idea.py': `import sys, early
sys.path += ["far/lib", "site-packages"]
def explore(team):
    from parts import late, _core
    sys.path.append("beside")
    import policy, tactics, library`,
      ...Object.fromEntries(followed.map((file) => [file, ''])),
    });
    const after = (...edited: string[]) => {
      for (const file of edited) write(file, 'STEPS = 2');
      return fingerprintOf(path('bots/idea.py'));
    };
    const first = after();
    expect(after('bots/other.py', 'bots/parts/other.py', 'far/lib/other.py', 'site-packages/other.py')).toBe(
      first,
    );
    expect(new Set([first, ...followed.map((file) => after(file))]).size).toBe(followed.length + 1);
    expect(list('bots')).not.toContain('__pycache__');
  });

  test('follows every module in its folder if it computes a name', () => {
    const { path, write } = inFolder({
      'idea.py': 'import importlib\ndef explore(team): importlib.import_module(f"plan_{team.agents}")',
      'plan_2.py': '',
    });
    const first = fingerprintOf(path('idea.py'));
    write('plan_2.py', 'STEPS = 2');
    expect(fingerprintOf(path('idea.py'))).not.toBe(first);
  });

  test('is the same for identical environments in different folders', () => {
    const { path, write } = inFolder();
    const [first, second] = ['here', 'somewhere/else'].map((folder) => {
      const prefix = path(folder);
      write(`${folder}/idea.py`, 'import sys, library\nsys.prefix = sys.path[0]\ndef explore(team): pass');
      write(`${folder}/site-packages/library/__init__.py`, `INCLUDE = "${prefix}/include"`);
      write(`${folder}/site-packages/library/_core.so`, `${`${prefix}/lib`.padEnd(255, '\0')}code`);
      return fingerprintOf(path(`${folder}/idea.py`), { PYTHONPATH: path(`${folder}/site-packages`) });
    });
    expect(first).toBe(second);
  });
});

test.skipIf(process.platform === 'win32')(
  "a program's hash follows its runtime and its fingerprint",
  async () => {
    const { path, write } = inFolder({ idea: '#!/bin/sh\ncat hello\nread -r start' });
    execFileSync('chmod', ['+x', path('idea')]);
    const hashes = new Set();
    for (const fields of [{}, { runtime: 'Python 3.14.0' }, { fingerprint: 'f00d' }]) {
      write('hello', `${JSON.stringify({ type: 'hello', version: 1, id: 'idea', ...fields })}\n`);
      hashes.add(await withStrategy(path('idea'), {}, async (_isolate, _strategy, { codeHash }) => codeHash));
    }
    expect(hashes.size).toBe(3);
  },
);
