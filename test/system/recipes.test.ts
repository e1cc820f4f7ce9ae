// An empty app with the packed package and other libraries beside it, which checks and runs each recipe as a program.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findFreePort } from '../../bindings/embedded/server.js';
import { projectRoot } from '../../scripts/install-script.js';
import { codeOf, promisedOutput, read, RECIPES, squeeze, TUTORIAL, typeScriptBySection } from '../docs/pages.js';
import { useDatabase } from '../support/database.js';
import { packWorkingTree, tool } from './support/package.js';
import { run } from './support/programs.js';

const EVERY_CLIENT = `
  import { PrismaPg } from '@prisma/adapter-pg';
  import { PrismaClient } from '@prisma/client';
  import { drizzle } from 'drizzle-orm/postgres-js';
  import createKnex from 'knex';
  import { Kysely, PostgresDialect } from 'kysely';
  import pg from 'pg';
  import { createSieve, type DatabaseClient } from 'pg-sieve';
  import postgres from 'postgres';

  const connectionString = process.env.DATABASE_URL!;
  const sql = postgres(connectionString);
  const orm = drizzle(postgres(connectionString));
  const knex = createKnex({ client: 'pg', connection: connectionString });
  const kysely = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString }) }) });
  const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString }) });

  async function count(client: DatabaseClient) {
    console.log((await createSieve(client).listRecords('orders')).count);
  }
  for (const client of [sql, orm, knex, kysely, prisma, prisma.$extends({})]) await count(client);
  // → 3 3 3 3 3 3
  await sql.begin((transaction) => count(transaction));
  await orm.transaction((transaction) => count(transaction));
  await knex.transaction((transaction) => count(transaction));
  await kysely.transaction().execute((transaction) => count(transaction));
  await prisma.$transaction((transaction) => count(transaction));
  // → 3 3 3 3 3
  await Promise.all([sql.end(), orm.$client.end(), knex.destroy(), kysely.destroy(), prisma.$disconnect()]);`;

const programs = [
  ...typeScriptBySection(RECIPES),
  ...['README.md', TUTORIAL].map((page) => [page, codeOf(page, 'ts')] as const),
  ['Every client and its transaction', EVERY_CLIENT] as const,
].map(([title, code], index) => ({ title, code, file: `program-${index}` }));
const folder = mkdtempSync(path.join(tmpdir(), 'pg-sieve-recipes-'));
const cwd = path.join(folder, 'app');
const database = useDatabase();

/** Links a library that the project or one of the folders of test/ has installed. */
function addLibrary(name: string) {
  const homes = ['.', ...readdirSync(path.join(projectRoot, 'test')).map((home) => `test/${home}`)];
  const library = homes.map((home) => path.join(projectRoot, home, 'node_modules', name)).find(existsSync);
  const link = path.join(cwd, 'node_modules', name);
  if (!library || existsSync(link)) return;
  mkdirSync(path.dirname(link), { recursive: true });
  symlinkSync(library, link);
}

beforeAll(async () => {
  await database.rows(read('docs/example.sql'));
  const tarball = path.join(folder, 'pg-sieve.tgz');
  await packWorkingTree(path.join(folder, 'repository'), tarball);
  mkdirSync(cwd);
  writeFileSync(path.join(cwd, 'package.json'), '{ "private": true }');
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', tarball], { cwd });
  writeFileSync(path.join(cwd, 'sales.csv'), codeOf(TUTORIAL, 'csv'));
  await run('sh', ['-ec', codeOf(TUTORIAL, 'sh')], { cwd, env: { DATABASE_URL: database.url } });
  for (const { code, file } of programs) {
    const libraries = code.match(/(?<= from ')(@[^/]+\/)?[^/']+/g) ?? [];
    ['@types/node', '@types/pg', ...libraries].forEach(addLibrary);
    writeFileSync(path.join(cwd, `${file}.mts`), code);
    const compiled = ts.transpile(code, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 });
    writeFileSync(path.join(cwd, `${file}.mjs`), compiled);
  }
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the programs have the right types', async () => {
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node'];
  const { stdout } = await run(tool('tsc'), [...flags, ...programs.map(({ file }) => `${file}.mts`)], { cwd });
  expect(stdout).toBe('');
});

test.each(programs)('$title prints what it says', async ({ code, file }) => {
  const { stdout } = await run(process.execPath, [`${file}.mjs`], {
    cwd,
    env: { DATABASE_URL: database.url, PORT: String(await findFreePort()) },
  });
  expect(squeeze([stdout])).toBe(promisedOutput(code));
});

test("the query builders' conditions load from CommonJS too", async () => {
  const program = `console.log(
    require('pg-sieve/kysely').toKysely('WHERE true').toOperationNode().sqlFragments[0],
    require('pg-sieve/drizzle').toDrizzle('WHERE true') instanceof require('drizzle-orm').SQL,
    require('pg-sieve/knex').toKnex('WHERE true'))`;
  expect((await run(process.execPath, ['--eval', program], { cwd })).stdout).toBe('(true) true (true)\n');
});
