// Records that the maintainers have accepted the proof of a strategy's guarantee. CONTRIBUTING.md says when they do.
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { return: { type: 'boolean', default: false } },
});
const [strategy, source] = positionals;
if (positionals.length !== 2 || !existsSync(source)) {
  console.error('Give a strategy and the file that holds its proof: pnpm accept-proof ID PATH [--return]');
  process.exit(2);
}
// The built runner, as it starts other processes.
const built = new URL('../packages/runner/dist/internal.js', import.meta.url);
const { acceptProof }: typeof import('../packages/runner/src/internal.ts') = await import(built.href);
const { rule, ratio } = await acceptProof(strategy, source, { roundTrip: values.return });
console.log(`benchmarks/proofs.json now lists the ${rule} guarantee of ${ratio} for ${strategy}.`);
