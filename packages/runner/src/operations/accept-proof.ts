import { InputError } from '@treemax/core';
import { guaranteeUnder } from '@treemax/core/internal';
import { type AcceptedProof, ruleOf } from '@treemax/results/internal';
import { writeAtomically } from '../files/files.ts';
import { hashOfMoves, PROOFS_FILE, readProofs } from '../plugins/proofs.ts';
import { withStrategy } from '../plugins/strategies.ts';

/** Adds the guarantee that the strategy declares to the shipped list of accepted proofs. For maintainers, in a checkout. */
export function acceptProof(
  strategy: string,
  source: string,
  rule: { readonly roundTrip: boolean },
): Promise<AcceptedProof> {
  return withStrategy(strategy, {}, async (isolate, info) => {
    const ratio = guaranteeUnder(info, rule);
    if (ratio === undefined) throw new InputError(`${info.id} declares no ${ruleOf(rule)} guarantee.`);
    const proof = {
      rule: ruleOf(rule),
      ratio,
      source,
      moves: await hashOfMoves(isolate, info.id, rule.roundTrip, {}),
    };
    const listed = readProofs();
    const proofs = [...listed.proofs, { ...proof, strategy: info.id }];
    writeAtomically(PROOFS_FILE, `${JSON.stringify({ ...listed, proofs }, null, 2)}\n`);
    return proof;
  });
}
