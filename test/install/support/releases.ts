import { appendFileSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { projectRoot } from '../../../scripts/install-script.js';

export const NEXT_VERSION = '999.0.0';

/** A folder that is removed with the test. */
export function temporaryFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'pg-sieve-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function edit(file: string, pattern: RegExp, replacement: string) {
  const text = readFileSync(file, 'utf8');
  if (!pattern.test(text)) throw new Error(`${file} does not match ${pattern}`);
  writeFileSync(file, text.replace(pattern, replacement));
}

/** The root of a copy of the package's SQL with another version, one more migration or more functions. */
export function makeRelease({ version = '', migration = '', functions = '' }) {
  const root = temporaryFolder();
  for (const folder of ['sql', 'migrations']) {
    cpSync(path.join(projectRoot, folder), path.join(root, folder), { recursive: true });
  }
  const begin = path.join(root, 'sql/install/begin.sql');
  if (version) edit(begin, /(?<=this_version CONSTANT .* := ')[^']+/, version);
  if (migration) {
    const name = `${String(readdirSync(path.join(root, 'migrations')).length + 1).padStart(4, '0')}_next`;
    writeFileSync(path.join(root, `migrations/${name}.sql`), `-- Up Migration\n${migration}\n`);
    edit(begin, /(?<=last_migration CONSTANT .* := ')[^']+/, name);
    const step = `\\set sieve_migration ${name}\n\\ir install/migrate.psql\n`;
    edit(path.join(root, 'sql/install.sql'), /^\\ir core\/load.psql$/m, `${step}$&`);
  }
  if (functions) {
    writeFileSync(path.join(root, 'sql/columns/next.sql'), `${functions}\n`);
    appendFileSync(path.join(root, 'sql/columns/load.psql'), '\\ir next.sql\n');
  }
  return root;
}

/** A newer version with one more migration. */
export function makeNextRelease(functions = '') {
  return makeRelease({ version: NEXT_VERSION, migration: 'CREATE DOMAIN sieve.next AS integer;', functions });
}
