import { globSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import ts from 'typescript';

const COMPILER: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
};

const OPTIONS: TypeDocOptions & PluginOptions = {
  plugin: ['typedoc-plugin-markdown'],
  router: 'module',
  readme: 'none',
  logLevel: 'Error',
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  groupOrder: ['Functions', 'Variables', 'Interfaces', 'Classes', 'Constructors', 'Properties', '*'],
  excludeScopesInPaths: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCustomAnchors: true,
  sanitizeComments: true,
  expandParameters: true,
  parametersFormat: 'table',
  propertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
};

/** Parts of TypeDoc's pages that only repeat a signature or a list of base types. */
const REPETITIONS = [
  /^#+ (Type )?Parameters\n\n\| (Parameter \| Type|Type Parameter) \|\n(\|.*\n)+/gm,
  /^#+ (Get Signature|(Inherited from|Overrides)\n\n.+)\n/gm,
  /^#+ Returns\n\n.+\n(?=\n*(#{1,5} |\*\*\*|$(?!\n)))/gm,
];

/**
 * The API reference as Markdown, by a made-up path for each entry point. It is read from the built declarations,
 * which keep the doc comments and spare TypeDoc the work of inferring types.
 */
export async function apiReference(entryPoints: string[]): Promise<[file: string, markdown: string][]> {
  const out = mkdtempSync(join(tmpdir(), 'treemax-api-'));
  try {
    const typedoc = await Application.bootstrapWithPlugins({ ...OPTIONS, entryPoints, out }, []);
    typedoc.options.setCompilerOptions(entryPoints, COMPILER, undefined);
    const project = await typedoc.convert();
    if (project === undefined || typedoc.logger.hasErrors())
      throw new Error('TypeDoc could not read the packages.');
    // TypeDoc names an entry point by its path, such as packages/core/dist/stored.
    for (const module of project.children ?? [])
      module.name = module.name.replace(/^\w+\/([^/]+)\/dist(\/types)?/, '@treemax/$1');
    await typedoc.generateOutputs(project);
    return globSync('**/*.md', { cwd: out, exclude: ['README.md'] }).map((name) => [
      `api/${name.replaceAll('\\', '/')}`,
      REPETITIONS.reduce((text, part) => text.replace(part, ''), readFileSync(join(out, name), 'utf8'))
        // TypeDoc's name for a parameter that is taken apart.
        .replaceAll('`__namedParameters', '`options'),
    ]);
  } finally {
    rmSync(out, { recursive: true });
  }
}
