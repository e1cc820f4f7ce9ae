import { expect, test } from 'vitest';
import { read } from './pages.js';

test('the manual lists exactly the codes that the package has, with their SQLSTATEs', () => {
  const states = JSON.parse(/RETURN '([^']*)'/.exec(read('sql/core/errors/faults.sql'))?.[1] ?? '');
  const listed = [...read('docs/errors.md').matchAll(/^\| (class \d\d|[\dP]\w{4}) \| (.*?) \|/gm)].flatMap(
    ([, state = '', codes = '']) => (codes.match(/\w+/g) ?? []).map((code) => [code, state]),
  );
  const expected = listed.map(([code, state = '']) => [code, expect.stringMatching(`^${state.replace('class ', '')}`)]);
  expect(states).toEqual(Object.fromEntries(expected));
});
