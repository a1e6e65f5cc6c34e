// Finds packages on disk. It reads manifests only, and runs none of their code.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readJson } from '../files/files.ts';

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly keywords?: readonly string[];
  readonly main?: string;
  readonly packageManager?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  /** The ids that the package exports: an optional hint that saves loading it to find out. */
  readonly treemax?: { readonly ids?: readonly string[] };
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

export function packageAt(folder: string): Package | undefined {
  const file = join(folder, 'package.json');
  return existsSync(file) ? { folder: realpathSync(folder), manifest: readJson(file, Object) } : undefined;
}

export const ownPackage = packageAt(fileURLToPath(new URL('../..', import.meta.url))) as Package;

/** Looks through the `node_modules` folders from `folder` upwards, as Node does. */
export function installedPackage(name: string, folder: string): Package | undefined {
  return searchUpwards(folder, (place) => packageAt(join(place, 'node_modules', name)));
}

/** The checkout of treemax's repository that holds `folder`, if there is one. */
export function checkoutAround(folder: string): Package | undefined {
  if (isInstalled(folder)) return undefined;
  return searchUpwards(folder, (place) => {
    const found = existsSync(join(place, 'pnpm-workspace.yaml')) ? packageAt(place) : undefined;
    return found?.manifest.name === 'treemax' ? found : undefined;
  });
}

export function isInstalled(folder: string): boolean {
  return folder.split(/[\\/]/).includes('node_modules');
}

export function dependenciesOf({ folder, manifest }: Package, { dev = false } = {}): Package[] {
  const names = Object.keys({ ...manifest.dependencies, ...(dev ? manifest.devDependencies : {}) });
  return names.flatMap((name) => installedPackage(name, folder) ?? []);
}

/**
 * The packages with this keyword, among those shipped with the runner, those in its checkout, and the user's project
 * with its dependencies. If two have the same name, the later wins, so a user's version overrides ours.
 */
export function packagesWithKeyword(keyword: string): Package[] {
  const checkout = checkoutAround(ownPackage.folder);
  const workspace = checkout && join(checkout.folder, 'packages');
  const project = searchUpwards(process.cwd(), packageAt);
  const candidates = [
    ...dependenciesOf(ownPackage),
    ...(workspace
      ? readdirSync(workspace)
          .sort()
          .flatMap((name) => packageAt(join(workspace, name)) ?? [])
      : []),
    ...(project ? [...dependenciesOf(project, { dev: true }), project] : []),
  ];
  const announced = candidates.filter(({ manifest }) => manifest.keywords?.includes(keyword));
  return [...new Map(announced.map((found) => [found.manifest.name, found])).values()];
}

function searchUpwards<T>(start: string, look: (folder: string) => T | undefined): T | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    const found = look(folder);
    if (found !== undefined || dirname(folder) === folder) return found;
  }
}
