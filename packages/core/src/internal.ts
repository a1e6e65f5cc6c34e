// Rules that treemax's own packages share. This entry point is no promise: any release may change it.

export { playsRule, refusalsOf } from './adversary.ts';
export { csv, type Field } from './csv.ts';
export { formatGuarantee, guaranteeUnder, kindOf, mean, refutes } from './guarantee.ts';
// These are public. Released versions of our own strategies import them from here.
export { Compass, FAR, nearestWalker } from './index.ts';
export { checkPlaysByRule, reachOf, resourcesOf } from './instance.ts';
export { Referee } from './referee.ts';
export { flatTurnsOf } from './run.ts';
export { counted, escapeXml, grouped, shellCommand } from './text.ts';
