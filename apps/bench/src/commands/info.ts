import { summarize } from '@treemax/core';
import { grouped } from '@treemax/core/internal';
import { loadTree } from '@treemax/runner/internal';
import type { Display, INFO, Resolved } from '@treemax/runner/internal/options';
import { report, table } from '../terminal/output.ts';
import { watchers } from '../terminal/watchers.ts';

export default async function (options: Resolved<typeof INFO>, display: Display<typeof INFO>): Promise<void> {
  const loaded = await loadTree(options.tree, { ...options, ...watchers });
  const { tree, names, spec, resources, format, understood } = loaded;
  const { family, description, source } = spec ?? {};
  const { agents, budget } = spec ?? resources ?? {};
  const size = summarize(tree);
  const facts = { ...size, root: names?.[0], family, description, agents, budget, source };
  report(display, { ...facts, format, understood }, () => {
    const rows = { ...facts, ...understood, source: source && `${source.name} (${source.licence})` };
    return table(
      'll',
      Object.entries(rows).flatMap(([name, value]) =>
        value === undefined ? [] : [[name, name in size ? grouped(Number(value)) : String(value)]],
      ),
    );
  });
}
