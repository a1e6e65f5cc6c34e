// The manual as the build stores it, and where its pages go.

export interface Heading {
  readonly id: string;
  readonly level: number;
  readonly text: string;
}

/** One Markdown file, rendered. */
export interface Article {
  /** Its path in the repository. A page of the API reference has a made-up one, in `api/`. */
  readonly file: string;
  readonly title: Heading;
  readonly headings: readonly Heading[];
  /** Sanitised, and without the title. A link to another file of the repository is `<a data-file="PATH">`. */
  readonly html: string;
}

export interface Listing {
  readonly file: string;
  readonly topic: string;
  readonly label: string;
  readonly summary?: string;
}

export interface Manual {
  /** In the order of the table of contents. */
  readonly articles: readonly (Article & Listing)[];
  readonly packages: readonly { name: string; folder: string }[];
  /** The releases that are known to be on npm, as `NAME@VERSION`. */
  readonly published: readonly string[];
}

/** What the search finds: the text under one heading. */
export interface Passage {
  readonly href: string;
  readonly article: string;
  readonly heading: string;
  readonly text: string;
}

export const PASSAGES_FILE = 'manual/passages.json';

/** The page of a Markdown file, from the top of the site. */
export function manualPage(file: string, heading?: string): string {
  const name = file.replace(/^docs\/|(\/README)?\.md$/g, '');
  const page = file === 'CONTRIBUTING.md' ? 'contribute.html' : `manual/${name}.html`;
  return heading ? `${page}#${heading}` : page;
}
