import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/install-script.js';
import { temporaryFolder } from '../install/support/releases.js';
import { run } from './support/programs.js';

/** Starts make as a terminal would, in a process group of its own, with an empty temporary folder. */
function startMake(...args: string[]) {
  const temporary = temporaryFolder();
  chmodSync(temporary, 0o1777);
  const env = { ...process.env, TMPDIR: temporary, DATABASE_URL: '', MAKEFLAGS: '', ONLY: '' };
  const make = spawn('make', args, { cwd: projectRoot, env, detached: true, stdio: 'ignore' });
  const exit = once(make, 'exit');

  const leftovers = async () => [
    ...readdirSync(temporary),
    ...(await run('ps', ['-A', '-ww', '-o', 'pgid=,stat=,args='])).stdout
      .split('\n')
      .filter((line) => line.includes(temporary) || new RegExp(`^ *${make.pid} +[^Z ]`).test(line)),
  ];
  const serverIsReady = () =>
    readdirSync(temporary, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('postmaster.pid'))
      .some((file) => readFileSync(path.join(temporary, file), 'utf8').includes('ready'));
  return { exit, leftovers, serverIsReady, pressCtrlC: () => process.kill(-make.pid!, 'SIGINT') };
}

test.each([['test', 'ONLY=test/api/conventions'], ['demo']])('make %s leaves nothing behind', async (...args) => {
  const make = startMake(...args);
  expect(await make.exit).toEqual([0, null]);
  expect(await make.leftovers()).toEqual([]);
});

test.each(['test', 'demo'])('make %s leaves nothing behind after Ctrl-C', async (target) => {
  const make = startMake(target);
  await expect.poll(make.serverIsReady, { timeout: 60_000 }).toBe(true);
  expect(await make.leftovers()).not.toEqual([]);
  make.pressCtrlC();
  expect(await make.exit).not.toEqual([0, null]);
  await expect.poll(make.leftovers, { timeout: 10_000 }).toEqual([]);
});
