// Random aggregates and facets agree with an evaluation that shares no code with them.
import { beforeAll, expect, test } from 'vitest';
import { createRandom, samples, type Random } from '../fuzz/support/random.js';
import { TIMEOUT } from '../fuzz/support/outcomes.js';
import { useDatabase } from '../support/database.js';
import { aggregate, countFacet, daysBetween, group, passes, truncate } from './evaluate.js';
import type { Cell, Row, Test } from './evaluate.js';

const database = useDatabase();
const CITIES = ['bern', 'oslo', 'oslo', null];
const VALUES: Record<string, Cell[]> = {
  color: ['blue', 'green', 'red', null],
  size: [1, 2, 3, 12, null],
  city: CITIES,
  tags: ['new', 'old', 'worn', null],
};
const SUBJECTS = Object.keys(VALUES).map((as) => ({ as, column: as, ...(as === 'city' && { via: ['shop'] }) }));
const ZONES = ['UTC', 'America/Sao_Paulo', 'Pacific/Auckland', 'Asia/Kathmandu'];
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
let rows: Row[];

beforeAll(async () => {
  const { below, pick, chance, several } = createRandom(40);
  rows = Array.from({ length: 90 }, (_, id) => {
    const shop = pick([0, 1, 2, 3, null]);
    // Near the ends of months, where the zone matters, and across changes of the clocks.
    const at = Date.UTC(2018, pick([1, 2, 5, 10]), 1, below(200) - 100);
    return {
      ...{ id, shop, city: shop === null ? null : CITIES[shop]!, color: pick(VALUES.color!), size: pick(VALUES.size!) },
      price: chance(15) ? null : below(400) - 100,
      at: chance(5) ? null : new Date(at).toISOString(),
      tags: chance(10) ? null : several(0, 3, () => pick(VALUES.tags!) as string),
    };
  });
  await database.rows(`
    CREATE TABLE shops (id int PRIMARY KEY, city text COLLATE "C");
    CREATE TABLE items (id int PRIMARY KEY, shop int REFERENCES shops, color text COLLATE "C", size int, price int,
      at timestamptz, tags text[]);
    CREATE TABLE unanalyzed (LIKE items INCLUDING ALL, FOREIGN KEY (shop) REFERENCES shops)
      WITH (autovacuum_enabled = off)`);
  await database.rows('INSERT INTO shops SELECT n - 1, c FROM unnest($1::text[]) WITH ORDINALITY u(c, n)', [CITIES]);
  await database.rows('INSERT INTO items SELECT * FROM json_populate_recordset(NULL::items, $1)', [
    JSON.stringify(rows),
  ]);
  await database.rows('INSERT INTO unanalyzed TABLE items; ANALYZE items');
});

function drawFilter({ below, oneOf }: Random): [object, Test] {
  const bound = below(320) - 100;
  return oneOf<[object, Test]>(
    () => [{ and: [] }, () => true],
    () => [{ greater: { column: 'price', parameter: bound } }, ({ price }) => price !== null && Number(price) > bound],
    () => [{ equal: { column: 'city', via: ['shop'], parameter: 'oslo' } }, ({ city }) => city === 'oslo'],
    () => [{ lesser: { column: 'id', parameter: bound / 20 } }, ({ id }) => Number(id) < bound / 20],
  );
}

function drawMeasures(random: Random, relation?: string) {
  const { pick, chance, several } = random;
  const drawn = several(1, 3, () => {
    const id = pick(['count', 'count_distinct', 'sum', 'avg', 'min', 'max', 'median', 'percentile', 'collect']);
    const column = pick(/sum|avg/.test(id) ? ['price', 'size'] : ['price', 'size', 'color']);
    const parameter = id === 'percentile' ? pick([0, 0.125, 0.25, 0.75, 1]) : undefined;
    const [filter, test] = chance(30) ? drawFilter(random) : [undefined, () => true];
    const over = (members: Row[]) =>
      aggregate(
        id,
        members.filter(test).map((row) => row[column] as Cell),
        parameter,
      );
    return { expr: { [id]: { column, parameter, filter, relation } }, over };
  });
  return {
    measures: drawn.map(({ expr }, place) => ({ as: `m${place}`, expr })),
    measure: (members: Row[]) => Object.fromEntries(drawn.map(({ over }, place) => [`m${place}`, over(members)])),
  };
}

/** Exact numbers come as strings, and a mean has more digits than a float. */
const rounded = (value: unknown) =>
  JSON.parse(JSON.stringify(value), (_, cell) =>
    typeof cell !== 'object' && /^-?[\d.]+$/.test(String(cell)) ? Number(Number(cell).toFixed(8)) : cell,
  );

const call = (name: string, table: string, query: object, options = {}) =>
  database.value(`SELECT sieve.${name}($1, $2, $3)`, [table, query, options]);

test('groups, with gaps and totals', { timeout: TIMEOUT }, async () => {
  const random = createRandom(41);
  const { below, pick, chance } = random;
  for (let round = 0; round < samples(50); round++) {
    const [filter, test] = drawFilter(random);
    const { measures, measure } = drawMeasures(random);
    const [unit, time_zone, weekStart, fills] = [pick(['month', 'week']), pick(ZONES), below(7), chance(70)];
    const others = SUBJECTS.filter(({ as }) => as !== 'tags' && chance(30));
    const localDay = new Intl.DateTimeFormat('sv', { timeZone: time_zone });
    const stepOf = (day: string) => truncate(day, unit, weekStart);
    const groups = group(
      rows.filter(test),
      (row) =>
        [row.at && stepOf(localDay.format(new Date(row.at as string))), ...others.map(({ as }) => row[as])] as Cell[],
      (present) => (fills && present.length > 0 ? daysBetween(present[0]!, present.at(-1)!).map(stepOf) : []),
    ).map(({ keys, members }) => ({
      ...Object.fromEntries(['step', ...others.map(({ as }) => as)].map((name, place) => [name, keys[place]])),
      ...measure(members),
      n: members.length,
    }));

    const [least, offset, limit] = [pick([0, 0, 1, 2]), below(3), pick([5, 10000])];
    const query = {
      ...{ filter, offset, limit, totals: true, fill: fills ? 'step' : null },
      by: [{ as: 'step', expr: { [`truncate_to_${unit}`]: { column: 'at' } } }, ...others],
      measures: [...measures, { as: 'n', expr: { count: [] } }],
      having: { greater_or_equal: { column: 'n', parameter: least } },
    };
    const options = { time_zone, week_start: WEEKDAYS[weekStart], format: 'iso' };
    const { results, count, totals } = await call('aggregate_records', 'items', query, options);
    const kept = groups.filter(({ n }) => n >= least);
    expect(rounded({ results, count, totals }), JSON.stringify([query, options])).toEqual(
      rounded({
        results: kept.slice(offset, offset + limit),
        count: kept.length,
        totals: { ...measure(rows.filter(test)), n: rows.filter(test).length },
      }),
    );
  }
});

test('aggregates over a relation', { timeout: TIMEOUT }, async () => {
  const random = createRandom(42);
  for (let round = 0; round < samples(20); round++) {
    const { measures, measure } = drawMeasures(random, 'items');
    const { results } = await call('list_records', 'shops', { select: measures });
    const expected = CITIES.map((_, id) => measure(rows.filter(({ shop }) => shop === id)));
    expect(rounded(results), JSON.stringify(measures)).toEqual(rounded(expected));
  }
});

test('a page with facets and totals, whether or not they share a scan', { timeout: TIMEOUT }, async () => {
  const random = createRandom(43);
  const { below, pick, chance, several } = random;
  for (let round = 0; round < samples(60); round++) {
    const [filter, test] = drawFilter(random);
    const { measures, measure } = drawMeasures(random);
    const facets = SUBJECTS.filter(() => chance(75)).map((subject) => ({
      ...subject,
      selected: chance(50) ? several(1, 4, () => pick([...VALUES[subject.as]!, subject.as === 'size' ? 7 : 'x'])) : [],
      search: chance(25) ? pick(['E', 'o', '2']) : undefined,
      limit: below(5),
    }));
    // So long a filter makes all facets share one scan.
    const padding = chance(20) ? [{ distinct_from: { column: 'color', parameter: 'x'.repeat(100000) } }] : [];
    const query = { filter: { and: [filter, ...padding] }, select: ['id'], limit: 5, totals: measures, facets };
    const page = await call('list_records', pick(['items', 'items', 'unanalyzed']), query);

    const matching = rows.filter(test).filter((row) => passes(row, facets));
    expect(rounded([page.results, page.count, page.totals, page.facets]), JSON.stringify([filter, facets])).toEqual(
      rounded([
        matching.slice(0, 5).map(({ id }) => ({ id })),
        matching.length,
        measure(matching),
        Object.fromEntries(facets.map((facet) => [facet.as, countFacet(rows.filter(test), facet, facets)])),
      ]),
    );
  }
});
