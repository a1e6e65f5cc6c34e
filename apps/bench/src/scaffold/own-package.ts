import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installedPackage, type Package, packageAt, runnerPackage } from '@treemax/runner/internal';

export const ownPackage = packageAt(fileURLToPath(new URL('../..', import.meta.url))) as Package;

/** The command itself, or a package that came with it. */
export function shippedPackage(name: string): Package | undefined {
  if (name === ownPackage.manifest.name) return ownPackage;
  return installedPackage(name, ownPackage.folder) ?? installedPackage(name, runnerPackage.folder);
}

/** False for a checkout, or an install from git or tarballs, whose versions may not be in any registry. */
export function cameFromRegistry(): boolean {
  const { folder } = ownPackage;
  const place = 'node_modules/@treemax/bench';
  // pnpm records a package's source in the name of its folder, and npm in a lockfile beside the packages.
  if (!folder.replaceAll('\\', '/').endsWith(place) || folder.includes('@treemax+bench@file+')) return false;
  const lockfile = join(folder, '..', '..', '.package-lock.json');
  if (!existsSync(lockfile)) return true;
  return !JSON.parse(readFileSync(lockfile, 'utf8')).packages?.[place]?.resolved?.startsWith('file:');
}
