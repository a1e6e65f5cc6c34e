declare namespace App {
  interface Locals {
    site: import('./site/site.ts').Site;
    manual: import('./manual/pages.ts').Manual;
    /** The repository's address, without a final slash. */
    repository?: string;
    /** From the page being rendered to the folder of its board, such as `../`. */
    root: string;
    /** From the page to the top of the whole site, which has the manual, the lesson, the playground and the assets. */
    top: string;
    /** From the board's folder to that of the board for the other rule, one way or round trips, if there is one. */
    otherRule?: string;
    /** For `article.astro`: the page of the manual to show. */
    article: Locals['manual']['articles'][number];
    /** For `lone-replay.astro`, in the place of the others. `cuts` say what was too large to include. */
    lone: {
      title: string;
      notes: readonly string[];
      cuts: readonly string[];
      replay: import('./lone-replay.ts').LoneReplay;
    };
  }
}

declare module '*?bundle' {
  const script: string;
  export default script;
}

declare module 'virtual:quick-suite' {
  const instances: readonly import('./quick-suite.ts').QuickInstance[];
  export default instances;
}
