import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { projectRoot } from '../../../scripts/install-script.js';

/** Runs a program and gives what it printed. A failure rejects with all of its output. */
export async function run(program: string, args: string[], { cwd = projectRoot, env = {} } = {}) {
  try {
    return await promisify(execFile)(program, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 28 });
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`, { cause: error });
  }
}

export function psql(url: string, ...args: string[]) {
  return run('psql', ['--no-psqlrc', '--dbname', url, ...args]);
}
