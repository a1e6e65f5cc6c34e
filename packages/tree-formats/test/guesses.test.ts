import { constants, deflateRawSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readTree } from '../src/index.ts';
import { bytesOf, expectRefusal, expectTree, optionsOf, outline } from './helpers.ts';

const cave = 'g(h(l,d),r(p))';
const numbered = '1(2(3,4),5(6))';
const lines = (text: string) => `${text.replaceAll(' / ', '\n')}\n`;

describe('a table without known titles is read, with a note, as', () => {
  test.each([
    ['unknown titles', 'Von;Nach / g;h / h;l / h;d / g;r / r;p', cave, /from "Von" to "Nach"/],
    ['unknown titles between spaces', 'up down / g h / h l / h d / g r / r p', cave, /"up" to "down"/],
    ['a title between spaces', 'North cave in May / g h / h l / h d / g r / r p', cave, /^Skipped 1 line/],
    ['an index without titles', '0,g,h / 1,h,l / 2,h,d / 3,g,r / 4,r,p', cave, /column 2 to column 3/],
    [
      'a numbered index over numbers',
      '1 1 2 / 2 2 3 / 3 2 4 / 4 1 5 / 5 5 6',
      numbered,
      /column 2 to column 3/,
    ],
    ['an index saved twice', ',Unnamed: 0,a,b / 0,0,1,2 / 1,1,2,3', '1(2(3))', /"a" to "b"/],
    ['an id that numbers the rows', 'id,a,b / 1,g,h / 2,h,l', 'g(h(l))', /"a" to "b"/],
    ["R's untitled row names", '"V1" "V2" / "1" 1 2 / "2" 2 3 / "3" 2 4', '1(2(3,4))', /"V1" to "V2"/],
    ['those under known titles', 'from\tto / 1\tg\th / 2\th\tl', 'g(h(l))', /row numbers/],
    ['titles that come again as an edge', '0,1 / 1,2 / 0,1', '0(1(2))', /"0" to "1"/],
    ['an edge that may be titles', '0,1 / 1,2', '0(1(2))', /data frame titles its columns so/],
    ['a row for the root', 'worker,boss / h,g / g, / l,h', 'g(h(l))', /"worker" to "boss"/],
    ['counts over lengths', '3 2 / 0 1 7 / 1 2 7', '0(1(2))', /counts of vertices/],
    ['a matrix that leads one way', '0 0 0 / 1 0 1 / 0 0 0', '1(0,2)', /adjacency matrix/],
    ['a matrix with names above', 'g,h,l / 0,2,0 / 2,0,3 / 0,3,0', 'g(h(l))', /adjacency matrix/],
    ['a matrix in two orders', ',l,h,g / g,,1, / h,1,,1 / l,,1,', 'g(h(l))', /adjacency matrix/],
    ['a matrix of numbered names', ',1,2,3 / 1,0,1,1 / 2,1,0,0 / 3,1,0,0', '1(2,3)', /adjacency matrix/],
    ['a matrix in JSON', '[[0,1,1],[1,0,0],[1,0,0]]', '0(1,2)', /adjacency matrix/],
    ['an adjacency list', 'g h r / h l d / l / d / r p / p', cave, /adjacency list/],
    ['one without its leaves', '1 2 5 / 2 3 4 / 5 6', numbered, /adjacency list/],
    ['splay shots', '1 2 5.0 090 / 2 - 1.5 010 / 2 3 4.0 180', '1(2(3))', /1 splay shot/],
  ])('%s', (_, text, expected, note) => expectTree(lines(text), expected, {}, note));
});

describe('no guess is made of', () => {
  test.each([
    ['children that count up, with lengths', '1 0 2 / 2 1 3 / 3 1 1', '1(0,2,3)'],
    ['a path that counts down', '3 2 / 2 1 / 1 0', '3(2(1(0)))'],
    ['an edge like counts that joins two parts', '4 3 / 5 3 / 2 1 / 4 2', '4(3(5),2(1))'],
    ['a star with lengths', '0 1 2 / 0 2 1 / 0 3 1', '0(1,2,3)'],
    ['lists after colons', 'g: h r / h: [l, d] / r: p', cave],
    ['lists after arrows', 'g -> h, r / h -> l, d / r -> p', cave],
    ['stations with dots', '1.1 1.2 / 1.2 1.3', '1.1(1.2(1.3))'],
    ['a dash with children', 'from,to / x,- / -,y', 'x(-(y))'],
  ])('%s', (_, text, expected) => expectTree(lines(text), expected, {}, /^$|^The root is[^\n]*$/));
});

describe('the advice in a refusal leads to the right tree for', () => {
  test.each([
    ['t.csv', 'Pipe,Bore,Up,Down / P1,9,g,h / P2,9,h,l / P3,8,h,d / P4,9,g,r / P5,8,r,p', cave],
    ['t.txt', '1 pp 2 / 2 pp 3 / 2 pp 4 / 1 pp 5 / 5 pp 6', numbered],
    ['t.sif', 'g pp h / h pp l', 'g(h(l))'],
    ['t.txt', 'g h r / h l d / r p', cave],
    ['t.mtx', '%%MatrixMarket matrix coordinate real general / % c / 3 3 2 / 1 2 .5 / 2 3 .5', '1(2(3))'],
    ['t.csv', '0,0,1 / 1,0,1 / 1,0,1 / 1,1,1', '0,0(0,1(1,1(2,1)))'],
    ['t.csv', ',0,1,2,3 / 0,0,0,100,-1 / 1,-1,0,100,-1 / 2,-1,0,-1,-1', '0,0(0,1(1,1(2,1)))'],
    ['t.txt', '1.5 2.5 / 3.5 4.5', '1.5(2.5)'],
  ])('%s: %s', async (fileName, text, expected) => {
    const { message } = await readTree(lines(text), { fileName }).catch((error) => error);
    const [advice] = /--(format|columns) \S+/.exec(message) ?? [''];
    expect(outline(await readTree(lines(text), { fileName, ...optionsOf(advice) }))).toBe(expected);
  });

  test.each([
    ['Pajek', '*Vertices 3 / 1 "a" / *Edges', '1 2 1.0 / 2 3 1.0', '1(2(3))'],
    ['TGF', '1 a / 2 b / 3 c / #', '1 2 goes to / 2 3', '1(2(3))'],
    ['DIMACS', 'c roads / p sp 3 2', 'a 1 2 7 / a 2 3 7', '1(2(3))'],
    [
      'EPANET',
      '[PIPES]',
      ';ID\tNode1\tNode2\tLength /  P1 \tg \th \t10\t12\t; /  P2 \th \tl \t5\t12\t;old',
      'g(h(l))',
    ],
  ])('the lines of %s that it says to keep', async (name, others, kept, expected) => {
    const { message } = await readTree(lines(`${others} / ${kept}`)).catch((error) => error);
    expect(message).toContain(name);
    expect(outline(await readTree(lines(kept), optionsOf(message)))).toBe(expected);
  });
});

test.each([
  ['coordinates', '-4.5 24 1.2 / -5.25 25 1.3 / 3.5 35 2', /coordinates/],
  ['rounded coordinates', '0.5 0.5 / 0.5 1.5 / 1.5 1.5 / 1.5 2.5 / 0.5 2.5', /coordinates/],
  ['named coordinates', 'name,x,y / g,0,0 / h,3,4 / l,3,0', /coordinates|--columns/],
  ['coordinates in a square', 'id,x,y,z / 1,0,0,0 / 2,1,0,0 / 3,1,1,0', /grid|coordinates/],
  ['settings', 'title: cave / size: 3 / depth: 9', /3 rows join at most 2/],
  ['whole coordinates', '120 45 / 300 87 / 12 400', /3 rows join at most 2 of their 6 names/],
  ['a matrix with a slip', '0,1,1,0 / 1,0,0,1 / 1,0,0,0 / 0,l,0,0', /grid.*matrix/],
  ['a scenario', 'version 1 / 0\tden.map\t65\t81\t61\t72\t60\t72\t1', /Moving AI scenario.*--root x=X,y=Y/],
  ['Therion', 'survey cave / centreline / 1 2 5 0 0', /Therion.*export database/],
  ['Compass', 'CAVE / SURVEY NAME: A / A1 A2 5 0 0', /Compass/],
  ['a picture of a map', 'P2 / 2 2 / 255 / 0 255 / 0 0', /picture/],
])('%s is refused', (_, text, message) => expectRefusal(bytesOf(lines(text)), message));

test("networkx's multiline list is no adjacency list", () =>
  expectRefusal("0 1\n1 {'weight': 2}\n1 0\n", /write_edgelist/, { fileName: 't.adjlist' }));

describe('--columns', () => {
  const table = lines('Leg,Down,Up,Rope (m),weight / 1,h,g,2,1 / 2,l,h,1,1');
  test.each(['Up,Down,Rope (m)', 'up, down, rope', '3,2,4', 'Up,2,4'])('may be %s', async (columns) =>
    expect(outline(await readTree(table, { columns, unit: 1 }))).toBe('g(h~1(h(l)))'),
  );
  test('overrides known titles', () => expectTree('from,to\na,b\n', 'b(a)', { columns: 'to,from' }));
  test("takes a data frame's 0 for a title", () => expectTree(',0,1\n0,g,h\n', 'g(h)', { columns: '0,1' }));
  test('finds the row of the root', () => expectTree('2,1\n1,-1\n3,2\n', '1(2(3))', { columns: '1,2' }));
  test('names keys in JSON', () =>
    expectTree('[{"a":"h","b":"g"},{"a":"g","b":null}]', 'g(h)', { columns: 'b,a' }));
  test.each([
    [table, 'Up,Side', /"Up" and "Side", but the table has "Leg", "Down"/],
    [table, '2,9', /numbers from 1/],
    [table, '2,2', /twice/],
    [table, 'Up', /FROM,TO or FROM,TO,LENGTH/],
    ['(a,b);', '1,2', /applies to tables.*newick/],
  ])('is refused on %j as %s', (text, columns, message) => expectRefusal(text, message, { columns }));
});

describe('a survey', () => {
  const titles = 'From,To,Length(m),Azimuth(deg)';
  const equated = (pair: string) => `# Equated stations / ${pair} / # End equated stations`;
  test('has splays to dots and to nothing', () =>
    expectTree(lines(`${titles} / 1,2,1,0 / 2,..,1,0 / 2,,1,0 / -,2,1,0`), '1(2)', {}, /3 splay shots/));
  test('equates stations by their names within a survey', () =>
    expectTree(
      lines(
        `${titles} / ${equated('2@a,1@b')} / 1@a.c,2@a.c,1,0 / 1@b.c,2@b.c,1,0 / 3@b.c,4@b.c,1,0 / ${equated('2,3')}`,
      ),
      '2@a.c(1@a.c,2@b.c(4@b.c))',
      { root: '1@b.c' },
      /^Merged 2 pairs/,
    ));
});

test('extended SWC is known by its content', () =>
  expectTree('1 1 0 0 0 1 -1 0 0 0\n2 1 0 0 1 1 1 0 0 0\n3 1 0 1 1 1 1 0 0 0\n', '1(2,3)'));

test('GML names the letters of Latin-1', () =>
  expectTree('graph [ node [ id 1 label "&iexcl;S&uuml;d&yuml;&x;" ] ]', '¡Südÿ&x;'));

describe('gzip', () => {
  const packed = gzipSync('1 1 0 0 0 1 -1 0\n2 1 0 0 1 1 1 0\n');
  test('is unpacked, and the extension before .gz counts', () =>
    expectTree(packed, '1(2)', { fileName: 'a.swc.GZ' }));
  test('may be several members, even if one holds what looks like the start of another', () => {
    const named = Buffer.concat([
      packed.subarray(0, 10),
      Buffer.of(0x1f, 0x8b, 8, 1, 0),
      packed.subarray(10),
    ]);
    named[3] = 8;
    const members = [named, gzipSync(''), gzipSync('3 1 0 0 2 1 2 0\n')];
    return expectTree(Buffer.concat(members), '1(2(3))', { fileName: 'a.eswc.gz' });
  });
  test('with a damaged member is refused', () =>
    expectRefusal(Buffer.concat([packed.subarray(0, -1), packed]), /damaged/));
  test('that is cut short is refused', () => expectRefusal(packed.subarray(0, -6), /damaged, cut short/));
  test('is held to the limit on bytes once unpacked', async () => {
    const mebibyte = deflateRawSync(new Uint8Array(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
    const bomb = Buffer.concat([packed.subarray(0, 10), ...Array(600).fill(mebibyte)]);
    await expectRefusal(bomb, /536,870,888 bytes.*unpacks to more/);
  });
});

test.each([
  [
    'from,to,tape\ng,h,2\n',
    { unit: 2 },
    {
      format: 'csv, by its content',
      columns: 'edges from "from" to "to", by the titles on line 1',
      lengths: 'from "tape", in units of 2',
      root: '"g", the only vertex without a parent',
    },
  ],
  [
    '(a)b;',
    { fileName: 't.nwk' },
    {
      format: 'newick, by its extension',
      lengths: 'not used, so every edge costs 1',
      root: '"b", the file\'s own',
    },
  ],
])('says what it understood of %j', async (text, options, understood) =>
  expect((await readTree(text, options)).understood).toEqual(understood),
);
