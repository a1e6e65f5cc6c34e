// `verify` compares a folder's tables with what its results give, letter for letter. So the tables of each release
// stay reproducible, as an edition, and the results record which one was written.
//
// To change a released table: copy today's layout to `released-layouts.ts`, with all its words, and put it last but one in
// `EDITIONS`. A test compares every edition with its stored sample, and so tells you when that is needed.
import { csv } from '@treemax/core/internal';
import type { CsvColumns } from './columns.ts';
import { rankingColumns, runColumns } from './columns.ts';
import { latexTable } from './latex-table.ts';
import type { Layout } from './released-layouts.ts';
import { firstLayout, secondLayout } from './released-layouts.ts';
import type { InstanceEntry, Results } from './results-file.ts';
import { standingsOf } from './standings.ts';
import { viewOf } from './view.ts';

export const TABLE_NAMES = ['ranking.csv', 'runs.csv', 'ranking.tex'] as const;
export type Tables = Record<(typeof TABLE_NAMES)[number], string>;

function currentLayout(results: Results): Layout {
  const columns = rankingColumns(results);
  return {
    ranking: Object.assign({}, ...columns.map((column) => column.csv)),
    runs: runColumns(results),
    latex: columns.flatMap(({ latex }) => latex ?? []),
    latexFootnote: provenanceOf(results),
  };
}

/** A table gets pasted into papers, far from its results. Only a bench in a checkout knows its commit. */
function provenanceOf({ suite: { name, version, zooSeed }, engine: { commit, packages } }: Results): string {
  const zoo = zooSeed === undefined ? '' : `, zoo seed ${zooSeed}`;
  const code = commit === undefined ? `core ${packages['@treemax/core']}` : `commit ${commit}`;
  return `Suite: ${name}, edition ${version}${zoo}. treemax ${code}.`;
}

const EDITIONS: readonly ((results: Results) => Layout)[] = [firstLayout, secondLayout, currentLayout];

/** The edition that this release writes. They count from 1. */
export const EDITION = EDITIONS.length;

export function tablesOf(results: Results, edition = EDITION): Tables {
  const { ranking, runs, latex, latexFootnote } = EDITIONS[edition - 1](results);
  const standings = standingsOf(results);
  const instances = new Map(results.instances.map((instance) => [instance.id, instance]));
  return {
    'ranking.csv': csvOf(standings, ranking),
    'runs.csv': csvOf(
      results.runs.map((run) => ({ run, instance: instances.get(run.instance) as InstanceEntry })),
      runs,
    ),
    'ranking.tex': latexTable(
      latex.map(({ align }) => align).join(''),
      latex.map(({ title }) => title),
      standings.map((standing) => latex.map(({ cell }) => cell(standing))),
      latexFootnote,
    ),
  };
}

/**
 * The downloads that the site and the command line both offer, by file name. Results of version 1 give the
 * CSV files that they gave then.
 */
export function exportTables(results: Results): Tables & { 'results.json': string } {
  const current = tablesOf(results);
  return {
    'results.json': `${JSON.stringify(results)}\n`,
    ...(viewOf(results).edition === 1 ? tablesOf(results, 1) : current),
    'ranking.tex': current['ranking.tex'],
  };
}

function csvOf<Row>(rows: readonly Row[], columns: CsvColumns<Row>): string {
  const fields = Object.values(columns);
  return csv(
    Object.keys(columns).join(','),
    rows.map((row) => fields.map((field) => field(row))),
  );
}
