// Chooses the size to try next. The quick search decides a size far from the answer, but a size close to it needs the
// thorough search too. Bisection would try many close sizes, so this interpolates between the sizes tried (false position).
import type { Outcome } from '../search/known-map.ts';
import type { Scale } from './scales.ts';

export interface Probe extends Outcome {
  readonly value: number;
}

type Measure = 'covered' | 'upper';

const NOTHING: Probe = { value: 0, stops: [], covered: 0, upper: 0, isThorough: false };
/**
 * A battery is not sought much more closely than the solver can decide. These are fractions of the solver's gap between
 * routes and bound, and of the range of batteries that it left undecided.
 */
const PRECISION = { gap: 1 / 3, range: 1 / 6 };
/** As a fraction of the length that is needed. It matters on sites so large that the gap stays wide. */
const GREATEST_MARGIN = 0.0025;
/** Once so many probes in a row have fallen on one side of the answer, the next one bisects. */
const MOST_ON_ONE_SIDE = 3;

/** Narrows in on the value at which the routes become enough, and then on the one at which the bound does. `tried` has the oldest first. */
export function nextValue(tried: readonly Probe[], { varies, needed, round }: Scale): number | undefined {
  const probes = [NOTHING, ...tried].sort((a, b) => a.value - b.value);
  const enough = probes.findIndex(({ covered }) => covered >= needed);
  if (enough < 0) return undefined;
  const tooLittle = probes.findLastIndex(({ upper }) => upper < needed);
  const precision = varies === 'battery' ? PRECISION : { gap: 0, range: 0 };
  const leastSpan = precision.range * (probes[enough - 1].value - probes[tooLittle + 1].value);
  const gaps = probes.filter(({ isThorough }) => isThorough).map(({ covered, upper }) => upper - covered);
  const margin = gaps.length > 0 ? Math.min(precision.gap * Math.min(...gaps), GREATEST_MARGIN * needed) : 0;

  /** Aims one margin short of the length that is needed, and is content with a probe that is less than two short. */
  const between = (low: Probe, high: Probe, measure: Measure): number | undefined => {
    const span = high.value - low.value;
    const [from, to] = [expected(low, measure), expected(high, measure)];
    // Once all is covered the curve is flat, and a line to a point on the flat part says nothing.
    const mayBeFlat = high[measure] >= probes[probes.length - 1][measure];
    if (span <= leastSpan || (!mayBeFlat && needed - from < 2 * margin)) return undefined;
    const sides = new Set(tried.slice(-MOST_ON_ONE_SIDE).map(({ value }) => value > low.value));
    const fraction = mayBeFlat || sides.size === 1 ? 0.5 : (needed - margin - from) / (to - from);
    // A number of robots is rounded up. If the line points at `high` itself, one robot fewer settles the matter.
    const aimed = Math.min(
      round(low.value + fraction * span),
      varies === 'agents' ? high.value - 1 : high.value,
    );
    return [aimed, round(low.value + span / 2)].find((value) => low.value < value && value < high.value);
  };
  return (
    between(probes[enough - 1], probes[enough], 'covered') ??
    between(probes[tooLittle], probes[tooLittle + 1], 'upper')
  );
}

/** What a thorough search would find. After a quick one, the routes tend to be closer to the optimum than the bound is. */
function expected(probe: Probe, measure: Measure): number {
  return probe.isThorough ? probe[measure] : probe.covered + (probe.upper - probe.covered) / 4;
}
