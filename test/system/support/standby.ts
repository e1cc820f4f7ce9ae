import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { findFreePort } from '../../../bindings/embedded/server.js';
import { runSql } from '../../support/scratch-database.js';

/** A streaming hot standby of a throwaway server. Its files lie in that server's folder, so stop it first. */
export async function startStandby(primaryUrl: string) {
  const primary: string = (await runSql(primaryUrl, 'SHOW data_directory')).rows[0].data_directory;
  const standby = `${primary}-standby`;
  const { uid, gid } = statSync(primary);
  const [postgres = ''] = readFileSync(path.join(primary, 'postmaster.opts'), 'utf8').split(' "');
  const runAsOwner = (program: string, ...args: string[]) =>
    execFileSync(program, args, { uid, gid, cwd: path.dirname(primary), stdio: 'pipe' });
  const control = (data: string, ...args: string[]) =>
    runAsOwner(path.join(path.dirname(postgres), 'pg_ctl'), '-D', data, '-l', `${data}.log`, ...args);

  // The embedded binaries have no pg_basebackup, so the files are copied while the primary is down.
  control(primary, 'stop');
  runAsOwner('cp', '-Rp', primary, standby);
  control(primary, 'start');

  const url = new URL(primaryUrl);
  url.port = String(await findFreePort());
  appendFileSync(path.join(standby, 'postgresql.conf'), `port = ${url.port}\nprimary_conninfo = '${primaryUrl}'\n`);
  runAsOwner('touch', path.join(standby, 'standby.signal'));
  control(standby, 'start');
  return { url: url.href, stop: () => control(standby, 'stop', '-m', 'immediate') };
}
