// Groups and facets as the manual describes them, worked out on plain arrays.
export type Cell = string | number | null;
export type Row = Record<string, Cell | string[]>;
export type Test = (row: Row) => boolean;

/** Ascending, with NULL last. */
export function compare(a: Cell, b: Cell) {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return Number(a > b) - Number(a < b);
}

const distinct = <T>(values: T[]) => [...new Set(values)];
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

export function aggregate(id: string, cells: Cell[], fraction = 0.5) {
  const values = cells.filter((cell) => cell !== null).sort(compare) as number[];
  if (id === 'count') return values.length;
  if (id === 'count_distinct') return distinct(values).length;
  if (id === 'collect') return distinct(values);
  if (values.length === 0) return null;
  if (id === 'sum') return sum(values);
  if (id === 'avg') return sum(values) / values.length;
  const place = ({ min: 0, max: 1 }[id] ?? fraction) * (values.length - 1);
  const [low, high] = [values[Math.floor(place)]!, values[Math.ceil(place)]!];
  return typeof low === 'number' ? low + (high - low) * (place % 1) : low;
}

const DAY = 86400000;
const isoDay = (milliseconds: number) => new Date(milliseconds).toISOString().slice(0, 10);

/** The first day of the month or week that holds a day. `weekStart` is 0 for Sunday. */
export function truncate(day: string, unit: string, weekStart: number) {
  if (unit === 'month') return `${day.slice(0, 8)}01`;
  return isoDay(Date.parse(day) - ((new Date(day).getUTCDay() - weekStart + 7) % 7) * DAY);
}

export function daysBetween(first: string, last: string) {
  const length = (Date.parse(last) - Date.parse(first)) / DAY + 1;
  return Array.from({ length }, (_, n) => isoDay(Date.parse(first) + n * DAY));
}

/** Each group's keys and rows, in the order of the keys. `stepsOf` gives all steps from the first key's values. */
export function group(rows: Row[], keysOf: (row: Row) => Cell[], stepsOf?: (present: string[]) => string[]) {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const keys = JSON.stringify(keysOf(row));
    groups.set(keys, [...(groups.get(keys) ?? []), row]);
  }
  const present = rows.map(keysOf);
  for (const step of stepsOf?.(present.flatMap(([first]) => (first as string | null) ?? []).sort()) ?? []) {
    for (const keys of present.map(([, ...others]) => JSON.stringify([step, ...others]))) {
      if (!groups.has(keys)) groups.set(keys, []);
    }
  }
  return Array.from(groups, ([keys, members]) => ({ keys: JSON.parse(keys) as Cell[], members })).sort(
    (a, b) => a.keys.map((key, place) => compare(key, b.keys[place]!)).find(Boolean) ?? 0,
  );
}

export interface Facet {
  as: string;
  selected: Cell[];
  search?: string;
  limit: number;
}

function valuesOf(row: Row, { as }: Facet): Cell[] {
  const cell = row[as]!;
  if (!Array.isArray(cell)) return [cell];
  return cell.length > 0 ? distinct(cell) : [null];
}

export const passes = (row: Row, facets: Facet[]) =>
  facets.every((facet) => facet.selected.length === 0 || valuesOf(row, facet).some((v) => facet.selected.includes(v)));

export function countFacet(rows: Row[], facet: Facet, facets: Facet[]) {
  const others = facets.filter((other) => other !== facet);
  const met = rows.filter((row) => passes(row, others)).flatMap((row) => valuesOf(row, facet));
  const all = distinct([...met, ...facet.selected])
    .map((value) => ({ value, count: met.filter((v) => v === value).length, selected: facet.selected.includes(value) }))
    .sort((a, b) => b.count - a.count || compare(a.value, b.value));
  const found = all.filter(({ value }) => !facet.search || String(value ?? '').includes(facet.search.toLowerCase()));
  const first = found.slice(0, facet.limit);
  const values = [...first, ...all.filter((entry) => entry.selected && !first.includes(entry))];
  return { values, has_more: found.some((entry) => !values.includes(entry)) };
}
