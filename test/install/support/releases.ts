import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

/**
 * The root of a copy of the package's SQL with another version, one more migration or more functions.
 * A `small` one has no other function but sieve.version(), for quick tests of the installer itself.
 */
export function makeRelease({ version = '', migration = '', functions = '', small = false }) {
  const root = temporaryFolder();
  for (const folder of ['sql', 'migrations']) {
    cpSync(path.join(projectRoot, folder), path.join(root, folder), { recursive: true });
  }
  const begin = path.join(root, 'sql/install/begin.sql');
  const list = path.join(root, 'sql/install.sql');
  if (version) edit(begin, /(?<=this_version CONSTANT .* := ')[^']+/, version);
  if (migration) {
    const name = `${String(readdirSync(path.join(root, 'migrations')).length + 1).padStart(4, '0')}_next`;
    writeFileSync(path.join(root, `migrations/${name}.sql`), `-- Up Migration\n${migration}\n`);
    edit(begin, /(?<=last_migration CONSTANT .* := ')[^']+/, name);
    const step = `\\set sieve_migration ${name}\n\\ir install/migrate.psql\n`;
    edit(list, /^\\ir core\/load.psql$/m, `${step}$&`);
  }
  writeFileSync(path.join(root, 'sql/next.sql'), `${functions}\n`);
  edit(list, /^\\ir install\/finish.sql$/m, '\\ir next.sql\n$&');
  if (small) edit(list, /(^\\ir \w+\/load.psql\n)+/m, '\\ir core/version.sql\n');
  return root;
}

export function makeSmallRelease(changes: Parameters<typeof makeRelease>[0] = {}) {
  return makeRelease({ ...changes, small: true });
}

/** A newer version with one more migration. */
export function makeNextRelease(functions = '') {
  return makeRelease({ version: NEXT_VERSION, migration: 'CREATE DOMAIN sieve.next AS integer;', functions });
}
