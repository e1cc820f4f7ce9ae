// Conditions on the table `items`, from every kind of function, each with its SQL as a person would write it.
import * as s from '../../bindings/index.js';

const [name, qty, price, day, at, span] = ['name', 'qty', 'price', 'day', 'at', 'span'].map((column) =>
  s.col(column),
) as never[] as [never, never, never, never, never, never];

export const ON_ONE_DAY: [object, string][] = [
  [s.within(at, '2015-03-04'), `at >= '2015-03-04 00:00+01' AND at < '2015-03-05 00:00+01'`],
  [s.within(at, 'yesterday'), `at >= '2015-03-04 00:00+01' AND at < '2015-03-05 00:00+01'`],
  [s.between(at, '2015-03-04', '2015-03-05'), `at BETWEEN '2015-03-04 00:00+01' AND '2015-03-05 00:00+01'`],
  [
    s.between(at, '2015-03-04T06:00:00.000Z', '2015-03-05T06:00:00.000Z'),
    `at BETWEEN '2015-03-04 06:00Z' AND '2015-03-05 06:00Z'`,
  ],
];

export const CONDITIONS: [object, string][] = [
  [s.notEqual(qty, 7), 'qty <> 7'],
  [s.distinctFrom(qty, 7), 'qty IS DISTINCT FROM 7'],
  [s.lesserOrEqual(price, '900.25'), 'price <= 900.25'],
  [s.between(qty, 10, 990), 'qty BETWEEN 10 AND 990'],
  [s.notIn(qty, [1, 2, 3]), 'qty NOT IN (1, 2, 3)'],
  [s.notNull(day), 'day IS NOT NULL'],
  [s.greater(day, '2015-06-01'), `day > '2015-06-01'`],
  [s.greater(span, '2 days'), `span > '2 days'`],
  [s.not(s.equal(name, 'x')), `NOT name = 'x'`],
  [s.or(s.lesser(qty, 900), s.isNull(qty)), '(qty < 900 OR qty IS NULL)'],
  [s.startsWith(name, 'item'), `name LIKE 'item%'`],
  [s.containsCaseInsensitive(name, 'A'), `name ILIKE '%A%'`],
  [s.notContains(name, 'ab'), `name NOT LIKE '%ab%'`],
  [s.matches(name, '[0-9]$'), `name ~ '[0-9]$'`],
  [s.notBlank(name), `btrim(name) <> ''`],
  [s.greater(s.length(s.trim(name)), 5), 'length(btrim(name)) > 5'],
  [s.contains(s.toUppercase(name), 'A'), `upper(name) LIKE '%A%'`],
  [s.greater(s.multiply(qty, price), 1000), 'qty * price > 1000'],
  [s.lesser(s.add(qty, 5), 950), 'qty + 5 < 950'],
  [s.greater(s.round(price), 50), 'round(price) > 50'],
  [s.greater(s.coalesce(qty, 0), 20), 'coalesce(qty, 0) > 20'],
  [s.lesser(s.extract(day, 'month'), 12), 'extract(month FROM day) < 12'],
  [s.greater(s.truncateToYear(day), '2015-01-01'), `date_trunc('year', day) > '2015-01-01'`],
  [s.greater(day, s.currentDate()), `day > '2015-03-05'`],
];

interface Tree {
  type: string;
  value?: unknown;
  args?: Tree[];
}

/** A tree in another spelling. A predicate is used where the call is a column and literals. */
export function respell(tree: Tree, spelling: string, parameterNames: Record<string, string[]>): object {
  const { type, value, args } = tree;
  if (spelling === 'tree') return tree;
  if (!args) return { [type]: spelling === 'named' && type === 'literal' ? { value } : [value] };

  const [first, ...rest] = args;
  if (spelling === 'predicate' && first?.type === 'column' && rest.every((arg) => arg.type === 'literal')) {
    const values = rest.map((arg) => arg.value);
    const given = values.length === 1 ? { parameter: values[0] } : values.length > 1 ? { parameters: values } : {};
    return { [type]: { column: first.value, ...given } };
  }
  const spelled = args.map((arg) => respell(arg, spelling, parameterNames));
  const names = parameterNames[type];
  if (spelling !== 'named' || !names) return { [type]: spelled };
  return { [type]: Object.fromEntries(spelled.map((arg, place) => [names[place], arg])) };
}
