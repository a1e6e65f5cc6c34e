import { describe, expect, test } from 'vitest';
import { readTree } from '../src/index.ts';
import { addCoordinates, readNetwork, shortestPathTree } from '../src/internal.ts';

test('a network is read by the rules of a tree, with the same notes', async () => {
  const text = ',Up,Down,Tape\n0,g,h,2.5\n1,h,-,1\n2,h,l,4\n';
  const { names, passages, notes } = await readNetwork(text);
  expect([names, passages.map(({ length }) => length)]).toEqual([
    ['g', 'h', 'l'],
    [2.5, 4],
  ]);
  expect(notes).toEqual((await readTree(text, { unit: 0.5 })).notes);
});

test('its tree cuts the long way round, and the longer of parallel passages', async () =>
  expect(shortestPathTree(await readNetwork('a c 9\na b 3\na b 1\nb c 1\n')).cut).toEqual([0, 1]));

describe('coordinates', () => {
  const place = async (edges: string, points: string) =>
    (await addCoordinates(await readNetwork(edges), points)).coordinates;
  const named = 'from,to\nnorth face,pit\n';
  test.each([
    [named, 'name,x,y,z\nnorth face,1.5,2,3\npit,4,5,6\n'],
    [named, 'Altitude;Northing;Easting;Station Name\n6;5;4;pit\n3;2;1,5;"north face"\n'],
    [named, '"north face" 1.5 2 3\npit 4 5 6\n'],
    ['1 2\n', '1.5 2 3\n4 5 6\n'],
    ['0 1\n', 'x,y,z\n1.5,2,3\n4,5,6\n'],
    ['1 0\n', ',id,x,y,z\n0,1,1.5,2,3\n1,0,4,5,6\n'],
  ])('of %j may be %j', async (edges, points) =>
    expect(await place(edges, points)).toEqual([
      { x: 1.5, y: 2, z: 3 },
      { x: 4, y: 5, z: 6 },
    ]),
  );
  test('may lack z', async () =>
    expect(await place('1 2\n', '2 4 5\n1 0 1\n')).toEqual([
      { x: 0, y: 1 },
      { x: 4, y: 5 },
    ]));
  test.each([
    ['1 2 3\n4 5 6\n', /No column names the vertices/],
    ['pit 1 2 3\npit 4 5 6\n', /^Line 2: "pit" has a point already/],
    ['name,x,y\npit,1,2\nnorth face,1,\n', /^Line 3: .*no point/],
  ])('are refused as %j', (points, message) => expect(place(named, points)).rejects.toThrow(message));
});
