import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { format } from 'node:util';
import pg from 'pg';
import ts from 'typescript';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import * as library from '../../bindings/index.js';
import { projectRoot } from '../../scripts/install-script.js';
import { useDatabase } from '../support/database.js';
import { findTypeFaults } from '../support/type-faults.js';
import { codeOf, pagesWith, promisedOutput, read, RECIPES, squeeze } from './pages.js';

const pages = pagesWith('ts').filter((page) => page !== RECIPES);

/** Runs a page's blocks as one module, and gives what it printed and exported. */
async function runPage(page: string, url: string) {
  class Pool extends pg.Pool {
    constructor(config: pg.PoolConfig) {
      super(config);
      onTestFinished(() => (this.ending ? undefined : this.end()));
    }
  }
  const modules = { 'pg-sieve': library, pg: { ...pg, Pool } };
  const printed: string[] = [];
  const scope = {
    exports: {} as Record<string, (...args: unknown[]) => Promise<void>>,
    require: (name: string) => modules[name] ?? createRequire(import.meta.url)(name),
    console: { log: (...values: unknown[]) => printed.push(format(...values)) },
    process: { env: { DATABASE_URL: url } },
  };
  const code = ts.transpile(codeOf(page, 'ts'), { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  await compileFunction(`return (async () => {${code}})()`, Object.keys(scope))(...Object.values(scope));
  return { printed, exported: scope.exports };
}

test('the TypeScript of every page has the right types', () => {
  const sources = pages.map((page) => [path.join(projectRoot, `${page}.ts`), codeOf(page, 'ts')]);
  expect(findTypeFaults(Object.fromEntries(sources))).toEqual([]);
});

describe.each(pages)('%s', (page) => {
  const database = useDatabase();
  beforeAll(() => database.rows(read('docs/example.sql')));

  if (page !== 'docs/exposing.md') {
    test('its TypeScript prints what it says', async () => {
      expect(squeeze((await runPage(page, database.url)).printed)).toBe(promisedOutput(codeOf(page, 'ts')));
    });
    return;
  }

  test("its handler gives a customer's rows, and tells the client's faults", async () => {
    const { listOrders } = (await runPage(page, database.url)).exported;
    const server = createServer((request, response) => void listOrders!(request, response, 1)).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    async function get(query: string) {
      const { port } = server.address() as AddressInfo;
      const response = await fetch(`http://127.0.0.1:${port}/orders?query=${encodeURIComponent(query)}`);
      return { status: response.status, ...((await response.json()) as object) };
    }
    const statusIs = (json: string) => `{"filter": {"equal": {"column": "status", "parameter": ${json}}}}`;

    expect(await get(statusIs('"paid"'))).toHaveProperty('results', [
      { id: 1, status: 'paid', total: '120.50', placed_at: expect.stringMatching(/^2024-02-1/) },
    ]);
    expect(await get('{"select": ["note"]}')).toMatchObject({ status: 400, code: 'unknown_column', path: '/select/0' });
    expect(await get('{"limit": 201}')).toMatchObject({ status: 400, code: 'limit_too_large' });
    for (const malformed of ['{"filter":', statusIs('"\\u0000"'), statusIs('"\\ud800"')]) {
      expect(await get(malformed)).toMatchObject({ status: 400, code: 'invalid_json' });
    }
  });
});
