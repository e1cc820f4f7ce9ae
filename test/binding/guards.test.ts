// A guard counts however the app's object holds it.
import { runInNewContext } from 'node:vm';
import { beforeAll, describe, expect, test } from 'vitest';
import { and, col, createSieve, equal, greater, some, type Options } from '../../bindings/index.js';
import { writeJson } from '../../bindings/json.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
beforeAll(() =>
  database.rows(`CREATE TABLE teams (id int PRIMARY KEY); INSERT INTO teams VALUES (1), (2);
    CREATE TABLE value (id int PRIMARY KEY, team int REFERENCES teams); INSERT INTO value VALUES (1, 1), (2, 2)`),
);

type Hold = <Members extends object>(members: Members) => Members;

const asProperties = (members: object, describe: (value: unknown) => PropertyDescriptor, holder = {}) =>
  Object.defineProperties(holder, Object.fromEntries(Object.entries(members).map(([k, v]) => [k, describe(v)])));
const inClass = (members: object) => {
  class Holder {}
  asProperties(members, (value) => ({ get: () => value }), Holder.prototype);
  return new (class extends Holder {})();
};

const WAYS = {
  inherited: (members) => Object.create(Object.create(members)),
  'inherited from an object with no prototype': (members) => Object.create(Object.assign(Object.create(null), members)),
  'inherited in another realm': (members) => runInNewContext('Object.create(Object.assign({}, members))', { members }),
  "a class's getter": inClass,
  'an own getter': (members) => asProperties(members, (value) => ({ get: () => value, enumerable: true })),
  'not enumerable': (members) => asProperties(members, (value) => ({ value })),
  "a Proxy's answer": (members) => new Proxy({}, { get: (_, key) => members[key] }),
} as Record<string, Hold>;

const first = equal(col('id'), 1);
const ONLY_FIRST = [{ id: 1 }];

describe.each(Object.entries(WAYS))('a guard that is %s', (_, hold) => {
  test('holds in the defaults and in a call', async () => {
    const options = hold({ scope: first, allow_columns: ['id'] });
    expect((await createSieve(database.client, options).listRecords('value')).results).toEqual(ONLY_FIRST);
    expect((await createSieve(database.client).listRecords('value', {}, options)).results).toEqual(ONLY_FIRST);
  });

  test('holds in a relation', async () => {
    const options = hold({ allow_relations: { value: hold({ scope: first }) } });
    const page = await createSieve(database.client, options).listRecords('teams', { filter: some('value', and()) });
    expect(page.results).toEqual(ONLY_FIRST);
  });

  test("holds as a query's filter", async () => {
    const db = createSieve(database.client);
    expect((await db.listRecords('teams', hold({ filter: first }))).results).toEqual(ONLY_FIRST);
    const rows: unknown[] = [];
    for await (const row of db.records('teams', hold({ filter: first }))) rows.push(row);
    expect(rows).toEqual(ONLY_FIRST);
  });
});

test.each(['inherited', "a class's getter"])('all else that is %s counts too, but not in a value', async (way) => {
  const hold = WAYS[way]!;
  const filter = Object.assign(hold({ args: [greater(col('id'), 5)] }), { type: 'some', relation: 'value' });
  expect(await createSieve(database.client).filterRows('teams', filter as never)).toEqual([]);
  expect(writeJson(hold({ time_zone: 'UTC', fixed_values: hold({ tenant: 7 }) }))).toBe(
    '{"time_zone":"UTC","fixed_values":{"tenant":7}}',
  );
  expect(writeJson({ filter: { literal: hold({ scope: 1 }) } })).toBe('{"filter":{"literal":{}}}');
  expect(() => writeJson(hold({ scope: undefined }))).toThrow('/scope is undefined');
});

test('a getter in the defaults is read once for each call, and never before', async () => {
  const tenants = [1, 2];
  class TenantOptions {
    get scope() {
      return tenants.length > 0 ? equal(col('id'), tenants.shift()!) : undefined;
    }
  }
  const db = createSieve(database.client, new TenantOptions());
  expect((await db.listRecords('teams')).results).toEqual([{ id: 1 }]);
  expect((await db.listRecords('teams')).results).toEqual([{ id: 2 }]);
  await expect(db.listRecords('teams')).rejects.toMatchObject({ code: 'invalid_argument', path: '/options/scope' });
});

test('a scope that is a method is refused', () => {
  class Mistaken {
    scope() {}
  }
  expect(() => createSieve(database.client, new Mistaken() as unknown as Options)).toThrow('is a function');
});
