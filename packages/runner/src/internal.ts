// What the treemax command needs beyond the public functions. It is no promise: any release may change it.
export { filesIn, writeAtomically } from './files/files.ts';
export { describeFailure } from './isolation/protocol/failure.ts';
export { guardFiles } from './options/guard-files.ts';
export { OptionError } from './options/option-error.ts';
export {
  checkoutAround,
  installedPackage,
  ownPackage as runnerPackage,
  type Package,
  packageAt,
  packagesWithKeyword,
} from './plugins/packages.ts';
export { OFFLINE_ID, STRATEGY_KEYWORD } from './plugins/strategies.ts';

/** Loads a function's code when it is called, so that one command does not wait for another's libraries. */
function lazily<Input extends unknown[], Output>(
  load: () => Promise<(...input: Input) => Output>,
): (...input: Input) => Promise<Awaited<Output>> {
  return async (...input): Promise<Awaited<Output>> => await (await load())(...input);
}

export const certify = lazily(async () => (await import('./operations/certify.ts')).certify);
export const writeRecipe = lazily(async () => (await import('./instances/recipes.ts')).writeRecipe);
export const huntAll = lazily(async () => (await import('./operations/hunt-all.ts')).huntAll);
export const listInstances = lazily(async () => (await import('./operations/list.ts')).listInstances);
export const listStrategies = lazily(async () => (await import('./operations/list.ts')).listStrategies);
export const merge = lazily(async () => (await import('./operations/merge.ts')).merge);
export const site = lazily(async () => (await import('./operations/publish.ts')).site);
export const exportResults = lazily(async () => (await import('./operations/publish.ts')).exportResults);
export const opt = lazily(async () => (await import('./operations/opt.ts')).opt);
export const pipedWorld = lazily(async () => (await import('./drive/piped-world.ts')).pipedWorld);
export const worker = lazily(async () => (await import('./operations/worker.ts')).worker);
export const loadTree = lazily(async () => (await import('./instances/tree-argument.ts')).loadTree);
export const measureClaims = lazily(async () => (await import('./paper/claims.ts')).measureClaims);
export const bestKnown = lazily(async () => (await import('./instances/optimum.ts')).bestKnown);
export const assembleAdversaries = lazily(
  async () => (await import('./plugins/adversaries.ts')).assembleAdversaries,
);
export const acceptProof = lazily(async () => (await import('./operations/accept-proof.ts')).acceptProof);
