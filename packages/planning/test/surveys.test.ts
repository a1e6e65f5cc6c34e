import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { drawPlan, planRoutes, siteOf } from '../src/index.ts';
import { advisedBy, readSite } from './read-site.ts';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const lines = (text?: string) => text && `${text.replaceAll(' / ', '\n')}\n`;
const rows = fixture('expected.tsv').trimEnd().split('\n').slice(1);

// A row allows a total, a refusal, or either.
test.each(rows.map((row) => row.split('\t')))(
  '%s %s gives %s',
  async (fileName, points, total, refusal, message) => {
    const result = await readSite(fixture(fileName), points && fixture(points), { fileName });
    if (result.refusal) {
      expect(refusal, result.refusal).not.toBe('');
      expect(result.refusal).toMatch(new RegExp(refusal));
    } else {
      expect(result.total).toBeCloseTo(total ? Number(total) : Number.NaN, 0);
      expect(Math.abs(result.total / Number(total) - 1)).toBeLessThan(0.02);
      expect(result.told).toMatch(new RegExp(message));
    }
  },
);

// With heights, these passages are 130 long in all, and without them 10.
const LEGS = 'from,to / 1,2 / 2,3 / 2,4';
const POINTS = '1,0,0,900 / 2,3,4,900 / 3,3,4,780 / 4,6,8,900';
const spaced = (text: string) => text.replaceAll(',', ' ');
const graphml = (keys: string[], values: number[]) =>
  `<graphml>${keys.map((key) => `<key id="${key}" for="edge"/>`).join('')}<graph><edge source="a" target="b">${keys.map((key, i) => `<data key="${key}">${values[i]}</data>`).join('')}</edge></graph></graphml>`;

test.each([
  [LEGS, `Station,POINT_X,POINT_Y,POINT_Z / ${POINTS}`, 130, undefined],
  [LEGS, `pt,E (ft),N (ft),Elev (ft AMSL) / ${POINTS}`, 130, 'ft'],
  [LEGS, 'id,x_m,y_m,z_cm / 1,0,0,0 / 2,3,4,0 / 3,3,4,-12000 / 4,6,8,0', 130, 'm'],
  [LEGS, 'id;x;y;z / 1;1.000,0;0;0 / 2;1.003,0;4;0 / 3;1.003,0;4;-120 / 4;1.006,0;8;0', 130, undefined],
  [LEGS, 'id,x,y,z,unit / 1,0,0,0,ft / 2,3,4,0,ft / 3,3,4,120,ft / 4,6,8,0,ft', 130, 'ft'],
  [LEGS, `Survey of 12 May 2020 / ${spaced(`id,x,y,z / ${POINTS}`)}`, 130, undefined],
  [LEGS, '# z x y id / 900 0 0 1 / 900 3 4 2 / 780 3 4 3 / 900 6 8 4', 130, undefined],
  [
    LEGS,
    '( Easting, Northing, Altitude ) / ( 0, 0, 0 ) 1 / ( 3, 4, 0 ) 2 / ( 3, 4, 120 ) 3 / ( 6, 8, 0 ) 4',
    130,
    'm',
  ],
  [LEGS, '002 3 4 / 001 0 0 / 004 6 8 / 003 3 4', 10, undefined],
  ['from,to,length_km / 1,2,0.005 / 2,3, / 2,4,', `id,x_m,y_m,z_m / ${POINTS}`, 0.13, 'km'],
  ['from,to,length / 1,2,50 / 2,3, / 2,4,', `id,x,y,z / ${POINTS}`, 175, undefined],
  [
    'u,v,key,length / 1,2,0,120 / 2,1,0,120',
    'osmid,y,x,street_count / 1,46.5,11.35,3 / 2,46.501,11.35,1',
    120,
    undefined,
  ],
  ['# from to azimuth length_km / a b 90 3 / b c 10 4', undefined, 7, 'km'],
  ['from,to,tape_length_ft / a,b,7', undefined, 7, 'ft'],
  ['from,to,length,units / a,b,7,feet', undefined, 7, 'ft'],
  ["a b {'weight': 1, 'length_km': 7}", undefined, 7, 'km'],
  ['From,To,Tape,Clino / 1@c,2@c,7,0 / 1@c,.@c,1,0 / 2@c,.@c,1,0', undefined, 7, undefined],
  [LEGS, 'id,x,y,height,z / 1,0,0,2,0 / 2,3,4,3,0 / 3,3,4,2,120 / 4,6,8,2,0', 130, undefined],
  [LEGS, `Pt,E,N,RL / ${POINTS}`, 130, undefined],
  [LEGS, `Punkt,Rechtswert,Hochwert,Höhe / ${POINTS}`, 130, undefined],
  [LEGS, `id,x,y,z_error / ${POINTS}`, 10, undefined],
  [LEGS, 'x,y,z,radius / 0,0,0,3 / 3,4,0,1 / 3,4,120,4 / 6,8,0,2', 130, undefined],
  [LEGS, 'x,y,z,flow / 0,0,0,.5 / 3,4,0,.6 / 3,4,120,.7 / 6,8,0,.8', 130, undefined],
  ['from,to / 1,2', 'id,x,y / 1,100.12,80.25 / 2,103.12,84.25', 5, undefined],
  ['from,to / 1,2', 'id,x_m,y_m,z,z_unit / 1,0,0,0,ft / 2,0,0,100,ft', 30.48, 'm'],
  ['from,to,length,distance,plan_length / a,b,7,90,6', undefined, 7, undefined],
  ['from,to,length_m,length_ft / a,b,7,23', undefined, 7, 'm'],
  ['from,to,length / a,b,0.05', undefined, 0.05, undefined],
  ["from,to,length (') / a,b,7", undefined, 7, 'ft'],
  ['from,to,length,diameter_unit,length_unit / a,b,7,mm,ft', undefined, 7, 'ft'],
  ['from,to,length,unit / a,b,3,shale / b,c,4,chalk', undefined, 7, undefined],
])('%s with %s is %d %s long', async (survey, points, total, unit) => {
  const result = await readSite(lines(survey), lines(points));
  expect(result.refusal).toBeUndefined();
  expect([result.total, result.survey.unit]).toEqual([expect.closeTo(total, 9), unit]);
});

describe('the advice of a refusal leads to the right site', () => {
  test.each([
    [fixture('unit-column.csv'), undefined, 700],
    ['from,to,Horizontal distance,Slope distance / a,b,3,5', undefined, 5],
    ['from,to,weight,Shape_Length / a,b,1,5', undefined, 5],
    ['from,to,Shape_Leng / 1,2,8', `id,x,y,z / ${POINTS}`, 8],
    ['from,to,metres / 1,2,8', `id,x,y,z / ${POINTS}`, 8],
    [graphml(['length', 'length_m'], [0.002, 300]), undefined, 300],
    ['graph { a -- b [len=1, length_m=300] }', undefined, 300],
    ['{"nodes":[],"links":[{"source":"a","target":"b","dist":1,"length_m":300}]}', undefined, 300],
    [LEGS, `id,x,y,Kote / ${POINTS}`, 130],
    [LEGS, `id,x,y,depth / ${POINTS}`, 130],
    [LEGS, 'id,x,y,depth,height / 1,0,0,0,2 / 2,3,4,0,3 / 3,3,4,120,2 / 4,6,8,0,2', 130],
    [LEGS, 'id,x,y,z,dem / 1,0,0,0,0 / 2,3,4,0,0 / 3,3,4,0,120 / 4,6,8,0,0', 130],
    [LEGS, 'station,id,x,y / 2,1,3,4 / 1,2,0,0 / 4,3,6,8 / 3,4,3,4', 10],
  ])('by its option, for %s with %s', async (survey, points, total) => {
    const { refusal } = await readSite(lines(survey), lines(points));
    const result = await readSite(lines(survey), lines(points), advisedBy(refusal));
    expect(result).toMatchObject({ total });
  });

  test.each([
    [`Nr,Rechts,Hoch,Höhe / ${POINTS}`, 'Nr,Rechts,Hoch,Höhe'],
    [spaced(`Station Name,x,y,z / ${POINTS}`), '1,2,3,4'],
    ['0,1,2 / 0,0,900 / 3,4,900 / 3,4,780 / 6,8,900', 'row,1,2,3'],
    ['1 7 0 0 900 / 2 7 3 4 900 / 3 7 3 4 780 / 4 7 6 8 900', '1,3,4,5'],
  ])('by naming the columns of %s', async (points, coordinateColumns) => {
    expect((await readSite(lines(LEGS), lines(points))).refusal).toContain(
      '--coordinate-columns NAME,X,Y[,Z]',
    );
    expect(await readSite(lines(LEGS), lines(points), { coordinateColumns })).toMatchObject({ total: 130 });
  });

  const legs = fixture('legs.csv');
  test.each([
    [legs, fixture('blank-z.csv'), /"B" has no height/, ['3,4,\n', '3,4,900\n'], 15],
    [LEGS, `id,x,y,z / ${POINTS.replace('780', '-9999')}`, /"3" has no height/, ['-9999', '780'], 130],
    [LEGS, `id,x,y,elev_ft / ${POINTS}`, /unit in each title/, ['x,y', 'x_ft,y_ft'], 130],
    ['from,to,length_ft / 1,2,', `id,x,y,z / ${POINTS}`, /no unit/, ['x,y,z', 'x_ft,y_ft,z_ft'], 5],
    [
      'from,to,length / 1,2,0.12',
      'id,x_m,y_m / 1,0,0 / 2,120,0',
      /0.001 times/,
      ['length', 'length_km'],
      0.12,
    ],
    ['from,to / 1,2', 'id,x,y / 1,11.3,46.5 / 2,11.6,46.9', /degrees.*x_m/, ['x,y', 'x_km,y_km'], 0.5],
    ['from,to / 1,2', 'id,lat,lon / 1,11,46 / 2,12,47', /degrees/, ['to / 1,2', 'to,length / 1,2,9'], 9],
    ['from,to,length / a,b,0.003', undefined, /degrees.*length_km/, ['length', 'length_km'], 0.003],
    [
      'from,to,length / 1,2,0.5',
      'id,x,y / 1,11.3,46.5 / 2,11.6,46.9',
      /are degrees/,
      ['0.5', '50000'],
      50000,
    ],
    [
      'from,to,plan_length / a,b,3',
      undefined,
      /titled "length"/,
      ['plan_length / a,b,3', 'length / a,b,5'],
      5,
    ],
    ['from,to,length,unit / a,b,1,m / b,c,1,km', undefined, /one unit/, ['1,km', '1000,m'], 1001],
    [
      fixture('therion-equate.csv'),
      undefined,
      /"1@b.cave,3@b.cave"/,
      ['1@(null),3@(null)', '1@b.cave,3@b.cave'],
      470,
    ],
    ['from;to;length / a;b;1.200 / b;c;350', undefined, /no grouping/, ['1.200', '1200'], 1550],
    ['from,to,length / 1,2,9 / 2,1,', `id,x,y,z / ${POINTS}`, /no length.*"2" to "1"/, ['2,1,', '2,1,9'], 9],
    ['from,to,weight / 1,2,1', `id,x,y,z / ${POINTS}`, /Remove it/, [',weight / 1,2,1', ' / 1,2'], 5],
    ['1 2 / 2 3', '2 3 4 / 1 0 0 / 4 6 8', /may hold names or x/, ['4 6 8', '3 6 8'], 10],
    [LEGS, `id,x,y / ${POINTS}`, /4 values here and 3 above/, ['x,y', 'x,y,z'], 130],
  ])('by an edit, for %s with %s', async (survey, points, refusal, [before, after], total) => {
    expect((await readSite(lines(survey), lines(points))).refusal).toMatch(refusal);
    const [mended, places] = [survey, points].map((text) => lines(text?.replace(before, after)));
    expect(await readSite(mended, places)).toMatchObject({ total: expect.closeTo(total, 9) });
  });
});

test.each([
  ['from,to,length (chains) / a,b,7', undefined, /unit of the lengths/],
  ['from,to,length (100 m) / a,b,7', undefined, /unit of the lengths/],
  ['from,to,Distance (nautical miles) / a,b,7', undefined, /unit of the lengths/],
  ['from,to,length,UOM / a,b,7,chains', undefined, /"chains" is not known/],
  ['# Lengths are in feet / from,to,length / a,b,7', undefined, /"in feet"/],
  ['graph { a -- b [length=7, unit=ft] }', undefined, /"unit" leaves/],
  ['[{"from":"a","to":"b","length":7,"unit":"ft"}]', undefined, /"unit" leaves/],
  ['from,to / 1,2', 'Punkt,x,y / 1.2,3,4 / 1.1,0,0', /No column names/],
  ['from,to,length_ft,length_in / a,b,7,6', undefined, /Add up/],
  [LEGS, `Units: feet / id,x,y,z / ${POINTS}`, /unit of the coordinates/],
  ['from,to / 1,2', 'id,x,y,width,height / 1,0,0,2,2 / 2,3,4,2,9', /height of the passage/],
  ['from,to / 1,2', 'id,x,y / 1,-122.4194,37.7749 / 2,-74.0059,40.7127', /degrees/],
])('%s with %s is refused', async (survey, points, refusal) =>
  expect((await readSite(lines(survey), lines(points))).refusal).toMatch(refusal),
);

test.each([
  [LEGS, `id,x,y,height / ${POINTS}`, /"height" is taken for the elevation/],
  ['from,to / 1,2', 'id,x,y / 1,2.35,48.86 / 2,13.4,52.52', /If they are degrees/],
  [LEGS, 'id,x,y,z,Kote / 1,0,0,0,9 / 2,3,4,0,8 / 3,3,4,0,7 / 4,6,8,0,6', /heights are the same.*"Kote"/],
  ['from,to,Rope / 1,2,9', `id,x,y,z / ${POINTS}`, /"Rope" went unread/],
  [
    'from,to,length / 1,2,5 / 2,3,12 / 2,4,5',
    `id,x,y,z / ${POINTS}`,
    /shorter than the straight line.*"2" to "3"/,
  ],
])('%s with %s gets a note', async (survey, points, note) =>
  expect((await readSite(lines(survey), lines(points))).told).toMatch(note),
);

describe("a graph's own x and y", () => {
  test('place the waypoints and draw the site', async () => {
    const { survey } = await readSite(fixture('nodes-xy.graphml'));
    const plan = await planRoutes(siteOf(survey), { agents: 1, battery: 25 });
    expect(plan.routes[0].waypoints.at(-1)).toMatchObject({ x: 500015, y: 4000020 });
    expect(drawPlan(survey, plan)).toContain('>5 m</text>');
  });
  const gml = (length: string) =>
    `graph [ node [ id 1 x 10.0 y 60.0 ] node [ id 2 x 10.002 y 60.0 ] edge [ source 1 target 2 ${length} ] ]`;
  test('give the extent in metres, if they are degrees', async () =>
    expect((await readSite(gml('length 112'))).told).toMatch(/within 111\.\d+ × 0 m/));
  test('measure nothing, as they may be a layout', async () =>
    expect((await readSite(gml(''))).refusal).toContain('No passage has a length'));
});
