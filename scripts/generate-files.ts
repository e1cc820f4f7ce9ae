import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import type { FunctionInfo } from '../bindings/methods/catalogue.js';
import { writeBuilders, writeSignatures } from './generate-builders.js';
import { writeReference } from './generate-docs.js';
import { projectRoot } from './install-script.js';

async function formatted(file: string, source: string): Promise<[string, string]> {
  const filepath = path.join(projectRoot, file);
  return [filepath, await format(source, { ...(await resolveConfig(filepath)), filepath })];
}

/** The path and text of each file that follows from sieve.list_functions(). */
export async function generateFiles(functions: FunctionInfo[]): Promise<[string, string][]> {
  return [
    await formatted('bindings/expression/signatures.ts', writeSignatures(functions)),
    await formatted('bindings/expression/builders.ts', writeBuilders(functions)),
    [path.join(projectRoot, 'docs/functions.md'), writeReference(functions)],
  ];
}
