import { execFileSync } from 'node:child_process';
import { projectRoot } from '../../../scripts/install-script.js';

function git(...args: string[]) {
  return execFileSync('git', args, { cwd: projectRoot, maxBuffer: 1 << 28 });
}

export function readAt(commit: string, file: string) {
  return git('show', `${commit}:${file}`).toString();
}

/** The files under a folder, relative to it. */
export function listAt(commit: string, folder: string) {
  return git('ls-tree', '-r', '--name-only', '--full-tree', `${commit}:${folder}`).toString().trim().split('\n');
}

export function extractAt(commit: string, folders: string[], destination: string) {
  execFileSync('tar', ['-xf', '-'], { cwd: destination, input: git('archive', commit, ...folders) });
}
