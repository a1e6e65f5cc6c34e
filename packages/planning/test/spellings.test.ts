// One site, written in many ordinary ways, has one length. A refusal is allowed, and another number never.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSite } from './read-site.ts';

const METRES = { m: 1, ft: 0.3048, km: 1000, cm: 0.01 };
const units = fc.constantFrom(...Object.keys(METRES));
const oneOf = (words: string) => fc.constantFrom(...words.split('|'));

/** Station i + 1 lies these metres from an earlier one. */
const steps = fc.array(
  fc.record({ pick: fc.nat(), offset: fc.tuple(...[30, 30, 30].map((max) => fc.integer({ min: 2, max }))) }),
  { minLength: 3, maxLength: 7 },
);

const ways = fc.record({
  order: fc.array(fc.nat(99), { minLength: 9, maxLength: 9 }),
  delimiter: oneOf(',|;|\t'),
  unitStyle: oneOf('T_U|T (U)|T [U]|T in U'),
  unit: units,
  pointUnit: units,
  heightUnit: fc.option(units),
  bareMetres: fc.boolean(),
  ends: oneOf('from,to|Source,Target|u,v|From Station,To Station'),
  length: oneOf('length|Tape|distance|LEN|Shape_Length|slope_distance|passage length|Länge'),
  extra: oneOf('azimuth|id|width_m|weight|cost|horizontal_length|travel_time'),
  measured: oneOf('all|some|none'),
  doubled: fc.boolean(),
  name: oneOf('name|id|Station|node_id|osmid|Punkt'),
  axes: oneOf('x,y|X,Y|Easting,Northing|x_coord,y_coord|POINT_X,POINT_Y|E,N|Rechts,Hoch'),
  height: oneOf('z|elevation|Altitude|ELEV|h|depth|level|RL'),
  pointExtra: oneOf('fid|OBJECTID|id|zone_id|accuracy|height|'),
  names: oneOf('words|numbers|padded'),
  origin: fc.constantFrom([0, 0, 0], [500_000, 4_000_000, 900]),
});

function write(legs, way) {
  const points = [way.origin];
  for (const [i, { pick, offset }] of legs.entries())
    points.push(points[pick % (i + 1)].map((value, axis) => value + offset[axis]));
  const titled = (title, unit) =>
    unit === 'm' && way.bareMetres ? title : way.unitStyle.replace(/T(.*)U/, `${title}$1${unit}`);
  const inUnit = (metres, unit) =>
    (metres / METRES[unit]).toFixed(7).replace('.', way.delimiter === ';' ? ',' : '.');
  const shuffled = (items) =>
    items
      .map((item, i) => [item, way.order[i]])
      .sort((a, b) => a[1] - b[1])
      .map(([item]) => item);
  const table = (rows) => rows.map((row) => `${shuffled(row).join(way.delimiter)}\n`).join('');
  const name = (v) => (way.names === 'words' ? `S${v}` : String(v + 1));

  const width = way.measured === 'none' ? 3 : 4;
  const passages = legs.flatMap(({ pick, offset }, i) => {
    const ends = [name(pick % (i + 1)), name(i + 1)];
    const cell = (share) =>
      way.measured === 'some' && i % 2 ? '' : inUnit(share * Math.hypot(...offset), way.unit);
    const back = [...ends.toReversed(), 70 + i, cell(0.99)];
    return [[...ends, 70 + i, cell(1)], ...(way.doubled ? [back] : [])];
  });
  // Where a weight stands alone, it is the length by the manual's rule.
  const extra = width === 3 && /weight|cost/.test(way.extra) ? 'id' : way.extra;
  const header = [...way.ends.split(','), extra, titled(way.length, way.unit)];
  const heightUnit = way.heightUnit ?? way.pointUnit;
  const places = shuffled([...points.entries()]).map(([v, [x, y, z]], row) => [
    way.names === 'padded' ? name(v).padStart(3, '0') : name(v),
    inUnit(x, way.pointUnit),
    inUnit(y, way.pointUnit),
    inUnit(z, heightUnit),
    row + 1,
  ]);
  const axes = way.axes.split(',').map((axis) => titled(axis, way.pointUnit));
  return [
    table([header, ...passages].map((row) => row.slice(0, width))),
    table([[way.name, ...axes, titled(way.height, heightUnit), way.pointExtra], ...places]),
  ];
}

test('every way of writing a site gives its length or a refusal', async () => {
  const runs = { read: 0, all: 400 };
  await fc.assert(
    fc.asyncProperty(steps, ways, async (legs, way) => {
      const [survey, points] = write(legs, way);
      const result = await readSite(survey, points);
      if (result.refusal) return;
      runs.read++;
      const truth = legs.reduce((sum, { offset }) => sum + Math.hypot(...offset), 0);
      expect(result.total * METRES[result.survey.unit ?? 'm'], survey + points).toBeCloseTo(truth, 2);
    }),
    { numRuns: runs.all },
  );
  // Refusing everything would pass the property too.
  expect(runs.read).toBeGreaterThan(runs.all / 6);
});
