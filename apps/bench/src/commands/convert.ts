import { loadTree } from '@treemax/runner/internal';
import type { CONVERT, Resolved } from '@treemax/runner/internal/options';
import { writeTreeFile } from '../reports/tree-file.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof CONVERT>): Promise<void> {
  writeTreeFile(options.out, await loadTree(options.tree, { ...options, ...watchers }), options.to);
}
