import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../../../scripts/install-script.js';
import { run } from './programs.js';

export const tool = (name: string) => path.join(projectRoot, 'node_modules/.bin', name);

const { exports } = JSON.parse(readFileSync(path.join(projectRoot, 'package.json'), 'utf8'));

/** The package's modules: the name after `pg-sieve/`, and the file in bindings/ without its extension. */
export const ENTRY_POINTS = Object.entries<{ import?: string }>(exports).flatMap(([name, files]) =>
  files.import ? [{ name: path.posix.normalize(name), file: files.import.replace(/^.*?esm\/|\.js$/g, '') }] : [],
);

/** Makes a repository of the working tree, so that a test sees what is not committed yet, and packs it. */
export async function packWorkingTree(repository: string, tarball: string) {
  const listed = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listed.stdout.split('\0').filter((file) => file && existsSync(path.join(projectRoot, file)))) {
    cpSync(path.join(projectRoot, file), path.join(repository, file));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Test']]) {
    await run('git', args, { cwd: repository });
  }
  symlinkSync(path.join(projectRoot, 'node_modules'), path.join(repository, 'node_modules'));
  const packed = await run('npm', ['pack', '--silent'], { cwd: repository });
  cpSync(path.join(repository, packed.stdout.trim()), tarball);
}
