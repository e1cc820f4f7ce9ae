import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findTypeFaults } from '../support/type-faults.js';

test('the compiler takes what types.cases.ts holds to be right, and refuses the rest', () => {
  const files = ['.', '../aggregates'].map((folder) => path.join(import.meta.dirname, folder, 'types.cases.ts'));
  expect(findTypeFaults(Object.fromEntries(files.map((file) => [file, readFileSync(file, 'utf8')])))).toEqual([]);
});
