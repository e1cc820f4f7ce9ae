import { expect, test } from 'vitest';
import { readBriefly, readFile } from './read-file.js';

const times = (count: number, write: (n: number) => string) =>
  Array.from({ length: count }, (_, index) => `${write(index + 1)}\n`).join('');

test.each([
  ['a late row with remarks in spare columns', 'item,n,,\nnut,1,,\nbolt,2,,\npin,ask,gone,Bo\nscrew,4,,\n', 4],
  ['the same after an empty line', 'item,n,,\nnut,1,,\nbolt,2,,\n\npin,ask,gone,Bo\nscrew,4,,\n', 4],
  ['the same over text', 'name,town,,\nAnn,Oslo,,\n\nBo,Rome,x,y\nCy,Bern,,\nDi,Graz,,\n', 4],
  ['35 rows above a fuller one', `id,n,,,\n${times(35, (n) => `p${n},${n},,,`)}all,many,a,b,c\nq,1,,,\n`, 37],
  ['no header, and words further down', 'Ann,1\nBo,2\n\nCy,ask\nDi,4\nEd,5\n', 5],
  ['no header, and sparse rows first', '1,,\n2,,\n3,x,y\n4,u,v\n', 4],
  ['sparse rows below a sparse header', 'name,,\nAnn,,\nBo,x,1\nCy,y,2\n', 3],
])('no row is lost as a title: %s', async (_, contents, rowCount) => {
  const file = await readFile(contents);
  expect([file.rowCount, file.skipped.filter(({ reason }) => reason !== 'empty')]).toEqual([rowCount, []]);
});

test('a smaller table above is no title', async () => {
  const contents = `day,n\n${times(4, (n) => `2024-01-0${n},${n}`)}\nitem,qty,price\n${times(9, (n) => `p,${n},2`)}`;
  await expect(readFile(contents)).rejects.toThrow(/line 7 .*--skip-lines.*--header-row/);
  expect((await readFile(contents, { headerRow: 7 })).rowCount).toBe(9);
  expect((await readFile(contents, { headerRow: 1, skipLines: '7-' })).rowCount).toBe(4);
});

test.each([
  ['exponents', '1.0e-03,2.5e+01\n2.0e-03,2.6e+01\n'],
  ['one row', '2024-05-06,Tea Room,-3.20\n'],
  ['named months', '3 Mar 2024,Tea\n14 Apr 2024,Jam\n'],
  ['addresses', 'Ann,ann@example.org\nBo,bo@example.org\n'],
  ['uuids', '0a1b2c3d-0000-4000-8000-000000000001,x\n0a1b2c3d-0000-4000-8000-000000000002,y\n'],
  ['booleans', 'Ann,true\nBo,false\n'],
  ['amounts', 'Ann,CHF 5.50\nBo,CHF 7\n'],
  ['years of birth', 'Ann,1987\nBo,1990\nCy,2001\n'],
  ['a number like a year', 'Ann,2000\nBo,1500\nCy,3100\n'],
  ['zeros and ones', '0,1\n1,1\n0,0\n'],
  ['a marker', 'Ann,n/a,2024-01-02\nBo,3,2024-01-03\n'],
  ['a word beside a date', 'Ann,ask,2024-01-02\nBo,3,2024-01-03\n'],
  ['a marker further down', 'Ann,1\nBo,NA\nCy,3\n'],
  ['codes', 'A-1001,Tea\nA-1002,Jam\n'],
  ['IP addresses', '10.0.0.1,up\n10.0.12.7,down\n'],
  ['text that comes again', 'Ann,Oslo\nBo,Rome\nCy,Oslo\n'],
])('the first row is data: %s', async (_, contents) => {
  expect(await readFile(contents)).toMatchObject({
    headerRow: 0,
    rowCount: contents.split('\n').length - 1,
    notes: [expect.stringContaining('--header-row 1')],
  });
});

test.each([
  ['years', 'land,2019,2020\nOz,2000,7\nUr,3,4\n', undefined],
  ['the numbers of pandas', ',0,1\n0,2.5,3\n1,4.5,7\n', undefined],
  ['age groups', 'land,0-14,15-64,65+\nOz,1,2,3\n', undefined],
  ['terms', 'day,1 month,10 years\n2024-01-02,1.5,2.5\n', undefined],
  ['letters that are also booleans', 'x,y,n\n1,2,3\n', undefined],
  ['one year', 'land,2019\nOz,1\nUr,2\n', /partly like data/],
  ['wavelengths', 'id,400.5,401.5\n1,0.3,0.2\n2,0.1,0.4\n', /partly like data/],
  ['words over words', 'name,town\nAnn,Oslo\nBo,Rome\n', /header is a guess.*--header-row 0/],
])('the first row is the header: %s', async (_, contents, note) => {
  expect(await readFile(contents)).toMatchObject({ headerRow: 1, notes: note ? [expect.stringMatching(note)] : [] });
});

test.each([
  ['many comments', `${times(300, (n) => `# remark ${n}`)}a,b\n1,2\n`, 'a|b / 1|2'],
  ['a comment as wide as the table', '# tool,v2\na,b\n1,2\n', 'a|b / 1|2'],
  ['a header behind #', '# made by a tool\n# x,y\n1,2\n', '# x|y / 1|2'],
  ['comments above one column', '# made by a tool\nname\nAnn\n', 'name / Ann'],
  ['facts above months', 'Unit,tons\n\nland,2024-01-31,2024-02-29\nOz,1,2\n', 'land|2024-01-31|2024-02-29 / Oz|1|2'],
  [
    'a title above rows without a header',
    'Stock\nnut,1,2024-01-02\npin,2,2024-01-03\n',
    '|| / nut|1|2024-01-02 / pin|2|2024-01-03',
  ],
  ['a title above a blank first heading', 'Stock,,\n,,\n,n,m\nnut,1,2\n', '|n|m / nut|1|2'],
  ['the rule of psql', ' a | b \n---+---\n 1 | 2\n(1 row)\n', 'a |b  / 1 |2'],
  ['commas in the first of two cells', 'a,b,c,d,e\tn\nv,w,x,y,z\t1\n', 'a,b,c,d,e|n / v,w,x,y,z|1'],
  ["R's names of rows", '"x","y"\n"Ann",1,2\n"Bo",3,4\n', '|x|y / Ann|1|2 / Bo|3|4'],
  ['the same over one column', '"x"\t"y"\n"1"\t"a"\t"b"\n', '|x|y / 1|a|b'],
  ['the same for a vector', '"x"\n"1"\t4.5\n"2"\t5.5\n', '|x / 1|4.5 / 2|5.5'],
  ['the same without quotes', 's1\ts2\nTP53\t10\t20\nEGFR\t30\t40\n', '|s1|s2 / TP53|10|20 / EGFR|30|40'],
])('%s', async (_, contents, expected) => {
  expect(await readBriefly(contents)).toBe(expected);
});

test('a header that is one cell short is refused where a comma may have split a cell', async () => {
  const contents = 'item,price\nnut,1,5\nbolt,2,25\n';
  await expect(readFile(contents)).rejects.toThrow('--row-names');
  expect(await readBriefly(contents, { rowNames: true })).toBe('|item|price / nut|1|5 / bolt|2|25');
});
