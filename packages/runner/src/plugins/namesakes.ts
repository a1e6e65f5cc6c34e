// Files of one name in different folders, such as alice/main.py and bob/main.py, often have the same id too.
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StrategyEntry } from '@treemax/results';
import type { PluginModule } from '../isolation/host/open-module.ts';
import type { Member } from './resolver.ts';

export interface Described {
  readonly id: string;
  readonly entry: StrategyEntry;
  readonly module: PluginModule;
}

/** Prefixes the ids and origins of such files with their folders, as in `alice-main`. Other strategies keep their ids. */
export function tellNamesakesApart(members: readonly Member<Described>[]): Member<Described>[] {
  const strategies = members.map(({ plugin }) => plugin);
  const clashing = strategies
    .filter((a) => strategies.some((b) => a !== b && a.id === b.id && a.module.origin === b.module.origin))
    .map(({ module }) => module)
    // Keep only single files, whose origin is their file name, and not packages.
    .filter((module) => pathEnd(module, 1)[0] === module.origin);

  return members.map((member) => {
    const { id, entry, module } = member.plugin;
    if (!clashing.includes(module)) return member;
    const path = distinctEnd(module, clashing);
    const folders = path.slice(0, -1).join('-');
    const renamed = { id: `${folders.replace(/[^\p{L}\p{N}_.]+/gu, '-')}-${id}`, origin: path.join('/') };
    const name = entry.name === id ? renamed.id : `${entry.name} (${renamed.origin})`;
    const variants = [{ id: renamed.id, of: id, parameters: entry.parameters }];
    const plugin = { id: renamed.id, entry: { ...entry, ...renamed, name }, module: { ...module, variants } };
    return { ...member, plugin };
  });
}

function pathEnd({ entry }: PluginModule, length: number): string[] {
  return fileURLToPath(entry).split(sep).slice(-length);
}

/** The shortest end of the module's path that none of the others has. */
function distinctEnd(module: PluginModule, others: readonly PluginModule[]): string[] {
  for (let length = 2; ; length++) {
    const end = pathEnd(module, length);
    if (others.every((other) => other === module || pathEnd(other, length).join(sep) !== end.join(sep)))
      return end;
  }
}
