import { PassThrough, Readable } from 'node:stream';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readBriefly, readFile, readSource } from './read-file.js';

const fileOf = (names: string) =>
  `id,name\n${names
    .split('|')
    .map((name, index) => `${index},${name}\n`)
    .join('')}`;
const namesIn = ({ table }) =>
  table
    .slice(1)
    .map(([, name]) => name)
    .join('|');

test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s, with or without a mark, in any chunks', async (encoding) => {
  const names = 'Zoë|東京|🙂|\ufffd';
  for (const addBOM of [true, false]) {
    for (const chunkSize of [1, 3, 1000]) {
      const file = await readFile(iconv.encode(fileOf(names), encoding, { addBOM }), {}, chunkSize);
      expect([file.table[0], namesIn(file), file.encoding]).toEqual([['id', 'name'], names, encoding]);
    }
  }
});

test('UTF-32 with its mark', async () => {
  expect(namesIn(await readFile(iconv.encode(fileOf('Zoë'), 'utf-32le', { addBOM: true })))).toBe('Zoë');
});

test.each([
  ['windows-1252', 'Café'],
  ['windows-1252', 'Müller|São Paulo|Søren|Núñez|Straße|École|à Paris'],
  ['windows-1252', '€5|“quoted”|it’s|a – b|20°C|m²|½'],
  ['windows-1252', 'été|ÅSA|Größe|Þórður'],
  ['windows-1250', 'Łódź|Gdańsk|Wrocław'],
  ['windows-1250', 'Dvořák|Plzeň|České Budějovice'],
  ['windows-1251', 'Москва|Санкт-Петербург|Новосибирск'],
  ['windows-1251', 'Иван|Пётр'],
  ['windows-1253', 'Αθήνα|Θεσσαλονίκη|Πάτρα'],
  ['windows-1254', 'İstanbul|Eskişehir|Muğla|Diyarbakır'],
  ['windows-1255', 'ירושלים|תל אביב|חיפה'],
  ['windows-1256', 'القاهرة|الرياض|بغداد'],
  ['shift_jis', '東京都|大阪府|さいたま市|ヨコハマ'],
  ['gb18030', '北京市|上海市|中国人民大学|广州'],
  ['euc-kr', '서울특별시|부산광역시|대한민국'],
  ['gb18030', '张伟|王芳|李娜'],
  ['euc-kr', '김민수|이서연'],
  ['big5', '張偉|王芳|李娜'],
  ['shift_jis', '佐藤|鈴木|高橋|田中'],
  ['windows-1251', 'яблоко|банан|Продажи|Склад|оплачен|винт'],
  ['macintosh', 'Müller|Café|São Paulo|Köln'],
  ['cp850', 'Müller|Café|São Paulo|Köln'],
])('guesses %s from %s, and says so', async (encoding, names) => {
  const file = await readFile(iconv.encode(fileOf(names), encoding));
  expect([namesIn(file), file.encoding]).toEqual([names, encoding]);
  expect(file.notes.join()).toContain('--encoding');
});

test('a short text that is everyday in several code pages shows each reading', async () => {
  const { notes } = await readFile(iconv.encode(fileOf('北京|成都'), 'gb18030'));
  expect(notes.join()).toContain('gb18030 would give "北京", "成都".');
});

test('a code page that shows only in the last byte of a long file', async () => {
  const file = await readFile(iconv.encode(`id,name\n${`1,${'x'.repeat(99)}\n`.repeat(3000)}2,Café`, 'windows-1252'));
  expect([file.table.at(-1), file.encoding]).toEqual([['2', 'Café'], 'windows-1252']);
});

test('a given encoding wins', async () => {
  expect(await readBriefly(Buffer.from('name\n\xe8as', 'latin1'), { encoding: 'cp1250' })).toBe('name / čas');
});

test.each([
  ['a stray byte in UTF-8', Buffer.concat([Buffer.from('name\nZoë\nÅsa\nCaf'), Buffer.from([0xe9, 10])]), {}, 4],
  [
    'a stray byte far down',
    Buffer.concat([Buffer.from(`${'ë'.repeat(99)}\n`.repeat(2000)), Buffer.from([0xe9, 10])]),
    {},
    2001,
  ],
  ['a wrong given encoding', Buffer.from('name\nCaf\xe9\n', 'latin1'), { encoding: 'UTF8' }, 2],
  ['half a UTF-16 character', Buffer.from('\ufeffname\n\ud83d\n', 'utf16le'), {}, 2],
  ['NUL', 'name\nfine\nbro\0ken\n', {}, 3],
])('refuses %s, with its line', async (_, contents, settings, line) => {
  await expect(readFile(contents, settings)).rejects.toMatchObject({ code: 'invalid_encoding', line });
});

test('refuses what it cannot make out', async () => {
  await expect(readFile(Buffer.from('a\n\xff\xfe\xa6\x81\xff', 'latin1'))).rejects.toThrow('--encoding');
  await expect(readFile('a\n1', { encoding: 'utf-9' })).rejects.toThrow('Unknown encoding "utf-9"');
  await expect(readFile('PK\x03\x04\x14\0')).rejects.toThrow('.xlsx');
});

test.each(['windows-1252', 'utf-16le', 'shift_jis'])(
  'a stream of strings is not decoded again as %s',
  async (encoding) => {
    const file = await readSource(Readable.from([fileOf('Zoë|東京')]), { encoding });
    expect([namesIn(file), file.notes]).toEqual(['Zoë|東京', [expect.stringContaining('encoding is not used')]]);
  },
);

test('a stream of strings may be cut inside a surrogate pair', async () => {
  expect(namesIn(await readSource(Readable.from(fileOf('🙂|a𝄞🙂b').split(''))))).toBe('🙂|a𝄞🙂b');
  for (const half of ['name\nx\ud83dy\n', 'name\nx\ude42\n', 'name\nx\ud83d']) {
    await expect(readSource(Readable.from([half]))).rejects.toMatchObject({ code: 'invalid_encoding', line: 2 });
  }
});

test('a stream that decodes for itself keeps its bytes as latin1, and has lost them as UTF-8', async () => {
  const open = (as: BufferEncoding) => new PassThrough().setEncoding(as).end(iconv.encode(fileOf('€5|Łódź'), 'cp1250'));
  expect(namesIn(await readSource(open('latin1'), { encoding: 'cp1250' }))).toBe('€5|Łódź');
  await expect(readSource(open('utf8'), { encoding: 'cp1250' })).rejects.toThrow('Pass its bytes');
  expect((await readSource(open('utf8'))).notes).toEqual([expect.stringContaining('decoded wrongly')]);
});
