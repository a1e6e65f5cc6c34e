import { counted } from '@treemax/core/internal';
import { certify } from '@treemax/runner/internal';
import type { CERTIFY, Resolved } from '@treemax/runner/internal/options';
import { percent, print } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof CERTIFY>): Promise<void> {
  const { changed, pruned, gaps } = await certify({ ...options, ...watchers });
  print(`Stored ${counted(changed, 'new or tighter bracket')}, and deleted ${pruned}.`);
  print(
    `Of the suite's ${gaps.length}, ${gaps.filter((gap) => gap === 0).length} are exact. The median gap is ${percent(gaps[gaps.length >> 1])}, and the widest ${percent(gaps[gaps.length - 1])}.`,
  );
}
