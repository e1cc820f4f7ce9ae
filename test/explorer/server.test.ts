import { request } from 'node:http';
import type { AddressInfo } from 'node:net';
import pg from 'pg';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { listenOnLoopback, serveExplorer, stopListening } from '../../bindings/explorer/server.js';
import type { Offer } from '../../bindings/explorer/tables.js';
import { createSieve } from '../../bindings/index.js';
import { runCommand } from '../cli/run-command.js';
import { useDatabase } from '../support/database.js';
import { callApi } from './start-serve.js';

const database = useDatabase();
beforeAll(() =>
  database.rows(`
    CREATE SCHEMA a; CREATE SCHEMA b;
    CREATE TABLE a.teams (id integer PRIMARY KEY, name text);
    CREATE TABLE b.teams (id integer);
    CREATE TABLE a.games (id integer PRIMARY KEY, team integer REFERENCES a.teams, at timestamptz);
    INSERT INTO a.teams VALUES (1, 'Otters');
    INSERT INTO a.games VALUES (1, 1, '2024-07-01 12:00Z');`),
);

async function start(offer: Partial<Offer> = {}) {
  const server = await listenOnLoopback(0);
  const pool = new pg.Pool({ connectionString: database.url });
  onTestFinished(async () => {
    stopListening(server);
    await pool.end();
  });
  const db = createSieve(pool, { format: 'iso' });
  const url = await serveExplorer(server, db, { canWrite: false, ...offer, onError: console.error });
  return { url, ...(server.address() as AddressInfo) };
}

/** fetch would not send a Host of the test's choosing. */
function statusOf(url: string, headers = {}) {
  return new Promise((resolve, reject) => {
    request(url, { headers }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });
}

describe('access', () => {
  test('it listens on loopback, with a new token each time', async () => {
    const [one, other] = [await start(), await start()];
    expect(one.address).toBe('127.0.0.1');
    expect(one.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
    expect(new URL(one.url).search).not.toBe(new URL(other.url).search);
  });

  test.each(['/', '/page.js', '/api/', '/api/games'])('%s needs the token', async (path) => {
    const { origin, search } = new URL((await start()).url);
    const searches = [search, '', '?token=', search.slice(0, -1), `${search}0`];
    const statuses = await Promise.all(searches.map((given) => statusOf(origin + path + given)));
    expect(statuses).toEqual([200, 403, 403, 403, 403]);
  });

  test('it answers only under its own names, and only its own page', async () => {
    const { url, port } = await start();
    expect(await statusOf(url, { host: `localhost:${port}`, origin: `http://localhost:${port}` })).toBe(200);
    for (const host of [`other.example:${port}`, `localhost.other.example:${port}`, 'localhost']) {
      expect(await statusOf(url, { host }), host).toBe(403);
    }
    for (const origin of ['https://other.example', 'null', `http://127.0.0.1:${port + 1}`]) {
      expect(await statusOf(url, { origin }), origin).toBe(403);
    }
  });

  test('every answer keeps the token out of Referer, and the page to its own files', async () => {
    const { url } = await start();
    for (const address of [url, url.replace('/?', '/api/?'), new URL(url).origin]) {
      const { headers } = await fetch(address);
      expect(headers.get('referrer-policy')).toBe('no-referrer');
      expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'(; [a-z-]+ '(self|none)')+$/);
    }
  });
});

describe('tables', () => {
  const rename = { key: { id: 1 }, set: { name: 'Otters' } };

  test('it is read-only unless asked, and then only updates', async () => {
    const tables = [{ schema: 'a', name: 'teams' }];
    const [reading, writing] = [await start({ tables }), await start({ tables, canWrite: true })];
    expect((await callApi(reading.url, 'teams/update', rename)).status).toBe(403);
    expect((await callApi(writing.url, 'teams/update', rename)).body.count).toBe(1);
    expect((await callApi(writing.url, 'teams/insert', { records: [{ id: 2 }] })).status).toBe(403);
    expect((await callApi(writing.url, 'teams/delete', { key: { id: 1 } })).status).toBe(403);
  });

  test('a name gets its schema where two tables share it, and a new table shows on the next load', async () => {
    const { url } = await start();
    const listIds = async () => (await callApi(url, '')).body.tables.map(({ id }) => id);
    expect(await listIds()).toEqual(expect.arrayContaining(['games', 'a.teams', 'b.teams']));
    await database.rows('CREATE TABLE b."a.teams" ()');
    expect(await listIds()).toEqual(expect.arrayContaining(['a.teams', '"a.teams"']));
  });

  test('a table that was not named cannot be reached, not even along a relation', async () => {
    const [games, teams] = ['games', 'teams'].map((name) => ({ schema: 'a', name }));
    const query = { select: [{ column: 'name', via: ['team'] }] };
    const alone = await start({ tables: [games!] });
    expect((await callApi(alone.url, 'teams/list', {})).status).toBe(404);
    expect((await callApi(alone.url, 'games/list', query)).body.code).toBe('unknown_relation');
    const both = await start({ tables: [games!, teams!] });
    expect((await callApi(both.url, 'games/list', query)).body.results).toEqual([{ name: 'Otters' }]);
  });

  test.each([
    ['Asia/Tokyo, +01:00', '2024-07-01T21:00:00+09:00'],
    ['Etc/Unknown, -03:30', '2024-07-01T08:30:00-03:30'],
  ])('moments are in the first zone of "%s" that the database knows', async (zones, at) => {
    const { body } = await callApi((await start()).url, 'games/list', { select: ['at'] }, { 'time-zone': zones });
    expect(body.results).toEqual([{ at }]);
  });
});

describe('pg-sieve serve refuses', () => {
  const bare = useDatabase({ installed: false });

  test('a database without the package, and does not install it', async () => {
    const { code, stdout, stderr } = await runCommand(['serve'], { url: bare.url });
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toContain('pg-sieve install');
    expect(await bare.value(`SELECT to_regnamespace('sieve')`)).toBeNull();
  });

  test('a port that is taken', async () => {
    const { port } = await start();
    const { code, stderr } = await runCommand(['serve', '--port', String(port)], { url: database.url });
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(`Port ${port} is taken.`) });
  });

  test.each([
    ['a.games nowhere', 1, 'nowhere'],
    ['--time-zone Mars/Base', 1, 'Mars/Base'],
    ['a.games package.json', 2, 'tables or one file'],
    ['--delimiter tab', 2, '--delimiter is for a file'],
    ['--port 65536', 2, 'up to 65535'],
  ])('%s', async (words, code, text) => {
    const result = await runCommand(['serve', ...words.split(' ')], { url: database.url });
    expect(result).toEqual({ code, stdout: '', stderr: expect.stringContaining(text) });
  });
});
