// Lets TypeScript run without a build, on Node 20 too.
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digest } from '../../files/digest.ts';

export const isTypeScript = (url: string): boolean => url.startsWith('file:') && /\.m?ts$/.test(url);

const NAMESPACE = /(?<!declare\s+)(?:\bexport\s+)?\b(?:namespace|module)\s+[\w$.]+\s*\{/g;

/** The file that TypeScript takes a relative import to mean. If there is none, the error should name what was written. */
export function meantBy(specifier: string, parent = ''): string {
  if (!isTypeScript(parent) || !specifier.startsWith('.')) return specifier;
  const candidates = [
    specifier,
    specifier.replace(/\.(m?)js$/, '.$1ts'),
    ...['.ts', '.js', '/index.ts', '/index.js'].map((ending) => specifier.replace(/\/$/, '') + ending),
  ];
  const isFile = (candidate: string): boolean | undefined =>
    statSync(new URL(candidate, parent), { throwIfNoEntry: false })?.isFile();
  return candidates.find(isFile) ?? specifier;
}

export function compile(url: string): { format: 'module'; source: string; shortCircuit: true } {
  const filePath = fileURLToPath(url);
  const written = readFileSync(filePath, 'utf8');
  const source = remembered(written, () => stripTypes(written, filePath));

  // Sucrase deletes a namespace with all its contents. To see whether it held real code, strip it as a plain block instead.
  const essence = (code: string): string =>
    code.replace(NAMESPACE, '').replace(/\/\/.*|\/\*[\s\S]*?\*\/|[\s{};]/g, '');
  for (const { 0: header, index } of written.matchAll(NAMESPACE)) {
    const before = written.slice(0, index);
    const asBlock = `${before}{${written.slice(index + header.length)}`;
    if (essence(stripTypes(asBlock, filePath)) === essence(source)) continue;
    const place = `${basename(filePath)}, line ${before.split('\n').length}`;
    throw new SyntaxError(`A namespace can hold types only (${place}). Use an object or a module instead.`);
  }
  return { format: 'module', source, shortCircuit: true };
}

/**
 * Loading Sucrase takes longer than the rest of a child's start. So where the user has given Node a folder for
 * compiled code, stripped files are kept there too, under a hash of their text and of Sucrase's version.
 */
function remembered(code: string, strip: () => string): string {
  const folder = process.env.NODE_COMPILE_CACHE;
  if (!folder) return strip();
  const { version } = requireUnseen('sucrase/package.json') as { version: string };
  const file = join(folder, 'treemax', `${digest([version, code])}.js`);
  if (existsSync(file)) return readFileSync(file, 'utf8');
  const stripped = strip();
  try {
    const draft = `${file}.${process.pid}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, stripped);
    renameSync(draft, file);
  } catch {
    // A cache that cannot be written only costs time.
  }
  return stripped;
}

let sucrase: typeof import('sucrase') | undefined;

function stripTypes(code: string, filePath: string): string {
  sucrase ??= requireUnseen('sucrase') as typeof import('sucrase');
  return sucrase.transform(code, { transforms: ['typescript'], disableESTransforms: true, filePath }).code;
}

/** Every file left in the cache of `require` is hashed as part of the strategy's code. */
function requireUnseen(name: string): unknown {
  const require = createRequire(import.meta.url);
  const earlier = new Set(Object.keys(require.cache));
  const loaded: unknown = require(name);
  for (const file of Object.keys(require.cache)) if (!earlier.has(file)) delete require.cache[file];
  return loaded;
}
