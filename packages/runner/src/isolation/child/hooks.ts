// Module hooks that let a lone file run from any folder, with nothing installed beside it. They come in two forms:
// older Nodes run hooks on a thread of their own, and newer ones warn of that.
import type {
  InitializeHook,
  LoadHook,
  RegisterHooksOptions,
  ResolveFnOutput,
  ResolveHook,
  ResolveHookContext,
} from 'node:module';
import type { MessagePort } from 'node:worker_threads';
import { compile, isTypeScript, meantBy } from './typescript.ts';

/** Gets the URL of each file that is imported. */
let loaded: MessagePort;

export const initialize: InitializeHook<MessagePort> = (port) => {
  loaded = port;
};

type Lookup = [specifier: string, context: ResolveHookContext];

/** Where to look for a module, and where to look if that fails. */
function lookups(specifier: string, context: ResolveHookContext): [first: Lookup, second?: Lookup] {
  const ours: Lookup = [specifier, { ...context, parentURL: import.meta.url }];
  // The referee's own copy, whichever version the strategy was installed with.
  if (specifier === '@treemax/core') return [ours];
  // So that a lone file can import any of our libraries, the runner depends on them all, even those that it never calls.
  if (specifier.startsWith('@treemax/')) return [[specifier, context], ours];
  return [[meantBy(specifier, context.parentURL), context]];
}

function loadOr<Loaded>(url: string, next: () => Loaded): Loaded | ReturnType<typeof compile> {
  if (url.startsWith('file:')) loaded.postMessage(url);
  return isTypeScript(url) ? compile(url) : next();
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const [first, second] = lookups(specifier, context);
  try {
    return await next(...first);
  } catch (error) {
    if (!second) throw error;
    return next(...second);
  }
};

export const load: LoadHook = (url, context, next) => loadOr(url, () => next(url, context));

/** Node calls these hooks for `require` too. They leave such calls alone, so that all versions of Node load and hash the same files. */
export const sameThreadHooks: RegisterHooksOptions = {
  resolve(specifier, context, next): ResolveFnOutput {
    if (isRequire(context)) return next(specifier, context);
    const [first, second] = lookups(specifier, context);
    try {
      return next(...first);
    } catch (error) {
      if (!second) throw error;
      return next(...second);
    }
  },
  load: (url, context, next) =>
    isRequire(context) ? next(url, context) : loadOr(url, () => next(url, context)),
};

const isRequire = ({ conditions }: { conditions: Iterable<string> }): boolean =>
  [...conditions].includes('require');
