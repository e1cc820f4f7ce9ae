import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nameColumns } from '../../bindings/import/headings.js';
import { readBriefly, readFile } from './read-file.js';

test.each([
  ['commas', 'name,qty\nAnn,1\nBo,2\n'],
  ['no last line end', 'name,qty\nAnn,1\nBo,2'],
  ['semicolons', 'name;qty\nAnn;1\nBo;2\n'],
  ['tabs', 'name\tqty\nAnn\t1\nBo\t2\n'],
  ['bars', 'name|qty\nAnn|1\nBo|2\n'],
  ['a space after each comma', 'name, qty\nAnn, "1"\nBo, 2\n'],
  ['a sep= line', 'sep=^\r\nname^qty\r\nAnn^1\r\nBo^2\r\n'],
  ['a quoted sep= line after a mark', '\ufeff"sep=;"\nname;qty\nAnn;1\nBo;2\n'],
  ['Mac line ends', 'name,qty\rAnn,1\rBo,2\r'],
  ['mixed line ends', 'name,qty\r\nAnn,"1"\rBo,2\n'],
  ['doubled Windows line ends', 'name,qty\r\r\nAnn,1\r\r\nBo,2\r\r\n'],
  ['all cells quoted', '"name","qty"\n"Ann","1"\n"Bo","2"'],
  ['empty rows', '\n,\nname,qty\n\nAnn,1\n , \n"",""\nBo,2\n\n\n\x1a'],
  ['a title', 'Stock\nname,qty\nAnn,1\nBo,2\n'],
  ['a padded title', 'Stock,\nname,qty\nAnn,1\nBo,2\n'],
  ['a title with a comma', 'Stock, March\n\nname,qty\nAnn,1\nBo,2\n'],
  ['a title with commas', 'Stock, March 3, 2024\nname,qty\nAnn,1\nBo,2\n'],
  ['a title with commas over semicolons', 'Stock, March\nname;qty\nAnn;1\nBo;2\n'],
  ['a title with quotes', 'The "big" list\nname,qty\nAnn,1\nBo,2\n'],
  ['more titles than rows', 'Stock\nShop 4\nMarch\nDraft\n\nname,qty\nAnn,1\nBo,2\n'],
  ['facts above the header', 'Account,1234\nFrom,2024-03-01\n\nname,qty\nAnn,1\nBo,2\n'],
  ['comments', '# made by a tool, version 2\n# units: pieces\nname,qty\nAnn,1\nBo,2\n'],
  ['a delimiter after the header alone', 'name,qty,\nAnn,1\nBo,2\n'],
])('%s read as the clean file does', async (_, contents) => {
  expect(await readBriefly(contents)).toBe('name|qty / Ann|1 / Bo|2');
});

test.each([
  ['decimal commas', 'a;b\n1,5;2,5\n3,5;4,5\n', 'a|b / 1,5|2,5 / 3,5|4,5'],
  ['a comma in every line', 'item;price, EUR\nnut;1,5\n', 'item|price, EUR / nut|1,5'],
  ['semicolons inside cells', 'id,tags\n1,a;b;c\n2,d;e;f\n', 'id|tags / 1|a;b;c / 2|d;e;f'],
  ['one column', 'name\nAnn\nBo\n', 'name / Ann / Bo'],
  ['one column under a title', 'Guests\n\nage\n31\n7\n', 'age / 31 / 7'],
  ['one column with a late semicolon', 'tag\nx\ny\na;b\n', 'tag / x / y / a;b'],
  ['words in a column of numbers', 'a,b\nx,1\n\ny,n/a\nz,2\n', 'a|b / x|1 / y|n/a / z|2'],
  ['one column with a gap', 'name\n\nAnn\nBo\n', 'name / Ann / Bo'],
  ['one column of decimal commas', 'price\n1,5\n2,5\n', 'price / 1,5 / 2,5'],
  ['one column of some decimal commas', 'price\n1\n2,5\n3,5\n', 'price / 1 / 2,5 / 3,5'],
  ['one column of names', 'name\nSmith, Jo\nDoe, Al\n', 'name / Smith, Jo / Doe, Al'],
  ['one column with a stray comma', 'note\nhi\nwell, no\nbye\n', 'note / hi / well, no / bye'],
  ['padded cells', 'a, b, c\n1,  "x, y",z\n2, " u",\n', 'a|b|c / 1|x, y|z / 2| u|'],
  ['a stray space in the header', 'a,b, c\n1, x,y\n', 'a|b| c / 1| x|y'],
  ['only a header', 'a,b\n', 'a|b'],
  ['a blank first heading', ',value\n0,x\n1,y\n', '|value / 0|x / 1|y'],
  ['a blank last heading over text', 'name,\nAnn,Oslo\nBo,Rome\n', 'name| / Ann|Oslo / Bo|Rome'],
  ['mostly blank headings', 'a,,\n1,2,3\n4,5,6\n', 'a|| / 1|2|3 / 4|5|6'],
  ['a blank heading over text', 'a,,c\nx,y,z\nu,v,w\n', 'a||c / x|y|z / u|v|w'],
  ['a title over a blank heading', 'List\n\na,,c\n1,2,3\n', 'a||c / 1|2|3'],
  ['a padded title over text', 'List,,\na,b,c\nx,y,z\n', 'a|b|c / x|y|z'],
  ['a padded title over two columns of text', 'Our guest list,\na,b\nx,y\n', 'a|b / x|y'],
  ['a gap in rows of text', 'a,b\nx,y\n\nu,v\ns,t\n', 'a|b / x|y / u|v / s|t'],
  ['years as headings', 'Sales\nland,2019,2020\nOz,1,2\n', 'land|2019|2020 / Oz|1|2'],
  ['dates as headings', 'land,1/22/20\nOz,1\n', 'land|1/22/20 / Oz|1'],
  ['no header', 'Ann,7,2024-01-02\nBo,3,2024-01-03\n', '|| / Ann|7|2024-01-02 / Bo|3|2024-01-03'],
  ['a delimiter after every row', 'a,b\n1,2,\n3,4,\n', 'a|b| / 1|2| / 3|4|'],
  [
    'quotes and line breaks',
    'a,b\r\n"x\r\n\r\ny","say ""hi"""\r\n5" nail, z \r\n',
    'a|b / x\n\ny|say "hi" / 5" nail| z ',
  ],
])('%s', async (_, contents, expected) => {
  expect(await readBriefly(contents)).toBe(expected);
});

test('settings win over detection', async () => {
  expect(await readBriefly('a;b,c\n1;2,3\n', { delimiter: ',' })).toBe('a;b|c / 1;2|3');
  expect(await readBriefly('"x,y\n\na,b\n1,2\n', { headerRow: 3 })).toBe('a|b / 1|2');
  expect(await readBriefly('size,10\nS,1\n', { headerRow: 1 })).toBe('size|10 / S|1');
  expect(await readBriefly('a,b\nc,d\n', { headerRow: 0 })).toBe('| / a|b / c|d');
});

test('a total is kept, and pointed out', async () => {
  expect(await readFile('item,qty\nnut,1\nTotal,1\n')).toMatchObject({
    rowCount: 2,
    notes: [expect.stringContaining('Line 3')],
  });
});

test.each([
  ['name,town\nAnn,Oslo\n\ufeffname,town\nBo,Rome\n', 3, /^Line 3 repeats the header/],
  ['a,b\nx,y\na,b\nu,v\na,b\n', 4, /^2 lines repeat the header, first line 3/],
  ['name,qty,day\nAnn,1,2024-01-02\n,,\nSource: our shop,,\n', 2, /^Line 4 looks like a footnote/],
])('a doubtful row is pointed out: %j', async (contents, rowCount, note) => {
  expect(await readFile(contents)).toMatchObject({ rowCount, notes: [expect.stringMatching(note)] });
});

test.each([
  'name,qty\nAnn,1\nBo,\n',
  'name,qty\nAnn,1\n\nBo,2\n',
  'land,2019,2020,all\nOz,1,2,3\n',
  'name\nAnn\n\nname\n',
])('a plain file has no note on a line: %j', async (contents) => {
  expect((await readFile(contents)).notes.join()).not.toMatch(/line/i);
});

test('reports each skipped line by its number in the file', async () => {
  expect(await readFile('sep=;\nStock;\n;\na;b\n"x\ny";1\n\nz;2\n')).toMatchObject({
    delimiter: ';',
    headerRow: 4,
    rowCount: 2,
    skippedCount: 4,
    skipped: [
      { line: 1, reason: 'separator' },
      { line: 2, reason: 'title', text: 'Stock;' },
      { line: 3, reason: 'empty' },
      { line: 7, reason: 'empty' },
    ],
  });
});

test.each([
  ['a short row', 'a,b,c\n1,2,3\n4,5\n', 'ragged_row', 3],
  ['a long row', 'a,b\n1,2\n3,4,5\n6,7\n', 'ragged_row', 3],
  ['a long row that ends in an empty cell', 'a,b\nx,y\nDoe, Al,\n', 'ragged_row', 3],
  ['a long first row', 'a,b\n1,2,3\n4,5\n', 'ragged_row', 2],
  ['a long first row of text', 'a,b\nx,y,z\nu,v\n', 'ragged_row', 2],
  ['a short first row', 'a,b,c\nx,y\nu,v,w\n', 'ragged_row', 2],
  ['a header that lacks a heading', 'a,b\n1,2,3\n4,5,6\n', 'ragged_row', 2],
  ['a header that lacks a heading over text', 'a,b\nx,y,z\nu,v,w\n', 'ragged_row', 2],
  ['only short rows', 'a,b\n1\n2\n3\n', 'ragged_row', 2],
  ['a row after line breaks in cells', 'a,b\r\n"x\r\ny\r\nz",1\r\n2\r\n', 'ragged_row', 5],
  ['a row far down', `a,b\n${`"x\n${'y'.repeat(99)}",1\n`.repeat(3000)}2\n`, 'ragged_row', 6002],
  ['an open quote', 'a,b\n1,2\n3,"x\n4,y\n', 'broken_quote', 3],
  ['an open quote that a later cell seems to close', 'a,b\n1,"x\n2,"y"\n3,z\n', 'broken_quote', 2],
  ['an open quote in the header', '"a,b\n1,2\n', 'broken_quote', 1],
  ['text after a closing quote', 'a,b\n1,"x"y\n', 'broken_quote', 2],
  ['nothing', '', 'empty_file', undefined],
  ['only empty rows', '\ufeff\n,,\n', 'empty_file', undefined],
])('refuses %s', async (_, contents, code, line) => {
  await expect(readFile(contents)).rejects.toMatchObject({ name: 'SieveError', code, line });
});

test('any table reads back, however it is written and cut into chunks', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;\t|"\n\\é🙂'), maxLength: 6 });
  const rows = fc.array(fc.tuple(cell, cell), { maxLength: 8 });
  const delimiters = fc.constantFrom(',', ';', '\t', '|');
  const lineEnds = fc.constantFrom('\n', '\r\n', '\r');
  // The database would take seconds over so many new cells.
  const findNumbers = async (cells: string[]) => cells.map((cell) => (/^\d+$/.test(cell) ? 'number' : 'text'));
  await fc.assert(
    fc.asyncProperty(
      rows,
      delimiters,
      lineEnds,
      fc.integer({ min: 1, max: 40 }),
      async (cells, delimiter, end, size) => {
        const table = [['id', 'one', 'two'], ...cells.map((pair, index) => [String(index), ...pair])];
        const quote = (text: string) =>
          /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
        const text = table.map((row) => `${row.map(quote).join(delimiter)}\n`).join('');
        expect((await readFile(text.replaceAll('\n', end), {}, size, findNumbers)).table).toEqual(table);
      },
    ),
    { seed: 20, numRuns: 300 },
  );
});

test('every column gets a name of its own that PostgreSQL keeps whole', () => {
  const long = 'é'.repeat(40);
  const headings = ['a', 'a', 'a_2', '', 'column_4', ' Unit\nprice\u00a0', 'xmin', `${long}1`, `${long}2`, 'A'];
  const columns = nameColumns(headings);
  expect(columns.map(({ name }) => name)).toEqual([
    ...['a', 'a_3', 'a_2', 'column_4_2', 'column_4', 'Unit price', 'xmin_2'],
    ...['é'.repeat(31), `${'é'.repeat(30)}_2`, 'A'],
  ]);
  expect(columns.map(({ notes }) => notes.length)).toEqual([0, 1, 0, 1, 0, 0, 1, 1, 1, 0]);
});

test.each([
  ['Where,,Values\ncity,seen,n\nOslo,2021-03-24,1\n', 'city|seen|n / Oslo|2021-03-24|1'],
  ['Author:,Bo\nTopic:,nuts\n\nitem,qty\nnut,2\nbolt,5\n', 'item|qty / nut|2 / bolt|5'],
  ['Name:,Town\nBo,Oslo\nAl,Rome\n', 'Name:|Town / Bo|Oslo / Al|Rome'],
  ['id,,qty\nnut,x,n/a\nbolt,y,5\n', 'id||qty / nut|x|n/a / bolt|y|5'],
])('tells labels above the header from the header: %j', async (contents, table) => {
  expect(await readBriefly(contents)).toBe(table);
});
