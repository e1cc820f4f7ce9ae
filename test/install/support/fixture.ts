import { expect } from 'vitest';
import { runSql } from '../../support/scratch-database.js';
import { valueOf } from './plain-database.js';

/** What a user builds on the package, all of which must outlive upgrades and dumps. */
export function createFixture(url: string) {
  return runSql(
    url,
    `CREATE SCHEMA app;
     CREATE TABLE app.people (
       id integer PRIMARY KEY,
       name text,
       born date,
       mail sieve.email,
       sites sieve.uri[],
       balance sieve.multicurrency_money,
       domain text GENERATED ALWAYS AS (sieve.email_domain(mail)) STORED
     );
     CREATE INDEX people_plain_name ON app.people (sieve.unaccent(name));
     CREATE VIEW app.birthdays AS SELECT id, sieve.format_data(born) AS born FROM app.people;
     CREATE FUNCTION app.is_even(n integer) RETURNS boolean IMMUTABLE RETURN n % 2 = 0;
     SELECT sieve.register_function('app.is_even(integer)');
     INSERT INTO app.people VALUES
       (1, 'Zoë', '1990-02-15', 'zoe@example.org', '{https://example.org}', (12.5, 'EUR')),
       (2, 'José', '1985-11-03', 'jose@example.com', '{}', NULL)`,
  );
}

export async function expectFixtureWorks(url: string) {
  const even = '{"filter": {"type": "is_even", "args": [{"type": "column", "value": "id"}]}, "select": ["name"]}';
  const found = await valueOf(
    url,
    `SELECT jsonb_build_object(
       'row', (SELECT to_jsonb(p) FROM app.people p WHERE sieve.unaccent(name) = 'Zoe'),
       'view', (SELECT born FROM app.birthdays WHERE id = 2),
       'index', (SELECT indisvalid FROM pg_index WHERE indexrelid = 'app.people_plain_name'::regclass),
       'registered', sieve.list_records('app.people', '${even}') -> 'results')`,
  );
  expect(found).toEqual({
    row: {
      id: 1,
      name: 'Zoë',
      born: '1990-02-15',
      mail: 'zoe@example.org',
      sites: ['https://example.org'],
      balance: { value: 12.5, currency: 'EUR' },
      domain: 'example.org',
    },
    view: '1985-11-03 AD',
    index: true,
    registered: [{ name: 'José' }],
  });
  const setMail = (mail: string) =>
    valueOf(url, `UPDATE app.people SET mail = '${mail}' WHERE id = 2 RETURNING domain`);
  expect(await setMail('jose@example.net')).toBe('example.net');
  await expect(setMail('jose')).rejects.toThrow('email_check');
}
