import type { FunctionInfo } from '../../../bindings/index.js';
import { createExpressions } from './expressions.js';
import type { Random } from './random.js';

const UNITS = ['year', 'quarter', 'month', 'week', 'day', 'hour', 'minute'];

/** Queries for aggregate_records, and for list_records with facets and totals. */
export function createAggregateQueries(catalogue: FunctionInfo[], random: Random, otherColumns: string[]) {
  const { below, pick, chance, oneOf, several } = random;
  const { filter, columnName, value, anyExpression } = createExpressions(catalogue, random, otherColumns);
  const aggregates = catalogue.filter(({ role }) => role === 'aggregate');
  const anyValue = () => value(pick(['numeric', 'string_like', 'point_in_time', 'boolean']));
  const named = (prefix: string, entries: object[]) => entries.map((entry, n) => ({ ...entry, as: `${prefix}${n}` }));
  const inverse = (expr: unknown) => ({ divide: [{ literal: 1 }, expr] });

  function aggregate() {
    const { id } = pick(aggregates);
    const column = { column: columnName(/sum|avg/.test(id) && chance(80) ? 'numeric' : undefined) };
    const args = [chance(75) ? column : anyExpression(), ...(id === 'percentile' ? [{ literal: below(5) / 4 }] : [])];
    return { type: id, args, ...(chance(15) && { filter: filter() }) };
  }
  const measure = () => ({ expr: chance(90) ? aggregate() : inverse({ sum: { column: columnName('numeric') } }) });
  const measures = () => named('m', several(1, 2, measure));
  const subject = () =>
    chance(80) ? { column: columnName(), ...(chance(20) && { via: ['parent'] }) } : { expr: anyExpression() };

  function stepped() {
    const hint = pick(['numeric', 'point_in_time']);
    const column = columnName(hint);
    const expr =
      hint === 'numeric'
        ? { floor_to: { column, parameter: pick([1, 0.5, 1000]) } }
        : { [`truncate_to_${pick(UNITS)}`]: { column } };
    return {
      by: named('k', [{ expr }, ...several(0, 1, subject)]),
      fill: { column: 'k0', ...(chance(30) && { from: value(hint) }), ...(chance(30) && { to: value(hint) }) },
    };
  }

  const output = () => ({ column: pick(['k0', 'm0']) });
  const groups = () => ({
    ...(chance(20) && { filter: filter() }),
    ...(chance(25) ? stepped() : { by: named('k', several(chance(85) ? 1 : 0, 2, subject)) }),
    measures: measures(),
    ...(chance(25) && {
      having: oneOf<object>(
        () => ({ not_null: output() }),
        () => ({ not_null: inverse(output()) }),
        () => ({ lesser: [output(), { literal: [anyValue()] }] }),
      ),
    }),
    ...(chance(30) && { order: [{ ...output(), direction: pick(['asc', 'desc']) }] }),
    limit: 1 + below(3),
    totals: chance(40),
  });

  const facet = () => ({
    ...subject(),
    ...(chance(30) && { selected: several(1, 2, () => (chance(50) ? null : anyValue())) }),
    ...(chance(25) && { search: pick(['a', 'É', '0', '%', '\\', ' ']) }),
    limit: below(4),
  });
  const screen = () => ({
    select: ['id'],
    limit: 2,
    ...(chance(20) && { filter: filter() }),
    ...(chance(10) && { duplicate_only: [columnName()] }),
    ...(chance(50) && { totals: measures() }),
    facets: named('f', several(0, 3, facet)),
  });

  return () => (chance(50) ? (['aggregate_records', groups()] as const) : (['list_records', screen()] as const));
}
