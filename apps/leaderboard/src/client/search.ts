// Only search.html loads this script and the passages. They are indexed in the browser, so no query leaves it.
import MiniSearch, { type SearchResult } from 'minisearch';
import { plural } from '../format.ts';
import { PASSAGES_FILE, type Passage } from '../manual/pages.ts';
import { create, find } from './dom.ts';
import { loadJson, showLatest } from './load.ts';
import { readQuery, writeQuery } from './url.ts';

const MOST_SHOWN = 30;
const EXCERPT_LENGTH = 220;
const query = find<HTMLInputElement>('#query');
let indexing: Promise<MiniSearch<Passage>> | undefined;

async function buildIndex(): Promise<MiniSearch<Passage>> {
  const index = new MiniSearch<Passage>({
    idField: 'href',
    fields: ['heading', 'article', 'text'],
    storeFields: ['heading', 'article', 'text'],
    tokenize: (text) => text.match(/[\p{L}\p{N}]+(\.\d+)?/gu) ?? [],
    searchOptions: {
      combineWith: 'AND',
      prefix: true,
      fuzzy: (term) => term.length > 5 && 1,
      boost: { heading: 4 },
    },
  });
  index.addAll(await loadJson<Passage[]>(PASSAGES_FILE));
  return index;
}

/** The text around the first match, with the matches marked. */
function excerpt(text: string, terms: readonly string[]): (Node | string)[] {
  // A term holds only letters, digits and a decimal point.
  const matches = new RegExp(`(?<![\\p{L}\\p{N}])(${terms.join('|')})(?![\\p{L}\\p{N}])`, 'iu');
  const start = text.lastIndexOf(' ', text.search(matches) - EXCERPT_LENGTH / 4) + 1;
  const end = text.indexOf(' ', start + EXCERPT_LENGTH);
  const shown = `${start > 0 ? '… ' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
  return shown.split(matches).map((part, index) => (index % 2 ? create('mark', {}, part) : part));
}

function row({ id, heading, article, text, terms }: SearchResult): HTMLElement {
  const place = id.startsWith('manual/api/') ? `API of ${article}` : article;
  return create(
    'li',
    {},
    create('a', { href: id }, heading),
    ' ',
    create('small', {}, place === heading ? '' : place),
    create('p', {}, ...excerpt(text, terms)),
  );
}

function search(): void {
  indexing ??= buildIndex();
  void showLatest(indexing, (index) => {
    const found = index.search(query.value);
    const cut = found.length > MOST_SHOWN ? `, of which these are the best ${MOST_SHOWN}` : '';
    find('#count').textContent = query.value.trim() && `${plural(found.length, 'section')} found${cut}.`;
    find('#found').replaceChildren(...found.slice(0, MOST_SHOWN).map(row));
  });
}

query.value = readQuery('q') ?? '';
query.focus();
query.addEventListener('input', () => {
  writeQuery({ q: query.value });
  search();
});
if (query.value) search();
