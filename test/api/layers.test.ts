// PL/pgSQL looks a name up only when it runs, so installing proves nothing of who calls whom. These read the source.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { listInstallSteps, projectRoot } from '../../scripts/install-script.js';
import {
  findOwnNames,
  isWhollyComputed,
  listDefined,
  readStatements,
  resolveName,
  type Statement,
} from '../support/call-graph.js';

const read = (file: string) => readFileSync(path.join(projectRoot, file), 'utf8');
const installed = readStatements(
  listInstallSteps()
    .map(({ file }) => path.relative(projectRoot, file).replaceAll(path.sep, '/'))
    .map((file) => ({ file, sql: read(file) })),
);
const namedByBinding = readdirSync(path.join(projectRoot, 'bindings'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts') && !file.startsWith('generated'))
  .flatMap((file) => findOwnNames(read(`bindings/${file}`)))
  .filter((name) => name.startsWith('sieve_internal.'));

/** Statements from files that each define one function, given as its name and body. */
const sample = (files: Record<string, [name: string, body: string]>) =>
  readStatements(
    Object.entries(files).map(([file, [name, body]]) => ({
      file: `sql/${file}.sql`,
      sql: `CREATE OR REPLACE FUNCTION ${name}() RETURNS text LANGUAGE plpgsql AS $$ BEGIN ${body}\nEND $$;`,
    })),
  );

// The installer and the migrations are no layer, and every layer may use what they make.
const layerOf = (file: string) => /^sql\/(?!install\/)(\w+)\//.exec(file)?.[1];
const listLayers = (statements: Statement[]) => [...new Set(statements.flatMap(({ file }) => layerOf(file) ?? []))];

describe('a top folder of sql/ uses only itself and those that install.sql loads before it', () => {
  function findUpwardUses(statements: Statement[]) {
    const layers = listLayers(statements);
    const rank = (file: string) => layers.indexOf(layerOf(file) ?? '');
    const known = listDefined(statements);
    // Of several overloads, the first counts.
    const homes = new Map([...statements].reverse().map(({ defines, file }) => [defines, file]));
    return statements
      .filter(({ file }) => layerOf(file))
      .flatMap(({ file, uses }) =>
        uses
          .flatMap((name) => resolveName(name, known))
          .filter((name) => rank(homes.get(name)!) > rank(file))
          .map((name) => `${file} uses ${name} of ${homes.get(name)}`),
      );
  }

  test('a sample that breaks the order is caught, also in built SQL and in a template', () => {
    const statements = sample({
      'low/call': ['sieve_internal.call', 'RETURN sieve_internal.top_one();'],
      'low/room/built': ['sieve_internal.built', `RETURN 'SELECT sieve.api()';`],
      'low/template': ['sieve_internal.template', `RETURN format('sieve_internal.top_%1$s()', 'one');`],
      'low/fine': ['sieve_internal.fine', 'RETURN sieve_internal.later(); -- unlike sieve.api()'],
      'low/later': ['sieve_internal.later', `RETURN 'No such thing. Try sieve.api().';`],
      'high/top': ['sieve_internal.top_one', 'RETURN sieve_internal.fine();'],
      'high/api': ['sieve.api', 'RETURN sieve_internal.top_one();'],
    });
    expect(findUpwardUses(statements)).toEqual([
      'sql/low/call.sql uses sieve_internal.top_one of sql/high/top.sql',
      'sql/low/room/built.sql uses sieve.api of sql/high/api.sql',
      'sql/low/template.sql uses sieve_internal.top_one of sql/high/top.sql',
    ]);
  });

  test('the package keeps the order', () => {
    expect(listLayers(installed).slice(0, 3)).toEqual(['core', 'format', 'cast']);
    expect(findUpwardUses(installed)).toEqual([]);
  });

  test('each layer is loaded in one piece', () => {
    const loaded = installed.flatMap(({ file }) => layerOf(file) ?? []);
    expect(loaded.filter((layer, index) => layer !== loaded[index - 1])).toEqual(listLayers(installed));
  });
});

describe('every helper is in use', () => {
  /** Use starts at public functions, frozen helpers, what the installer runs, and `entryPoints`. */
  function findUnused(statements: Statement[], entryPoints: string[]) {
    const known = listDefined(statements);
    const starts = statements.filter(
      ({ file, defines }) => !defines?.startsWith('sieve_internal.') || file.includes('/frozen/') || !layerOf(file),
    );
    const resolveAll = (users: Statement[]) =>
      users.flatMap(({ uses }) => uses.flatMap((name) => resolveName(name, known)));
    const used = new Set([...entryPoints, ...resolveAll(starts)]);
    // A set's iterator also visits what is added on the way.
    for (const name of used) {
      for (const callee of resolveAll(statements.filter(({ defines }) => defines === name))) used.add(callee);
    }
    return known.filter((name) => !used.has(name));
  }

  test('a sample with unused helpers is caught, also if they call each other', () => {
    const statements = sample({
      'core/frozen/kept': ['sieve_internal.kept', 'RETURN NULL;'],
      'core/ping': ['sieve_internal.ping', 'RETURN sieve_internal.pong();'],
      'core/pong': ['sieve_internal.pong', 'RETURN sieve_internal.ping();'],
      'core/deep': ['sieve_internal.deep', 'RETURN NULL;'],
      'core/built': ['sieve_internal.built', 'RETURN sieve_internal.deep();'],
      'core/bound': ['sieve_internal.bound', 'RETURN NULL;'],
      'core/api': ['sieve.api', `RETURN 'sieve_internal.built()'; -- not sieve_internal.ping()`],
    });
    expect(findUnused(statements, ['sieve_internal.bound'])).toEqual(['sieve_internal.ping', 'sieve_internal.pong']);
  });

  test('the package has no unused helper or type', () => {
    const frozen = read('test/sql/core/runtime.sql').match(/(?<=^ {2}\(')\w+(?=\()/gm) ?? [];
    expect(findUnused(installed, [...namedByBinding, ...frozen.map((name) => `sieve_internal.${name}`)])).toEqual([]);
  });
});

describe('every name in the schemas of the package exists', () => {
  function findMissing(statements: Statement[], madeElsewhere: string[] = []) {
    const known = [...listDefined(statements), ...madeElsewhere];
    return statements
      .filter(({ file }) => layerOf(file))
      .flatMap(({ file, uses }) =>
        uses
          .filter((name) => !isWhollyComputed(name) && resolveName(name, known).length === 0)
          .map((name) => `${file}: ${name}`),
      );
  }

  test('a sample with missing helpers is caught, also in built SQL and in a template', () => {
    const body = `PERFORM sieve_internal.gone(), sieve_internal.here(); -- sieve_internal.unsaid()
      RETURN format('sieve_internal.lost(sieve_internal.he%s(), sieve_internal.no_%s(), sieve.%s())');`;
    expect(findMissing(sample({ 'core/here': ['sieve_internal.here', body] }))).toEqual(
      ['gone', 'lost', 'no_%s'].map((name) => `sql/core/here.sql: sieve_internal.${name}`),
    );
  });

  test('the package names nothing that is missing', () => {
    // DO blocks and built statements create objects too.
    const created = listInstallSteps().flatMap(
      ({ file }) =>
        readFileSync(file, 'utf8').match(
          /(?<=CREATE [A-Z ]*(?:FUNCTION|TYPE|DOMAIN|TABLE|VIEW) [A-Z ]*)sieve[\w.]+/g,
        ) ?? [],
    );
    expect(findMissing(installed, created)).toEqual([]);
  });

  test('nor does the binding', () => {
    const known = listDefined(installed);
    expect(namedByBinding.filter((name) => !known.includes(name))).toEqual([]);
  });
});
