import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import type { RejectedRow } from '../../bindings/index.js';
import { readBriefly, readFile } from './read-file.js';

const DATED = 'day,item,sum\n2024-03-04,Rent,-800.00\n2024-03-05,Pay,2000.00\n';
const NAMED = 'name,town,age\nAnn,Oslo,31\nBo,Rome,7\n';
const LONG = `id\tnote\n${'1\tsome plain words that fill the first sample\n'.repeat(4000)}`;

test.each([
  [DATED, '\nExported by our shop'],
  [DATED, 'Generated on 6 March 2024\n'],
  [DATED, '\nClosing balance,1200.00\n'],
  [DATED, 'Total,1200.00\n'],
  [DATED, '(2 rows)\n'],
  [DATED, ',,\nAll figures are rounded.,,\nSource: our shop,,\n'],
  [DATED, '\nFootnotes:\n1,"Figures are rounded, and may\nnot add up."\n\nHow to cite: our shop, 2024, page 3\n'],
  [NAMED, '\nSource: our shop\n'],
  [NAMED, '\nData are provisional, and may change\n'],
  [NAMED, '\n(2 rows affected)\n'],
])('a footer is skipped and reported: %#', async (table, footer) => {
  const { rowCount, skipped } = await readFile(table + footer);
  const text = skipped.filter(({ reason }) => reason === 'footer').map(({ text }) => text);
  expect([rowCount, text.join('\n')]).toEqual([2, footer.replace(/^,*\n/gm, '').trimEnd()]);
});

test.each([
  [DATED, '2024-03-06,Te'],
  [DATED, '2024-0'],
  [DATED, 'Wed 6 Mar'],
  [DATED, '\n2024-03-06,Tea\n'],
  [DATED, '2024-03-06,"Tea and'],
  [DATED, '\nSection B\n2024-03-06,Tea,1\n'],
  [DATED, '\nweek,visits\n1,20\n2,30\n'],
  [NAMED, 'Cy Young Jr'],
  [NAMED, 'Cy,Bern\n'],
  [NAMED, '\nCy\n'],
  ['id,note\n1,fine\n2,one line\n', 'and its second half\n'],
  ['a,b,\n1,20,\n', '3,4'],
  ['a\tb\n1\tx\n', '2\t"cut he'],
])('what may be data, or a file that was cut off, is refused: %#', async (table, rest) => {
  await expect(readFile(table + rest)).rejects.toThrow(/^The row at line [345] .*\(--/);
});

test('no cut in the last row passes unnoticed while a cell is missing', async () => {
  for (const [table, last] of [
    [DATED, '2024-03-06,"Tea, green"'],
    [NAMED, 'Source: Total Recall,New York'],
  ]) {
    for (let length = 1; length <= last!.length; length++) {
      await expect(readFile(table + last!.slice(0, length))).rejects.toMatchObject({ line: 4 });
    }
  }
});

test.each([
  ['comments', '# tool\na,b,c\n1,2,3\n# say "hi, you\n#checked by Bo\n4,5,6\n# end', 'a|b|c / 1|2|3 / 4|5|6'],
  [
    'a comment as wide as the table',
    '# tool\na,b\n1,2\n# so far, good\n3,4\n5,6\n7,8\n',
    'a|b / 1|2 / 3|4 / 5|6 / 7|8',
  ],
  ['data that starts with #', 'tag,n\n#ff0000,1\n# of nuts,2\n#3,3\n', 'tag|n / #ff0000|1 / # of nuts|2 / #3|3'],
  ['a column of tags', 'tag\n#one\n# two\n', 'tag / #one / # two'],
  ['the footer of no rows', 'a,b\n(0 rows)\n', 'a|b'],
  ['a block of Markdown', '```csv\na,b\n1,x\n```\n', 'a|b / 1|x'],
  ['a # inside quotes', 'a,b\n1,"x\n# y"\n', 'a|b / 1|x\n# y'],
  ['a delimiter after some rows', 'a,b\n1,x,\n2,y\n3,z,,\n', 'a|b / 1|x / 2|y / 3|z'],
  ['and after the header', 'a,b,\n1,x,\n2,y\n', 'a|b| / 1|x| / 2|y|'],
  ['a header that comes again', 'a,b\n1,x\n\ufeffa,b\n2,y\n', 'a|b / 1|x / 2|y'],
  ['quotes in unquoted TSV', 'a\tb\n1\t"Big" Al\n2\t"Jo"\n', 'a|b / 1|"Big" Al / 2|"Jo"'],
  ['an open quote in unquoted TSV', 'a\tb\n1\t"Tis\n2\tx\n', 'a|b / 1|"Tis / 2|x'],
  ['quoted TSV', 'a\tb\n1\t"x\ty ""z"""\n', 'a|b / 1|x\ty "z"'],
  ['escaped quotes', 'a,b\n1,"a \\"b\\" C:\\new"\n2,"5\\""\n', 'a|b / 1|a "b" C:\\new / 2|5"'],
  ['a dump of MySQL', 'a,b\n1,"x\\\\"\n2,"\\"y\\"\\\nz"\n3,\\N\n', 'a|b / 1|x\\ / 2|"y"\nz / 3|'],
  ['a dump of PostgreSQL', 'a\tb\n1\t"x\\ty\\\\\n2\t\\N\n\\.\n', 'a|b / 1|"x\ty\\ / 2|'],
  ['paths', 'a,b\n"C:\\dir\\",\\\\host\\new\n"D:\\",C:\\temp\n', 'a|b / C:\\dir\\|\\\\host\\new / D:\\|C:\\temp'],
  ['JSON in quotes', 'a,b\n1,"{""q"": ""\\""x\\""""}"\n', 'a|b / 1|{"q": "\\"x\\""}'],
])('reads %s', async (_, contents, expected) => {
  expect(await readBriefly(contents)).toBe(expected);
});

test('the quoting is found where the first quote comes, however far down', async () => {
  expect((await readFile(`${LONG}2\t"Big" Al\n`)).table.at(-1)).toEqual(['2', '"Big" Al']);
  expect((await readFile(`${LONG}2\t\\N\n`)).values.at(-1)).toEqual(['2', null]);
});

test.each([
  [{ quote: 'none' }, 'a,b\n1,"\n2,"\n', 'a|b / 1|" / 2|"'],
  [{ quote: "'" }, "a,b\n1,'x, ''y'' \"z'\n", "a|b / 1|x, 'y' \"z"],
  [{ escape: '^' }, 'a,b\n1,x^,y^^n^n\n', 'a|b / 1|x,y^n^n'],
  [{ escape: 'none' }, 'a,b\n1,\\N\n', 'a|b / 1|\\N'],
  [{ comment: '//' }, '// a,"b\na,b\n// 1,2\n3,4\n', 'a|b / 3|4'],
  [{ skipLines: '2, 5-' }, 'a,b\nkg,m\n1,2\n3,4\n5\n6,7\n', 'a|b / 1|2 / 3|4'],
  [{ skipLines: '3' }, 'a,b\n1,2\n3,"x\n4,5\n', 'a|b / 1|2 / 4|5'],
  [{ padRows: true }, 'a,b,c\n1\n2,x\n3,y,z\n\nSource: our shop\n', 'a|b|c / 1|| / 2|x| / 3|y|z'],
  [{ delimiter: ' ' }, '  a    b\n  1  2.5\n 10 12.5\n', 'a|b / 1|2.5 / 10|12.5'],
])('with %j', async (settings, contents, expected) => {
  expect(await readBriefly(contents, settings)).toBe(expected);
});

test.each([
  ['a\tb\tn\nx\t"\t1\ny\t"\t2\nz\tw\t3\n', /^Line 2 has a quote that takes in the next line.*--quote none/],
  ['a,b\n1,x\n# y,z\n', /^Line 3 starts with #.*--comment/],
  ['a,b\n1,\\N\n', /\\N as NULL.*--escape none/],
  ['day,text,sum\n2024-01-02,Rent,5\n2024-01-03,Pay,6\nClosing balance,,11\n', /total.*--skip-lines 4/],
  ["'a','b'\n1,'x'\n", /--quote "'"/],
])('a note names the flag: %j', async (contents, note) => {
  expect((await readFile(contents)).notes).toEqual([expect.stringMatching(note)]);
});

test.each([
  ['quotes only where needed', 'n,a,b\n1,,""\n', [null, '']],
  ['quotes everywhere', '"n","a","b"\n"1",,""\n', [null, null]],
  ['\\N for NULL', 'n,a,b\n1,\\N,\n', [null, '']],
  ['semicolons', 'n;a;b\n1;;""\n', [null, null]],
  ['CRLF between rows', `n,a,b\r\n1,"'=1",""\r\n`, ["'=1", null]],
  ['a title', 'Stock\n\nn,a,b\n1,"x\r\ny",""\n', ['x\ny', null]],
  ['a blank heading', 'n,a,\n1,x,""\n', ['x', null]],
  ['a bare cell that an export would quote', 'n,a,b\n1,x;y,""\n', ['x;y', null]],
  ['guards of an export', `n,a,b\n1,"'=1","''-5"\n`, ['=1', "'-5"]],
  ['a formula that has no guard', `n,a,b\n1,"'=1, or so",=2\n`, ["'=1, or so", '=2']],
  ['an apostrophe that an export would not add', `n,a,b\n1,"'-5","'=1"\n`, ["'-5", "'=1"]],
  ['a path beside \\N', 'n,a,b\n1,\\N,C:\\temp\n', ['\\N', 'C:\\temp']],
  ['LF between rows', 'n,a,b\n1,"x\r\ny","\rz"\n', ['x\r\ny', '\rz']],
])('the cells of a file with %s', async (_, contents, values) => {
  expect((await readFile(contents)).values).toEqual([['1', ...values]]);
});

test.each([
  ['name\nAl\n""\nBo\n', 'name / Al /  / Bo'],
  ['n\n1\n""\n2\n', 'n / 1 / 2'],
  ['name\r\nAl\r\n""\r\nBo\r\n', 'name / Al / Bo'],
  ['n,name\n1,Al\n"",""\n,\n2,Bo\n', 'n|name / 1|Al / 2|Bo'],
  ['name,town\n---,---\nAl,Rome\n', 'name|town / ---|--- / Al|Rome'],
  ['name,town\n----,----\nAl,Rome\n', 'name|town / Al|Rome'],
  ['Al,,\nBo,3,4\nCy,5,6\n', '|| / Al|| / Bo|3|4 / Cy|5|6'],
  ['Al,NA\nBo,3\nCy,NA\n', '| / Al|NA / Bo|3 / Cy|NA'],
  ['name,town,\nAl,Rome,\nBo,Oslo,4\n', 'name|town| / Al|Rome| / Bo|Oslo|4'],
  ['region,NA\nBo,3\nCy,5\n', 'region|NA / Bo|3 / Cy|5'],
])('a row with next to nothing in it: %j', async (contents, table) => {
  expect(await readBriefly(contents)).toBe(table);
});

test('rows that do not fit are set aside, but a quote left open is still refused', async () => {
  const rejected: RejectedRow[] = [];
  const onReject = (row: RejectedRow) => rejected.push(row);
  expect(await readBriefly('a,b\n1,x\n2\n3,"y"z\n4,u,v\n5,w\n', { onReject })).toBe('a|b / 1|x / 5|w');
  expect(rejected).toEqual([
    { line: 3, text: '2', reason: 'It has 1 cell, but the one at line 1 has 2.' },
    { line: 4, text: '3,"y"z', reason: 'It has a quote that is not closed where its cell ends.' },
    { line: 5, text: '4,u,v', reason: 'It has 3 cells, but the one at line 1 has 2.' },
  ]);
  await expect(readFile('a,b\n1,x\n2,"y\n', { onReject })).rejects.toMatchObject({ code: 'broken_quote', line: 3 });
});

test('short rows keep their order, however many are held back for a footer', async () => {
  const ids = Array.from({ length: 900 }, (_, index) => String(index % 7));
  const file = await readFile(`id,n\n${ids.map((id, at) => (at % 3 ? `${id},1\n` : `${id}\n`)).join('')}`, {
    padRows: true,
  });
  expect(file.values.map(([id]) => id)).toEqual(ids);
});

test('gzip is unpacked, also in several parts, and refused if it is cut off or damaged', async () => {
  const packed = Buffer.concat([
    gzipSync(Buffer.from('\ufeffa,b\n', 'utf16le')),
    gzipSync(Buffer.from('1,é\n', 'utf16le')),
  ]);
  expect((await readFile(packed, {}, 1)).table).toEqual([
    ['a', 'b'],
    ['1', 'é'],
  ]);
  await expect(readFile(gzipSync(LONG).subarray(0, -4))).rejects.toThrow('gzip file was cut off');
  await expect(readFile(gzipSync(LONG).fill(7, 40, 60))).rejects.toMatchObject({ code: 'unreadable_file' });
});
