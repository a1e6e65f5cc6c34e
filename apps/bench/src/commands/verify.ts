import { counted, grouped } from '@treemax/core/internal';
import type { Results } from '@treemax/results';
import { verify } from '@treemax/runner';
import type { Display, Resolved, VERIFY } from '@treemax/runner/internal/options';
import { note, print, report } from '../terminal/output.ts';

export default async function (
  options: Resolved<typeof VERIFY>,
  display: Display<typeof VERIFY>,
): Promise<void> {
  const verified = await verify(options);
  if ('certificate' in verified) {
    const { agents, budget, roundTrip, lower, upper } = verified.certificate;
    const optimum = `${roundTrip ? 'round-trip ' : ''}optimum ${lower === upper ? `is ${grouped(lower)}` : `lies between ${grouped(lower)} and ${grouped(upper)}`}`;
    const fields = { verified: true, agents, budget, roundTrip, lower, upper, optimal: lower === upper };
    report(display, fields, () => `Verified: with k = ${agents} and B = ${budget}, the ${optimum}.`);
    return;
  }
  const counts = countsOf(verified.results);
  const roundTrips = verified.roundTrips && countsOf(verified.roundTrips);
  const lines = [
    `Verified: ${inWords(counts)}.`,
    ...(roundTrips ? [`And for round trips: ${inWords(roundTrips)}.`] : []),
  ];
  report(display, { verified: true, ...counts, roundTrips }, () => lines.join('\n'));
  (display.json ? note : print)(['Not checked:', ...verified.unchecked].join('\n- '));
}

type Counts = Record<'instances' | 'runs' | 'duels', number>;

function countsOf(results: Results): Counts {
  const [runs, duels] = [[...results.runs, ...(results.unseen ?? [])], results.duels].map(
    (list) => list.filter(({ status }) => status === 'completed').length,
  );
  return { instances: results.instances.length, runs, duels };
}

function inWords({ instances, runs, duels }: Counts): string {
  return `${counted(instances, 'bracket')}, ${counted(runs, 'run')} and ${counted(duels, 'duel')}`;
}
