import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rawJson, readJson, writeJson } from '../../bindings/json.js';
import { quoteTable } from '../../bindings/names.js';

test('writes what JSON.stringify does', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => void expect(writeJson(value)).toBe(JSON.stringify(value))),
    { seed: 1 },
  );
});

test('writes big integers and raw JSON digit for digit, and dates as moments', () => {
  expect(writeJson([2n ** 63n - 1n, rawJson('0.1000000000000000001'), new Date(0)])).toBe(
    '[9223372036854775807,0.1000000000000000001,"1970-01-01T00:00:00.000Z"]',
  );
  expect(() => rawJson('1, "scope": null')).toThrow('not valid JSON');
  const storable = String.raw`["\\u0000", "\ud83d\ude00", "😀"]`;
  expect(writeJson(rawJson(storable))).toBe(storable);
});

test('leaves out an undefined key that restricts nothing', () => {
  expect(writeJson({ after: undefined, order: [{ column: 'a', direction: undefined }] })).toBe(
    '{"order":[{"column":"a"}]}',
  );
});

test.each([
  ['/filter', { filter: undefined }],
  ['/filter/and/1', { filter: { and: [{}, undefined] } }],
  ['/filter/and/0', { filter: { and: new Array(1) } }],
  ['/filter/in/parameters', { filter: { in: { column: 'a', parameters: undefined } } }],
  ['/filter/in/parameters', { filter: { in: { column: 'a', parameters: new Set([1]) } } }],
  ['/filter/literal', { filter: { literal: NaN } }],
  ['/filter/literal', { filter: { literal: new Date('never') } }],
  ['/filter/literal', { filter: { literal: Promise.resolve(1) } }],
  ['/filter/a~1b', { filter: { 'a/b': () => 1 } }],
  ['/limit', { limit: Infinity }],
  ['/scope', { scope: undefined }],
  ['/allow_columns', { allow_columns: undefined }],
  ['/allow_relations/maker', { allow_relations: { maker: undefined } }],
])('refuses what JSON would drop or change, at %s', (path, value) => {
  expect(() => writeJson(value)).toThrow(expect.objectContaining({ name: 'SieveError', sqlstate: '22023', path }));
});

test('refuses a filter that contains itself', () => {
  const filter = { not: {} };
  filter.not = filter;
  expect(() => writeJson(filter)).toThrow(expect.objectContaining({ sqlstate: '54000', code: 'too_deep' }));
});

test('reads a number as a string only if JavaScript would round it', () => {
  const text = `[9007199254740993, -0.10000000000000000001, 1${'0'.repeat(400)}, 9007199254740991, 0.30000000000000004,
    1${'0'.repeat(30)}, 0.000000000000000000001, 1.5000000000000000, "a\\" 9007199254740993"]`;
  expect(readJson(text)).toEqual([
    ...['9007199254740993', '-0.10000000000000000001', `1${'0'.repeat(400)}`],
    ...[9007199254740991, 0.30000000000000004, 1e30, 1e-21, 1.5, 'a" 9007199254740993'],
  ]);
});

test.each([
  ['Orders', '"orders"'],
  ['shop."Orders"', '"shop"."Orders"'],
  ['"a.""b"', '"a.""b"'],
  ['Q1 sales', '"Q1 sales"'],
  ['2024', '"2024"'],
  ['ÄPFEL', '"Äpfel"'],
  [{ schema: 'A.b', name: 'x"y' }, '"A.b"."x""y"'],
])('the table %j is %s', (table, sql) => {
  expect(quoteTable(table)).toBe(sql);
});

test.each(['', 'a.b.c', 'a"b', undefined, null])('%j is no table', (table) => {
  expect(() => quoteTable(table as string)).toThrow(expect.objectContaining({ sqlstate: '22023' }));
});
