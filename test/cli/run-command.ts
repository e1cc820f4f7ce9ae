import { Readable } from 'node:stream';
import { run } from '../../bindings/cli/run.js';

/** Runs the command line in this process. */
export async function runCommand(args: string[], { url = '', input = '', isTTY = false } = {}) {
  const output = { stdout: '', stderr: '' };
  const code = await run(args, {
    stdin: Readable.from([input]),
    stdout: { isTTY, write: (text, done) => ((output.stdout += text), done?.()) },
    stderr: { isTTY, write: (text) => (output.stderr += text) },
    env: { DATABASE_URL: url },
  });
  return { code, ...output };
}
