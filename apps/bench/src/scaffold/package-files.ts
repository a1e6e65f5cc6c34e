// The files of a new package. The templates have the placeholders `my-idea`, `My idea`, `PACKAGE` and `TREEMAX`.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { filesIn, type Package } from '@treemax/runner/internal';
import type { Kind } from './kinds.ts';
import { cameFromRegistry, ownPackage, shippedPackage } from './own-package.ts';

/** File contents by relative path. */
export type Files = Record<string, string>;

const COMPILER_OPTIONS = {
  target: 'es2023',
  module: 'nodenext',
  strict: true,
  declaration: true,
  verbatimModuleSyntax: true,
  rewriteRelativeImportExtensions: true,
  rootDir: 'src',
  outDir: 'dist',
};

export function checkoutFiles(id: string, kind: Kind): Files {
  const name = `@treemax/${id}`;
  const ours = (names: readonly string[]): Ranges => rangesOf(names, () => 'workspace:^');
  const files = templates(kind, 'checkout', id, name);
  if (kind.language === 'python') return { ...files, 'package.json': json(manifest(id, name, kind)) };
  return {
    ...files,
    'tsconfig.json': json({ extends: '../../tsconfig.base.json' }),
    'package.json': json({
      ...manifest(id, name, kind),
      scripts: { build: 'tsc' },
      dependencies: ours(kind.dependencies),
      peerDependencies: ours(['core']),
      devDependencies: ours(['core', ...kind.testDependencies]),
    }),
  };
}

/** The files of a package outside a checkout, for a new folder `id` in the current one. */
export function standaloneFiles(id: string, kind: Kind): Files {
  const name = `treemax-${id}`;
  const pathTo = (folder: string): string => relative(id, folder).replaceAll(sep, '/');
  const installable = ({ folder, manifest }: Package): string =>
    cameFromRegistry() ? `^${manifest.version}` : `file:${pathTo(folder)}`;
  const base = { ...manifest(id, name, kind), version: '0.1.0' };
  const files = templates(kind, 'standalone', id, name);
  const ignored = 'node_modules/\nresults/\nsite/\n';
  if (kind.language === 'python') {
    return {
      ...files,
      '.gitignore': `${ignored}__pycache__/\n.venv/\n`,
      // This is how an editor finds the package `treemax`.
      'pyrightconfig.json': json({ extraPaths: ['node_modules/@treemax/runner/python'] }),
      'package.json': json({
        ...base,
        scripts: { test: 'treemax check .' },
        devDependencies: rangesOf(['bench', 'runner'], installable),
      }),
    };
  }
  return {
    ...files,
    '.gitignore': `${ignored}dist/\n`,
    'tsconfig.json': json({ compilerOptions: COMPILER_OPTIONS, include: ['src'] }),
    'package.json': json({
      ...base,
      scripts: { build: 'tsc', test: 'tsc && node --test', prepack: 'tsc' },
      // The range has no upper end, because later releases of treemax stay compatible.
      peerDependencies: rangesOf(['core', ...kind.dependencies], ({ manifest }) => `>=${manifest.version}`),
      devDependencies: {
        ...rangesOf(['bench', 'core', ...kind.dependencies, ...kind.testDependencies], installable),
        typescript: '^7.1.2',
      },
    }),
  };
}

type Ranges = Record<string, string> | undefined;

function rangesOf(names: readonly string[], rangeOf: (found: Package) => string): Ranges {
  const entries = names
    .map((name) => `@treemax/${name}`)
    .sort()
    .map((name) => [name, rangeOf(shippedPackage(name) as Package)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function manifest(id: string, name: string, { role, language, source }: Kind): object {
  const built = { types: './dist/index.d.ts', default: './dist/index.js' };
  const code =
    language === 'python'
      ? { exports: `./${source}`, files: ['**/*.py', '!.*/**'] }
      : {
          sideEffects: false,
          exports: { '.': { 'treemax-source': `./${source}`, ...built } },
          files: ['dist', 'src'],
        };
  return {
    name,
    version: '0.0.0',
    description: `${titleOf(id)}, ${role === 'adversary' ? 'an' : 'a'} ${role} for treemax`,
    keywords: ['treemax', `treemax-${role}`],
    license: 'MIT',
    type: 'module',
    engines: { node: '>=20.19' },
    ...code,
    treemax: { ids: [id] },
  };
}

function templates(
  { role, template }: Kind,
  variant: 'checkout' | 'standalone',
  id: string,
  name: string,
): Files {
  const values: Record<string, string> = {
    'my-idea': id,
    'My idea': titleOf(id),
    PACKAGE: name,
    TREEMAX: variant === 'checkout' ? 'npm run -s treemax --' : 'npx treemax',
  };
  const filled = (...path: string[]): string =>
    readFileSync(join(...path), 'utf8').replace(/my-idea|My idea|PACKAGE|TREEMAX/g, (key) => values[key]);
  const root = join(ownPackage.folder, 'templates');
  const folders = ['common', variant].map((folder) => join(root, template, folder)).filter(existsSync);
  return {
    // Python and TypeScript strategies share one README.
    'README.md': filled(root, role, 'common', 'README.md'),
    ...Object.fromEntries(
      folders.flatMap((folder) => filesIn(folder).map((file) => [file, filled(folder, file)])),
    ),
  };
}

function titleOf(id: string): string {
  return id[0].toUpperCase() + id.slice(1).replaceAll('-', ' ');
}

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
