// Rules that treemax's own packages share. This entry point is no promise: any release may change it.

export { playsRule, refusalsOf } from './adversary.ts';
// This and `nearestWalker` are public too. Released versions of our own strategies import them from here.
export { Compass, FAR } from './compass.ts';
export { csv, type Field } from './csv.ts';
export { formatGuarantee, guaranteeUnder, kindOf, mean, refutes } from './guarantee.ts';
export { checkPlaysByRule, reachOf, resourcesOf } from './instance.ts';
export { nearestWalker } from './nearest-first.ts';
export { isParameterValue, PARAMETER_NAME, parametersOf } from './parameters.ts';
export { Referee } from './referee.ts';
export { flatTurnsOf, routesFrom } from './run.ts';
export { counted, escapeXml, grouped, shellCommand } from './text.ts';
export { type Allocate, treeAround } from './tree.ts';
