#!/usr/bin/env node
import { run } from './run.js';

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`pg-sieve: Cannot write the output: ${error.message}\n`);
  process.exit(1);
});
process.stderr.on('error', () => undefined);

void run(process.argv.slice(2), process).then((code) => (process.exitCode = code));
