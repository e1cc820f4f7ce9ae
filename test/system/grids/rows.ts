// The same rows in PostgreSQL and in JavaScript, and the values that filters on them are drawn from.
import fc from 'fast-check';
import { afterAll, beforeAll, vi } from 'vitest';
import type { GridQuery } from '../../../bindings/grids/common/query.js';
import { createSieve } from '../../../bindings/index.js';
import { read, RECIPES } from '../../docs/pages.js';
import { useDatabase } from '../../support/database.js';

const SEED = 17;
/** West and east of UTC, both with a change of the clocks among the days below. */
export const ZONES = ['America/Los_Angeles', 'Pacific/Auckland'];
const NOW = '2024-03-13T02:30:00Z';

export const NAMES = [
  ...['Ann', 'ann', 'ANNA', ' ann ', 'Bob', 'Zoë', 'zoe', 'École', 'école', 'Straße', 'strasse'],
  ...['a_n', '50%', 'a\\b', "O'Neil", 'a,b', 'Ann Lee', '12', '', ' ', '\t'],
];
export const WORDS = [...NAMES.filter(Boolean), 'an', 'N', 'é', 'e', '%', '_', '\\', '.', '2'];
export const NUMBERS = [-3, -1.5, 0, 1.5, 2, 3, 12, 120];
export const STATUSES = ['closed', 'open', 'paid'];

const addDays = (day: string, count: number) => new Date(Date.parse(day) + count * 864e5).toISOString().slice(0, 10);

/** Both sides of each bound of AG Grid's presets, which the zones put on 12 and 13 March. */
export const DAYS = ['2022-03-12', '2023-01-01', '2023-03-12', '2023-09-12', '2023-10-01', '2023-12-13', '2024-01-01']
  .concat(['2024-02-01', '2024-02-11', '2024-03-01', '2024-03-05', '2024-03-10', '2024-03-13', '2024-03-18'])
  .concat(['2024-03-25', '2024-04-01', '2024-04-07', '2024-05-01', '2024-07-01', '2025-01-01', '2026-01-01'])
  .flatMap((day) => [-1, 0, 1].map((count) => addDays(day, count)));
export const TIMES = ['00:00:00', '10:30:00', '10:30:20', '23:59:59'];

export const oneOf = <Value>(values: readonly Value[]) => fc.constantFrom(...values);

/** Draws evenly, where fast-check would favour the first and the last. */
export const draw = <Value>(arbitrary: fc.Arbitrary<Value>, numRuns: number) =>
  fc.sample(arbitrary, { seed: SEED, numRuns, unbiased: true });

function drawRows() {
  const orNull = <Value>(values: readonly Value[]) => fc.option(oneOf(values), { freq: 8 });
  const cells = fc.record({
    name: orNull(NAMES),
    nickname: orNull(NAMES),
    qty: orNull(NUMBERS.filter(Number.isInteger)),
    price: orNull(NUMBERS),
    paid: orNull([true, false]),
    status: orNull(STATUSES),
  });
  const moments = [...DAYS.flatMap((day) => TIMES.map((time) => `${day}T${time}`)), null, null];
  return draw(cells, moments.length).map((row, id) => {
    const moment = moments[id];
    const day = moment ? new Date(`${moment.slice(0, 10)}T00:00`) : null;
    return { id, ...row, day, at: moment ? new Date(moment) : null, local: moment ? new Date(moment) : null };
  });
}

export type Row = ReturnType<typeof drawRows>[number];

/** The functions that a section of the recipes tells an app to allow. */
function functionsNamedIn(title: string) {
  const section = read(RECIPES)
    .split(/^## /m)
    .find((text) => text.startsWith(title))!;
  const paragraph = /^`allow_functions` needs([^]*?)\n\n/m.exec(section)![1]!;
  return paragraph.match(/(?<=`)[a-z_]+(?=`)/g)!;
}

/** For the tests of a suite, this process is a browser in `zone` at `NOW`. */
export function useRows(library: string, zone: string) {
  const database = useDatabase();
  const allow_functions = functionsNamedIn(library);
  const table = {
    database,
    rows: [] as Row[],
    /** A model reaches the database as JSON. */
    async list(query: Partial<GridQuery>): Promise<number[]> {
      const options = { time_zone: zone, now: NOW, allow_functions };
      const whole = { ...JSON.parse(JSON.stringify(query)), select: ['id'], count: 'none', limit: query.limit ?? 1000 };
      const page = await createSieve(database.client).listRecords<Row>('things', whole, options);
      return page.results.map(({ id }) => id);
    },
    /** Rows that tie may come in any order, so orders are compared by these. */
    cells: (ids: number[], fields: string[]) => ids.map((id) => fields.map((field) => table.rows[id]![field])),
  };

  beforeAll(async () => {
    vi.stubEnv('TZ', zone);
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(NOW), shouldAdvanceTime: true });
    table.rows = drawRows();
    await database.rows(`SET TimeZone = '${zone}';
      CREATE TYPE status AS ENUM (${STATUSES.map((status) => `'${status}'`)});
      CREATE TABLE things (id integer PRIMARY KEY, name text, nickname varchar(20), qty integer, price numeric(6, 2),
        paid boolean, status status, day date, at timestamptz, local timestamp)`);
    await database.rows(
      `INSERT INTO things SELECT * FROM json_to_recordset($1) AS (id integer, name text, nickname text, qty integer,
        price numeric, paid boolean, status status, day timestamptz, at timestamptz, local timestamptz)`,
      [JSON.stringify(table.rows)],
    );
    await database.rows('RESET TimeZone');
  });
  afterAll(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });
  return table;
}

/** Compares the answers to each model, and reports the first few that differ, with a row on which they do. */
export async function findDifferences<Model>(
  table: ReturnType<typeof useRows>,
  models: Model[],
  theirs: (model: Model) => number[] | Promise<number[]>,
  ours: (model: Model) => Partial<GridQuery>,
) {
  const differences: string[] = [];
  let telling = 0;
  for (const model of models) {
    const expected = new Set(await theirs(model));
    const found = new Set(await table.list(ours(model)));
    const row = table.rows.find(({ id }) => expected.has(id) !== found.has(id));
    if (row) differences.push(JSON.stringify({ model, row, isInTheirs: expected.has(row.id) }));
    if (expected.size > 0 && expected.size < table.rows.length) telling++;
  }
  if (telling < models.length / 3) differences.push(`Only ${telling} of ${models.length} models tell rows apart.`);
  return differences.slice(0, 5);
}
