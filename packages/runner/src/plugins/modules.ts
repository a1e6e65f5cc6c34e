import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '@treemax/core';
import { exports as resolveExports } from 'resolve.exports';
import { attempt, isFolder } from '../files/files.ts';
import type { PluginModule } from '../isolation/host/open-module.ts';
import {
  installedPackage,
  isInstalled,
  ownPackage,
  type Package,
  packageAt,
  packagesWithKeyword,
} from './packages.ts';

export function looksLikePath(argument: string): boolean {
  return !argument.startsWith('@') && /[\\/]|^\.|\.([cm]?[jt]s|py)$/.test(argument);
}

/** The module that `name` stands for as a path or as a package. Packages that have the keyword come first. */
export function moduleNamed(name: string, keyword: string): PluginModule | undefined {
  if (looksLikePath(name)) return moduleAtPath(name);
  const found =
    packagesWithKeyword(keyword).find(({ manifest }) => manifest.name === name) ??
    (name === '' ? undefined : (installedPackage(name, process.cwd()) ?? packageAt(name)));
  return found && moduleOfPackage(found);
}

/** A file, or a package's folder. */
function moduleAtPath(path: string): PluginModule {
  const real = attempt('read', path, () => realpathSync(path));
  if (!isFolder(real)) return { origin: basename(real), entry: pathToFileURL(real).href };
  const found = packageAt(real);
  if (!found) throw new InputError(`The folder ${path} has no package.json; name the module's file instead.`);
  return moduleOfPackage(found);
}

/** A package under development runs from its sources, so that an edit counts without a build. */
export function moduleOfPackage({ folder, manifest }: Package): PluginModule {
  const origin = manifest.name ?? basename(folder);
  const fileFor = (conditions: string[]): string => join(folder, mainExport(manifest, conditions));
  const built = fileFor([]);
  const entry = isInstalled(folder) ? built : fileFor(['treemax-source']);
  const isOurs =
    ownPackage.manifest.dependencies?.[origin] &&
    installedPackage(origin, ownPackage.folder)?.folder === folder;
  return {
    origin,
    version: manifest.version,
    entry: pathToFileURL(entry).href,
    prebuilt:
      isOurs && (entry === built || isNewer(built, dirname(entry))) ? pathToFileURL(built).href : undefined,
    ids: manifest.treemax?.ids,
  };
}

function mainExport(manifest: Package['manifest'], conditions: string[]): string {
  const fallback = manifest.main ?? 'index.js';
  try {
    return (resolveExports(manifest, '.', { conditions }) || [fallback])[0];
  } catch {
    // The package exports only subpaths. Loading the fallback then fails, and is reported as that package's error.
    return fallback;
  }
}

function isNewer(file: string, folder: string): boolean {
  if (!existsSync(file)) return false;
  const { mtimeMs } = statSync(file);
  const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return sources.every((source) => statSync(join(folder, source)).mtimeMs <= mtimeMs);
}
