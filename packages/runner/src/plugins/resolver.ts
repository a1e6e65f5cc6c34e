// From an argument, such as that of `-s`, to the plug-ins that it stands for. A plug-in is a strategy or an adversary.
import { InputError } from '@treemax/core';
import type { Results } from '@treemax/results';
import { usableCores } from '../cores.ts';
import type { PluginModule } from '../isolation/host/open-module.ts';
import { StrategyFailure } from '../isolation/protocol/failure.ts';
import { nearest } from '../options/suggest.ts';
import { looksLikePath } from './modules.ts';

/** A place that holds plug-ins: a module, a recipe's file, or treemax itself. */
export interface Source<Plugin> extends Pick<PluginModule, 'origin' | 'entry' | 'ids'> {
  /** Throws a `StrategyFailure` if the source is broken. */
  load(): Promise<readonly Plugin[]>;
}

export interface PluginKind<Plugin> {
  readonly noun: 'strategy' | 'adversary';
  /** The sources that are found without being named. If two have the same id, the earlier one keeps it. */
  installed(): readonly Source<Plugin>[];
  /** The source that a path or a package's name stands for, if any. */
  named(name: string): Source<Plugin> | undefined;
  /** Further ids to suggest for a mistyped one. */
  readonly otherIds?: readonly string[];
}

export interface Loaded<Plugin> {
  readonly source: Source<Plugin>;
  /** Empty if there is a failure. */
  readonly plugins: readonly Plugin[];
  readonly failure?: StrategyFailure;
}

/** One way to interpret an argument. A hint is the list of `ids` in a manifest, which saves loading the source. */
type Reading = 'id, by the first hint' | 'id, unless hinted otherwise' | 'id, anywhere' | 'path or package';

/**
 * The interpretations to try in turn, until one finds something. The order matters only if a word is both an id and a
 * package's name, or the id of two plug-ins. Users' scripts may depend on each order, so none may change.
 */
const PRECEDENCE = {
  'one strategy': ['id, unless hinted otherwise', 'path or package', 'id, anywhere'],
  'many strategies': ['id, by the first hint', 'path or package', 'id, anywhere'],
  'one adversary': ['id, by the first hint', 'path or package', 'id, anywhere'],
  'many adversaries': ['id, by the first hint', 'id, anywhere', 'path or package'],
} as const satisfies Record<string, readonly Reading[]>;

export interface Member<Plugin> {
  readonly plugin: Plugin;
  /** If the user named this plug-in, an argument that names only it, such as `FILE#ID`. */
  readonly argument?: string;
}

export interface Assembly<Plugin> {
  readonly members: readonly Member<Plugin>[];
  /** The sources that failed to load. The other sources are still used. */
  readonly rejected: readonly (Results['rejected'][number] & { readonly isNamed: boolean })[];
}

/** Loads each source at most once, and only when an argument needs it. */
export class Resolver<Plugin extends { readonly id: string }> {
  readonly #kind: PluginKind<Plugin>;
  readonly #readings: readonly Reading[];
  readonly #loads = new Map<string, Promise<Loaded<Plugin>>>();
  readonly #waiting: (() => void)[] = [];
  #freeTurns = usableCores();
  #installed?: readonly Source<Plugin>[];

  constructor(kind: PluginKind<Plugin>, use: keyof typeof PRECEDENCE) {
    this.#kind = kind;
    this.#readings = PRECEDENCE[use];
  }

  get installed(): readonly Source<Plugin>[] {
    this.#installed ??= this.#kind.installed();
    return this.#installed;
  }

  /** The sources that the argument matches, each with the matching plug-ins only. There is at least one. */
  async resolve(argument: string): Promise<Loaded<Plugin>[]> {
    for (const reading of this.#readings) {
      const found = await this.#read(argument, reading);
      if (found.length > 0) return found;
    }
    throw await this.#unknown(argument, await this.loaded());
  }

  /** All plug-ins of `sources`, followed by those that the arguments add. */
  async assemble(sources: readonly Source<Plugin>[], named: readonly string[]): Promise<Assembly<Plugin>> {
    const [whole, matches] = await Promise.all([
      Promise.all(sources.map((source) => this.#load(source))),
      Promise.all(named.map((argument) => this.resolve(argument))),
    ]);
    const argumentOf = new Map<Plugin, string>();
    for (const [index, argument] of named.entries()) {
      for (const { plugins } of matches[index])
        for (const plugin of plugins)
          if (!argumentOf.has(plugin))
            argumentOf.set(plugin, plugins.length > 1 ? `${argument}#${plugin.id}` : argument);
    }
    const namedSources = new Set(matches.flat().map(({ source }) => source));
    const all = new Set([
      ...whole,
      ...(await Promise.all([...namedSources].map((source) => this.#load(source)))),
    ]);
    return {
      members: [...all].flatMap(({ plugins }) =>
        plugins.map((plugin) => ({ plugin, argument: argumentOf.get(plugin) })),
      ),
      rejected: [...all].flatMap(({ source, failure }) =>
        failure ? { origin: source.origin, failure: failure.entry, isNamed: namedSources.has(source) } : [],
      ),
    };
  }

  /** All that has been loaded so far, once the loads under way have ended. */
  async loaded(): Promise<Loaded<Plugin>[]> {
    const settled = await Promise.allSettled(this.#loads.values());
    return settled.flatMap((load) => (load.status === 'fulfilled' ? load.value : []));
  }

  async #read(argument: string, reading: Reading): Promise<Loaded<Plugin>[]> {
    const isHinted = ({ ids }: Source<Plugin>): boolean => ids?.includes(argument) ?? false;
    switch (reading) {
      case 'id, by the first hint':
        return this.#holdersOf(argument, this.installed.filter(isHinted).slice(0, 1));
      case 'id, unless hinted otherwise':
        if (looksLikePath(argument)) return [];
        return this.#holdersOf(
          argument,
          this.installed.filter((source) => !source.ids || isHinted(source)),
        );
      case 'id, anywhere':
        return this.#holdersOf(argument, this.installed);
      case 'path or package':
        return this.#named(argument);
    }
  }

  /**
   * The sources that hold the id. If there is none, the broken sources whose hints list it, so that their errors show.
   */
  async #holdersOf(id: string, sources: readonly Source<Plugin>[]): Promise<Loaded<Plugin>[]> {
    const loaded = await Promise.all(sources.map((source) => this.#load(source)));
    const holders = loaded.map((load) => narrowed(load, id)).filter(({ plugins }) => plugins.length > 0);
    return holders.length > 0
      ? holders
      : loaded.filter(({ source, failure }) => failure && source.ids?.includes(id));
  }

  /** `MODULE#ID` picks one of a module's plug-ins. A recipe's file may have a # in its name. */
  async #named(argument: string): Promise<Loaded<Plugin>[]> {
    const [name, id] = argument.split(/#(?![^#]*\.json$)(?=[^#\\/]+$)/i) as [string, string?];
    const source = this.#kind.named(name);
    if (!source) return [];
    const loaded = await this.#load(source);
    if (id === undefined || loaded.failure) return [loaded];
    const picked = narrowed(loaded, id);
    if (picked.plugins.length === 0) throw await this.#unknown(id, [loaded]);
    return [picked];
  }

  #load(source: Source<Plugin>): Promise<Loaded<Plugin>> {
    const load =
      this.#loads.get(source.entry) ??
      this.#inTurn(source).then(
        (plugins): Loaded<Plugin> => ({ source, plugins }),
        (error): Loaded<Plugin> => {
          if (error instanceof StrategyFailure) return { source, plugins: [], failure: error };
          throw error;
        },
      );
    this.#loads.set(source.entry, load);
    return load;
  }

  /** Loading a module takes a process of some 50 MB, so no more are loaded at once than there are cores. */
  async #inTurn(source: Source<Plugin>): Promise<readonly Plugin[]> {
    if (this.#freeTurns-- <= 0) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await source.load();
    } finally {
      this.#freeTurns++;
      this.#waiting.shift()?.();
    }
  }

  async #unknown(argument: string, searched: readonly Loaded<Plugin>[]): Promise<InputError> {
    const { noun, otherIds = [] } = this.#kind;
    const ids = [...searched.flatMap(({ plugins }) => plugins.map(({ id }) => id)), ...otherIds];
    const suggestion = await nearest(argument, ids);
    const help = suggestion
      ? `did you mean "${suggestion}"?`
      : `give a file, a package, or one of ${ids.join(', ')}.`;
    const broken = searched.map(({ source, failure }) =>
      failure ? ` ${source.origin} did not load. ${failure.message}` : '',
    );
    return new InputError(`There is no ${noun} "${argument}": ${help}${broken.join('')}`);
  }
}

function narrowed<Plugin extends { readonly id: string }>(
  loaded: Loaded<Plugin>,
  id: string,
): Loaded<Plugin> {
  return { ...loaded, plugins: loaded.plugins.filter((plugin) => plugin.id === id) };
}

/** For a command that takes exactly one plug-in. */
export function onlyOne<Plugin extends { readonly id: string }>(
  plugins: readonly Plugin[],
  argument: string,
  plural: 'strategies' | 'adversaries',
): Plugin {
  if (plugins.length === 1) return plugins[0];
  const choices = plugins.map(({ id }) => `${argument}#${id}`).join(', ');
  throw new InputError(`${argument} holds several ${plural}; choose one of ${choices}.`);
}

/** The rejection that the results record for a plug-in whose id is already taken. */
export function idTaken(id: string, origin: string, owner: string): Results['rejected'][number] {
  return { origin, failure: { kind: 'duplicate-id', message: `The id "${id}" is taken by ${owner}.` } };
}
