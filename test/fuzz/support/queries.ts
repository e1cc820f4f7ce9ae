import type { FunctionInfo } from '../../../bindings/index.js';
import { COLUMNS } from './columns.js';
import { createExpressions } from './expressions.js';
import { createJunk } from './junk.js';
import type { Random } from './random.js';

export const NOW = { now: '2024-03-13T15:00:00Z' };

const OPTIONS = {
  now: ['2024-03-10T02:30:00', '0001-01-01', '9999-12-31T23:59:59.999999999-15:59'],
  time_zone: ['America/New_York', '+05:30', 'Pacific/Apia', 'CET', '-15:59', 'Europe/Nowhere'],
  week_start: ['sunday', 'saturday'],
  date_order: ['dmy', 'mdy', 'ymd'],
  fiscal_year_start: [1, 4, 12],
  language: ['de', 'es', 'fr', 'pl'],
  null_values: [
    ['NA', '-'],
    ['', '0', '\\'],
  ],
  percent: ['fraction', 'number'],
  epoch_unit: ['seconds', 'milliseconds', 'spreadsheet'],
  two_digit_year_max: [2029, 100, 9999],
  decimal_separator: [',', '.', `'`, '\\', '%', ']', '*'],
  group_separator: [',', '.', ' ', '', `'`, '\\', '^', '$'],
  currency: ['EUR', '$', 'kr', '\\', '.*'],
  allow_loss: [true, false],
  type_options: [{ length: 3 }, { precision: 2 }, { precision: 4, scale: 2 }, { fields: 'day to second' }],
  format: ['iso', 'canonical'],
  alias: ['t', 'page', 'items', 'groups', 'related_1', 'repeated', 'stretch_1', 'select', `a"%s'\\`],
  max_limit: [3, 1000],
  scope: [{ lesser: { column: 'id', parameter: 8 } }, { not_null: { column: 'day', via: ['parent'] } }],
  allow_columns: [[], ['id', 'note', 'whole', 'day', 'document'], Object.keys(COLUMNS)],
  allow_functions: [[], ['and', 'equal', 'lesser', 'not_empty', 'contains']],
  allow_relations: [{ parent: {} }, { things: { scope: { null: { column: 'flag' } }, allow_columns: ['id', 'note'] } }],
};

/** Options, most of them sound. */
export function randomOptions(random: Random): unknown {
  const { pick, chance, several } = random;
  const chosen = several(0, 2, () => pick(Object.entries(OPTIONS)));
  const options = { ...NOW, ...Object.fromEntries(chosen.map(([key, values]) => [key, pick<unknown>(values)])) };
  if (!chance(6)) return options;
  const damaged = createJunk(random).damage(options);
  // Answers are compared, so they must not follow the clock.
  return damaged?.constructor === Object ? { ...damaged, now: (damaged as typeof NOW).now ?? NOW.now } : damaged;
}

export function createQueries(catalogue: FunctionInfo[], random: Random, otherColumns = ['id', 'parent', 'nota']) {
  const { below, pick, chance, oneOf, several } = random;
  const { filter, columnName, value, functions, anyExpression } = createExpressions(catalogue, random, otherColumns);
  const columns = (most: number) => several(1, most, () => (chance(90) ? columnName() : below(55)));
  const transforms = functions.filter(({ role }) => role === 'transform');

  const sortKey = () => ({
    ...oneOf<object>(
      () => ({ column: columnName(), ...(chance(15) && { via: ['parent'] }) }),
      () => ({ column: columnName() }),
      () => ({ attnum: below(55) }),
      () => ({ expr: anyExpression() }),
    ),
    direction: pick(['asc', 'desc', undefined]),
    nulls: pick(['first', 'last', undefined, undefined]),
    ...(chance(15) && { natural: chance(70), case_sensitive: chance(50) }),
  });

  function group() {
    if (chance(10)) return { columns: [{ column: columnName(), via: ['parent'] }] };
    if (chance(40)) return { columns: columns(2) };
    const { id, parameters } = pick(chance(85) ? transforms : functions);
    const hints = parameters.map(({ accept }) =>
      typeof accept === 'string' && /^(numeric|string_like|point_in_time|json|array)$/.test(accept)
        ? accept
        : 'numeric',
    );
    return { columns: [columnName(hints[0])], preproc: [hints.length > 1 ? [id, ...hints.slice(1).map(value)] : id] };
  }

  const outputs = (depth: number): unknown[] =>
    several(1, 3, () => {
      const as = `output ${below(1000)}`;
      const select = () => (depth > 0 ? outputs(depth - 1) : chance(80) ? columns(2) : ['*']);
      return oneOf<unknown>(
        () => columnName(),
        () => ({ as, expr: anyExpression() }),
        () => ({ as, column: columnName(), via: several(1, 2, () => 'parent') }),
        () => ({ as, via: ['parent'], select: select() }),
        () => ({
          as,
          relation: 'things',
          select: select(),
          ...(chance(40) && { filter: filter() }),
          ...(chance(40) && { order: [sortKey()] }),
          ...(chance(50) && { limit: below(3) }),
        }),
      );
    });

  /** A query with computed and nested outputs. */
  const relatedQuery = () => ({
    select: outputs(below(2)),
    ...(chance(30) && { order: [sortKey()] }),
    ...(chance(30) && { before: 'end' }),
    ...(chance(30) && { count: { up_to: below(8) } }),
    limit: 1 + below(6),
  });

  const query = () => ({
    ...(chance(35) && { filter: filter() }),
    ...(chance(85) && { select: columns(3) }),
    ...(chance(65) && { order: several(0, 3, sortKey) }),
    ...(chance(80) && { limit: below(4) }),
    ...(chance(10) && { offset: below(9) }),
    ...(chance(30) && { count: pick(['exact', 'estimated', 'none']) }),
    ...(chance(15) && { duplicate_only: pick([columns(2), { columns: columns(2), among: 'all' }]) }),
    ...(chance(30) && { group: group() }),
    ...(chance(15) && { keys: 'attnum' }),
  });

  return { filter, query, relatedQuery };
}
