import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot: string = fileURLToPath(new URL('..', import.meta.url));

/** One SQL file of the installation; `migration` is its name in the ledger if it runs only once. */
export interface InstallStep {
  file: string;
  migration?: string;
}

/** The files that `psql -f sql/install.sql` runs, in order. */
export function listInstallSteps(root: string = projectRoot, list = path.join(root, 'sql/install.sql')): InstallStep[] {
  return readFileSync(list, 'utf8')
    .split(/\r?\n/)
    .flatMap((line): InstallStep[] => {
      const migration = /^\\set sieve_migration (\S+)$/.exec(line)?.[1];
      if (migration) return [{ file: path.join(root, 'migrations', `${migration}.sql`), migration }];

      const included = /^\\ir (\S+)$/.exec(line)?.[1];
      if (!included || included === 'install/migrate.psql') return [];
      const file = path.join(path.dirname(list), included);
      return file.endsWith('.psql') ? listInstallSteps(root, file) : [{ file }];
    });
}

function renderStep({ file, migration }: InstallStep): string {
  const run = `EXECUTE $sieve_file$\n${readFileSync(file, 'utf8')}$sieve_file$;`;
  if (!migration) return run;
  return [
    `IF NOT EXISTS (SELECT FROM sieve_internal.migrations WHERE name = '${migration}') THEN`,
    run,
    `INSERT INTO sieve_internal.migrations (name, run_on) VALUES ('${migration}', now());`,
    'END IF;',
  ].join('\n');
}

/** The whole installation as one statement, which any driver can send. */
export function buildInstallScript(root: string = projectRoot): string {
  return `DO $sieve_install$\nBEGIN\n${listInstallSteps(root).map(renderStep).join('\n')}\nEND\n$sieve_install$;\n`;
}

/** The removal as one statement. */
export function buildUninstallScript(root: string = projectRoot): string {
  return readFileSync(path.join(root, 'sql/install/remove.sql'), 'utf8');
}
