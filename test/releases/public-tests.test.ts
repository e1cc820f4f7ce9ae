// What a release's own pgTAP files promised still holds.
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { connect } from '../install/support/plain-database.js';
import { createInstalledDatabase } from '../support/scratch-database.js';
import { EXCEPTIONS } from './exceptions.js';
import { RELEASES } from './releases.js';
import { listAt, readAt } from './support/history.js';
import { runReleasedTap } from './support/released-tap.js';

describe.each(Object.entries(RELEASES))('the tests of %s', (version, commit) => {
  const files = listAt(commit, 'test/sql');
  const frozenHelpers = readAt(commit, 'test/sql/core/runtime.sql').match(/(?<=^ {2}\(')\w+(?=\()/gm) ?? [];
  const exceptions = EXCEPTIONS[version] ?? [];
  const exceptionsIn = (file: string) =>
    exceptions.map(({ test }) => test).filter((test) => test.startsWith(`${file}:`));

  let database: Awaited<ReturnType<typeof createInstalledDatabase>>;
  beforeAll(async () => {
    database = await createInstalledDatabase(inject('serverUrl'), '', readAt(commit, 'test/support/helpers.sql'));
  });
  afterAll(() => database.drop());

  test('each exception names a file and gives a reason', () => {
    expect(files.flatMap(exceptionsIn)).toHaveLength(exceptions.length);
    expect(exceptions.filter(({ reason }) => !reason.trim())).toEqual([]);
  });

  test.each(files)('%s', async (file) => {
    const client = await connect(database.url);
    const text = readAt(commit, `test/sql/${file}`);
    const { assertions, failures, hasPrivateParts } = await runReleasedTap(client, file, text, frozenHelpers);
    const excepted = exceptionsIn(file);
    const broken = failures.filter(({ test }) => !excepted.includes(test));
    const needless = excepted.filter((name) => !failures.some(({ test }) => test === name));

    expect(broken.map(({ test, output }) => `${test}\n${output}`).join('\n\n')).toBe('');
    expect(needless, 'These exceptions no longer fail').toEqual([]);
    if (!hasPrivateParts) expect(assertions).toBeGreaterThan(0);
  });
});
