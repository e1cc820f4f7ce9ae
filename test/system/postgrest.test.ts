// The manual's wrapper function, called as PostgREST calls one.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { codeOf, read } from '../docs/pages.js';
import { useDatabase } from '../support/database.js';
import { uniqueName } from '../support/scratch-database.js';

const database = useDatabase();
const [authenticator, anonymous, webUser] = [uniqueName(), uniqueName(), uniqueName()];

beforeAll(async () => {
  await database.rows(read('docs/example.sql'));
  await database.rows(codeOf('docs/recipes.md', 'sql').replaceAll('web_user', webUser));
  await database.rows(`CREATE ROLE ${anonymous}; GRANT USAGE ON SCHEMA api TO ${anonymous};
    CREATE ROLE ${authenticator} NOINHERIT IN ROLE ${anonymous}, ${webUser}`);
});
afterAll(async () => {
  const roles = [authenticator, anonymous, webUser].join();
  await database.rows(`DROP OWNED BY ${roles}; DROP ROLE ${roles}`);
});

async function request(claims: { role: string; customer_id?: unknown }, sql: string, body: object) {
  await database.rows(`BEGIN READ ONLY; SET LOCAL SESSION AUTHORIZATION ${authenticator}`);
  try {
    await database.rows(
      `SELECT set_config('search_path', 'api', true), set_config('role', $1, true),
        set_config('request.jwt.claims', $2, true)`,
      [claims.role, claims],
    );
    return await database.value(sql, [body]);
  } finally {
    await database.rows('ROLLBACK');
  }
}

const CALL = 'SELECT api.list_orders(query := body.query) FROM json_to_record($1) AS body(query jsonb)';
const customer = { role: webUser, customer_id: 1 };
const listOrders = (query: object, claims: Parameters<typeof request>[0] = customer) =>
  request(claims, CALL, { query });

test("a customer pages through their own orders' allowed columns", async () => {
  const first = await listOrders({ limit: 1 });
  expect(first.results).toEqual([{ id: 1, status: 'paid', total: '120.50', placed_at: expect.any(String) }]);
  expect(await listOrders({ after: first.next_cursor })).toMatchObject({ results: [{ id: 2 }], next_cursor: null });
  const paid = { filter: { equal: { column: 'status', parameter: 'paid' } } };
  expect(await listOrders(paid, { ...customer, customer_id: 2 })).toMatchObject({ results: [{ id: 3 }] });
});

test.each([
  [{ select: ['note'] }, 'unknown_column', '/select/0'],
  [{ limit: 201 }, 'limit_too_large', '/limit'],
  [{ scope: { and: [] } }, 'unknown_key', '/scope'],
])('%j is refused, with the fault in the details', async (query, code, path) => {
  const { detail } = await listOrders(query).catch((error) => error);
  expect(JSON.parse(detail)).toMatchObject({ code, path });
});

test('a token without a customer is refused, and so is an anonymous request', async () => {
  await expect(listOrders({}, { role: webUser })).rejects.toMatchObject({ detail: expect.stringContaining('/scope') });
  await expect(listOrders({}, { role: anonymous })).rejects.toMatchObject({ code: '42501' });
});

test('schema sieve, if it were exposed, would give every row and column', async () => {
  const direct = `SELECT sieve.list_records(rel) FROM json_to_record($1) AS body(rel regclass)`;
  const { results } = await request(customer, direct, { rel: 'public.orders' });
  expect(results).toMatchObject([{ id: 1 }, { note: 'call first' }, { customer_id: 2 }]);
});
