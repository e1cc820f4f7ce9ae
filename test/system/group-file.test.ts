import { expect, test } from 'vitest';
import { runCommand } from '../cli/run-command.js';

test('a file is grouped and searched as a table is', async () => {
  const input = 'Sold on;Town;Amount\n31.01.2024;Zürich;1,50\n02.03.2024;Zurich;2,25\n03.03.2024;Bern;9,00\n';
  const flags = ['--by', 'Sold on:month', '--measure', 'sum:Amount', '--search', 'zurich', '--format', 'iso', '--json'];
  const { stdout } = await runCommand(['query', '-', ...flags], { input });
  expect(JSON.parse(stdout).results.map(Object.values)).toEqual([
    ['2024-01-01', '1.50'],
    ['2024-02-01', null],
    ['2024-03-01', '2.25'],
  ]);
});
