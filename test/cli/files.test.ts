import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { runCommand } from './run-command.js';

const database = useDatabase();
const folder = mkdtempSync(path.join(tmpdir(), 'files-'));
const run = (words: string, input = '', isTTY = false) =>
  runCommand(words.replaceAll('./', `${folder}/`).split(' '), { url: database.url, input, isTTY });
const read = (name: string) => readFileSync(path.join(folder, name), 'utf8');

test('import with a key, append with rejects, and export', async () => {
  const made = await run(
    'import - --table parts --key id --null NA --null -- --percent fraction',
    'id,share,name\n1,5%,=x\n2,NA,NA\n3,--,\n',
  );
  expect(made.stdout).toContain('Imported 3 rows into parts.');
  const appended = await run(
    'import - --table parts --append --key id --rejects ./bad.csv',
    'id,share\n2,0.5\n-x,1\n4,1\n',
  );
  expect(appended.stdout).toMatch(/Imported 2 rows into parts \(1 added, 1 updated\)\.\nRejected 1 row: see .*bad.csv/);
  expect(read('bad.csv')).toMatch(/^line,reason,text\n3,"Column ""id"": .*","'-x,1"\n$/);

  expect((await run('export parts')).stdout).toBe(`id,share,name\n1,0.05,"'=x"\n2,0.5,NA\n3,,\n4,1,\n`);
  const written = await run('export parts --raw --select name --limit 1 --output ./out.csv', '', true);
  expect([read('out.csv'), written.stderr]).toEqual(['name\n=x\n', expect.stringContaining('Exporting: 1 row')]);
});

test('a failure leaves the old file whole, and no other', async () => {
  writeFileSync(path.join(folder, 'kept.csv'), 'a\n1\n');
  const before = readdirSync(folder);
  expect((await run('export pg_am --select nothing --output ./kept.csv')).code).toBe(1);
  expect((await run('import ./kept.csv --table t --rejects ./kept.csv')).stderr).toContain('would overwrite');
  expect([read('kept.csv'), readdirSync(folder)]).toEqual(['a\n1\n', before]);
});

test.each([
  ['n\n1.5\nNA\n2.5\n', 'pass --null.'],
  ['n\n5%\n7%\n', 'pass --percent.'],
  ['day;n\n24.03.2024;12.500\n25.03.2024;850\n', 'pass --decimal-separator.'],
  ['n\n1\n2\n3x\n', 'pass --type'],
])('a column of %j stays text, and the flag is named', async (input, advice) => {
  const { stdout } = await run('import - --dry-run', input);
  expect([stdout.match(/^n +(\w+)/m)?.[1], stdout]).toEqual(['text', expect.stringContaining(advice)]);
});
