import { stat } from 'node:fs/promises';
import { writeLine } from '../import/rows/write-line.js';
import { guardFormula } from '../import/rows/exported.js';
import type { ImportSettings } from '../import/types.js';
import { UsageError } from './flags.js';
import { withOutputFile } from './output-file.js';

async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [one, other] = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
  return one?.isFile() === true && one.ino === other?.ino && one.dev === other.dev;
}

/** Gives the work a way to write rejected rows to `path`, as CSV with their line, reason and text. */
export async function withRejectsFile<Result>(
  path: string | undefined,
  sourcePath: string,
  work: (onReject: ImportSettings['onReject']) => Promise<Result>,
): Promise<Result> {
  if (path === undefined) return work(undefined);
  if (await isSameFile(path, sourcePath)) throw new UsageError('--rejects would overwrite the file to import.');
  return withOutputFile(path, async (write) => {
    await write('line,reason,text\n');
    return work(({ line, reason, text }) =>
      write(`${writeLine([String(line), reason, text].map(guardFormula), ',')}\n`),
    );
  });
}
