import type { Tree } from '@treemax/core';
import type { Claim, InstanceEntry, Results, RoutesFile } from '@treemax/results';

/** What a site is made from. Verify it first: the site shows what it is given. */
export interface SiteData {
  readonly results: Results;
  /** On a shipped suite, k and B vary for diversity and are no sweep. The default is no. */
  readonly isShippedSuite?: boolean;
  readonly claims: readonly Claim[];
  loadTree(instance: InstanceEntry): Tree;
  /** The routes of a completed run or duel. */
  loadRoutes(key: string): RoutesFile;
  /** The JSON text of a self-contained certificate. */
  loadCertificate(instance: InstanceEntry): string;
}

export interface SiteOptions {
  /** The path under which the site is served. Only `404.html` needs it: all other links are relative. */
  readonly base?: string;
  /** The http or https address of treemax's repository. Without it, the site has no links to source files. */
  readonly repository?: string;
  /** Results under the rule that agents must return. They get a board of their own in `round-trips/`, and the two link to each other. */
  readonly roundTrips?: SiteData;
}
