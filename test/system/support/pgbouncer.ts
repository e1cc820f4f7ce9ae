import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { vi } from 'vitest';
import { findFreePort } from '../../../bindings/embedded/server.js';
import { runSql } from '../../support/scratch-database.js';

const NOBODY = 65534;

/** PgBouncer in transaction mode, in front of a server. It gives each transaction the next of its connections. */
export async function startPgBouncer(serverUrl: string) {
  const url = new URL(serverUrl);
  const port = await findFreePort();
  const folder = mkdtempSync(path.join(tmpdir(), 'pg-sieve-'));
  const settings = [
    '[databases]',
    `* = host=${url.hostname} port=${url.port || 5432}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = plain',
    'auth_file = users.txt',
    'pool_mode = transaction',
    'server_round_robin = 1',
  ];
  writeFileSync(path.join(folder, 'pgbouncer.ini'), settings.join('\n'));
  writeFileSync(path.join(folder, 'users.txt'), decodeURIComponent(`"${url.username}" "${url.password}"\n`));
  // PgBouncer does not run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(folder, NOBODY, NOBODY);

  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const bouncer = spawn('pgbouncer', ['pgbouncer.ini'], { ...user, env, cwd: folder, stdio: 'ignore' });
  const exited = once(bouncer, 'exit').finally(() => rmSync(folder, { recursive: true }));
  async function stop() {
    bouncer.kill();
    await exited;
  }

  url.host = `127.0.0.1:${port}`;
  try {
    // Three at once, so that the pool has several connections.
    await vi.waitFor(() => Promise.all([1, 2, 3].map(() => runSql(url.href, 'SELECT pg_sleep(0.5)'))), 30_000);
  } catch (error) {
    await stop();
    throw error;
  }
  return { url: url.href, stop };
}
