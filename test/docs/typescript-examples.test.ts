import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { format } from 'node:util';
import pg from 'pg';
import ts from 'typescript';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import * as http from '../../bindings/http/index.js';
import * as nodeHttp from '../../bindings/http/node.js';
import * as library from '../../bindings/index.js';
import { projectRoot } from '../../scripts/install-script.js';
import { useDatabase } from '../support/database.js';
import { findTypeFaults } from '../support/type-faults.js';
import { codeOf, pagesWith, promisedOutput, read, RUN_AS_PROGRAMS, squeeze } from './pages.js';

const pages = pagesWith('ts').filter((page) => !RUN_AS_PROGRAMS.includes(page));

/** Runs a page's blocks as one module, and gives what it printed. */
async function runPage(page: string, url: string) {
  class Pool extends pg.Pool {
    constructor(config: pg.PoolConfig) {
      super(config);
      onTestFinished(() => (this.ending ? undefined : this.end()));
    }
  }
  const modules = { 'pg-sieve': library, 'pg-sieve/http': http, 'pg-sieve/node-http': nodeHttp, pg: { ...pg, Pool } };
  const printed: string[] = [];
  const scope = {
    exports: {},
    require: (name: string) => modules[name] ?? createRequire(import.meta.url)(name),
    console: { ...console, log: (...values: unknown[]) => printed.push(format(...values)) },
    process: { env: { DATABASE_URL: url } },
  };
  const code = ts.transpile(codeOf(page, 'ts'), { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  await compileFunction(`return (async () => {${code}})()`, Object.keys(scope))(...Object.values(scope));
  return printed;
}

test('the TypeScript of every page has the right types', () => {
  const sources = pages.map((page) => [path.join(projectRoot, `${page}.ts`), codeOf(page, 'ts')]);
  expect(findTypeFaults(Object.fromEntries(sources))).toEqual([]);
});

describe.each(pages)('%s', (page) => {
  const database = useDatabase();
  beforeAll(() => database.rows(read('docs/example.sql')));

  test('its TypeScript prints what it says', async () => {
    expect(squeeze(await runPage(page, database.url))).toBe(promisedOutput(codeOf(page, 'ts')));
  });
});
