import { expect, test } from 'vitest';
import { findFreePort } from '../../bindings/embedded/server.js';
import { runCommand } from './run-command.js';

test.each([
  ['--help', 'query TABLE|FILE'],
  ['query --help', '--filter JSON'],
  ['--help query', '--filter JSON'],
  ['help import', '--header-row N'],
  ['import x -h', '--dry-run'],
])('%s', async (words, text) => {
  expect(await runCommand(words.split(' '))).toEqual({ code: 0, stdout: expect.stringContaining(text), stderr: '' });
});

test('--version', async () => {
  expect((await runCommand(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  ['', 'Give a command'],
  ['instal', 'Unknown command "instal"'],
  ['install now', 'Unexpected "now"'],
  ['install --database-url=', 'must look like postgres://'],
  ['query', 'needs a TABLE or FILE'],
  ['query t --filtre {}', 'Did you mean --filter?'],
  ['query t --filter', '--filter needs a value'],
  ['query t --filter --json', '--filter needs a value'],
  ['query t --filter=', '--filter is not valid JSON'],
  ['query t --filter {a:1}', '--filter is not valid JSON'],
  ['query t --limit 1e3', 'whole number'],
  ['query t --limit 1 --limit 2', 'given twice'],
  ['query t --order -a:asc', 'two directions'],
  ['--limit 1 install', 'Unknown flag --limit'],
  ['install --database-url postgres://me@127.0.0.1:port/db', 'must look like postgres://'],
  ['query t --encoding utf-8', 'is for a file'],
  ['import f.csv', '--table NAME'],
  ['import f.csv --table t --format iso', 'Unknown flag --format'],
  ['import f.csv --table t --dry-run=false', 'takes no value'],
  ['import f.csv --table t --type zip', 'COLUMN=TYPE'],
])('refuses "%s" before it connects', async (words, text) => {
  expect(await runCommand(words.split(' ').filter(Boolean))).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(text),
  });
});

test('a missing file is not taken for a table', async () => {
  expect(await runCommand(['query', 'nowhere.csv'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no such file'),
  });
});

test('says where it could not connect, and not the password', async () => {
  const place = `127.0.0.1:${await findFreePort()}`;
  const { code, stderr } = await runCommand(['install'], { url: `postgres://me:secret@${place}/db` });
  expect([code, stderr]).toEqual([1, expect.stringContaining(`Cannot connect to PostgreSQL at ${place}`)]);
  expect(stderr).not.toContain('secret');
});
