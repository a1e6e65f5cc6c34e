import { fitToBattery } from '../routes/fit.ts';
import { type Outcome, type SearchOptions, searchKnownMap } from '../search/known-map.ts';
import { simpleBound } from '../search/upper-bound.ts';
import { missionOf } from '../site/mission.ts';
import type { Site } from '../site/site.ts';
import { nextValue, type Probe } from './next-value.ts';
import type { Scale } from './scales.ts';

/** What was learnt at one value, in ticks. */
export interface Sample extends Pick<Outcome, 'covered' | 'upper'> {
  readonly value: number;
  /** What was found at this value alone. A plan for the value carries on from it. */
  readonly outcome?: Outcome;
}

/** How many evenly spaced values are sampled, to show how coverage grows. */
const CURVE_POINTS = 10;

/**
 * Searches for the least value at which routes are found, and for the greatest that the bound rules out. The optimum
 * never falls as the fleet grows, so each sample's routes also hold for greater values, and its bound for smaller ones.
 */
export async function sampleKnownMap(site: Site, scale: Scale, options: SearchOptions): Promise<Sample[]> {
  const { needed, first, last, round } = scale;
  const probes = new Map<number, Probe>();
  const enough = ({ covered }: Outcome): boolean => covered >= needed;
  const suffices = (outcome: Outcome): boolean => enough(outcome) || outcome.upper < needed;
  const probe = async (value: number): Promise<Outcome> => {
    const outcome =
      probes.get(value) ??
      (await searchKnownMap(missionOf(site, scale.fleetAt(value)), options, { suffices }));
    probes.set(value, { ...outcome, value });
    return outcome;
  };
  const sorted = (): Probe[] => [...probes.values()].sort((a, b) => a.value - b.value);

  let top = first;
  while (!enough(await probe(top)) && top < last) top = Math.min(round(2 * top), last);
  const next = (): number | undefined => nextValue([...probes.values()], scale);
  for (let value = next(); value !== undefined; value = next()) await probe(value);
  const stretched = stretch(site, scale, sorted());
  if (stretched) probes.set(stretched.value, stretched);
  const least = sorted().find(enough)?.value ?? top;
  for (let point = 1; point < CURVE_POINTS; point++) await probe(round((point * least) / CURVE_POINTS));
  return sorted().map((outcome, i, all) => ({
    value: outcome.value,
    covered: Math.max(...all.slice(0, i + 1).map(({ covered }) => covered)),
    upper: Math.min(...all.slice(i).map(({ upper }) => upper)),
    outcome,
  }));
}

/**
 * The last routes that fall short may be enough with a little more battery. Fitting routes costs far less than finding
 * them, so this bisects for the least such battery below the first probe that is enough.
 */
function stretch(site: Site, { needed, round, fleetAt }: Scale, probes: readonly Probe[]): Probe | undefined {
  const enough = probes.findIndex(({ covered }) => covered >= needed);
  if (enough < 1) return undefined;
  let [low, high] = [probes[enough - 1].value, probes[enough].value];
  let least: Probe | undefined;
  for (let value = round((low + high) / 2); low < value && value < high; value = round((low + high) / 2)) {
    const mission = missionOf(site, fleetAt(value));
    const walks = fitToBattery(mission, probes[enough - 1].stops);
    if (walks.covered < needed) low = value;
    else [high, least] = [value, { ...walks, value, upper: simpleBound(mission), isThorough: false }];
  }
  return least;
}
