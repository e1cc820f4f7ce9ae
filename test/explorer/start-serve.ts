import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { projectRoot } from '../../scripts/install-script.js';

export const FROM_SOURCE = [process.execPath, '--import', 'tsx', 'bindings/cli/main.ts'];

/** Runs a command that serves, as a terminal would, and waits for the address that it prints. */
export async function startServe([program = '', ...args]: string[], { cwd = projectRoot, env = {} } = {}) {
  // Ctrl-C goes to a whole process group, and make has several processes.
  const detached = program === 'make';
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, detached, stdio: 'pipe' });
  const exit = once(child, 'close');
  const output = { stdout: [] as string[], stderr: '' };
  child.stderr.on('data', (text) => (output.stderr += text));
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      output.stdout.push(line);
      if (line.startsWith('http://')) resolve(line);
    });
    exit.then(() => reject(new Error(`It ended without an address:\n${output.stderr}`)), reject);
  });
  async function pressCtrlC() {
    if (child.exitCode === null && child.signalCode === null)
      process.kill(detached ? -child.pid! : child.pid!, 'SIGINT');
    return (await exit)[0] as number | null;
  }
  return { url, output, pressCtrlC };
}

/** Calls a route as the page does. */
export async function callApi(url: string, route: string, body?: object, headers = {}) {
  const { origin, searchParams } = new URL(url);
  const response = await fetch(`${origin}/api/${route}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${searchParams.get('token')}`, 'content-type': 'application/json', ...headers },
    body: body && JSON.stringify(body),
  });
  return { status: response.status, body: JSON.parse(await response.text()) };
}
