import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findTypeFaults } from '../support/type-faults.js';

test('the compiler takes what types.cases.ts holds to be right, and refuses the rest', () => {
  const cases = path.join(import.meta.dirname, 'types.cases.ts');
  expect(findTypeFaults({ [cases]: readFileSync(cases, 'utf8') })).toEqual([]);
});
