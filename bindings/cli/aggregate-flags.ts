import { readName, UsageError, type CommandLine, type FlagTable } from './flags.js';
import { readJsonFlag, readList, readQuery } from './query-flags.js';

export const AGGREGATE_FLAGS: FlagTable = {
  by: { value: 'COLUMNS', help: 'what to group by, such as status, placed_at:month or total:50', repeats: true },
  measure: { value: 'MEASURES', help: 'such as count (default), sum:total, avg:total or p95:total', repeats: true },
  having: { value: 'JSON', help: 'a filter on the groups, by their headings' },
  fill: { value: 'JSON', help: 'as in aggregate_records; null leaves out the steps that have no rows' },
  totals: { help: 'add a line with the measures over all rows' },
};

const FLAGS_OF_PAGES = ['select', 'after', 'before', 'count', 'sql'];
const STEPPED = /^(.+):(?:(year|quarter|month|week|day|hour|minute)|(\d+(?:\.\d+)?))$/is;

function readColumn(text: string): object {
  return { type: 'column', value: readName(text.trim()) };
}

/** An entry of `by` that goes in steps, as in `placed_at:month` and `total:50`. */
function readStepped(text: string): { as: string; expr: object } | undefined {
  const [, name, unit, width] = STEPPED.exec(text) ?? [];
  if (name === undefined) return undefined;
  const expr = unit
    ? { type: `truncate_to_${unit.toLowerCase()}`, args: [readColumn(name)] }
    : { type: 'floor_to', args: [readColumn(name), { type: 'literal', value: width }] };
  return { as: readName(name), expr };
}

/** `count`, `sum:total` or `sum(total)`, which is named sum_total. */
function readMeasure(text: string): object {
  const [, word, afterColon, inParentheses] = /^(\w+)(?::(.+)|\s*\((.*)\))?$/s.exec(text) ?? [];
  const id = word?.toLowerCase();
  const column = afterColon ?? inParentheses?.replace(/^\s*\*?\s*$/, '') ?? '';
  if (id === 'count' && column === '') return { as: id, expr: { type: id, args: [] } };
  if (id === undefined || column === '') {
    throw new UsageError(`--measure ${text} needs a function and a column, such as sum:${word ?? 'total'}.`);
  }
  const percent = /^p(\d+)$/.exec(id)?.[1];
  const expr =
    percent === undefined
      ? { type: id, args: [readColumn(column)] }
      : { type: 'percentile', args: [readColumn(column), { type: 'literal', value: Number(percent) / 100 }] };
  return { as: `${id}_${readName(column.trim())}`, expr };
}

export interface AggregateRequest {
  /** For aggregate_records, which checks it. */
  query: Record<string, unknown>;
  /** Its `by`, where a dotted name is still to be resolved. */
  by: unknown;
}

/** Undefined if the command line asks for rows, and not for groups. */
export function readAggregateRequest(line: CommandLine): AggregateRequest | undefined {
  const asked = Object.keys(AGGREGATE_FLAGS).find((flag) => line.has(flag));
  if (asked === undefined) return undefined;
  const misplaced = FLAGS_OF_PAGES.find((flag) => line.has(flag));
  if (misplaced) throw new UsageError(`--${misplaced} is for rows, and --${asked} asks for groups. Leave one out.`);

  const stepped: string[] = [];
  const by = readList(line, 'by', (text) => {
    const key = readStepped(text);
    if (key) stepped.push(key.as);
    return key ?? readName(text);
  });
  const [having, fill] = ['having', 'fill'].map((flag) => line.all(flag).map((text) => readJsonFlag(flag, text))[0]);
  const query = {
    ...readQuery(line),
    measures: readList(line, 'measure', readMeasure),
    ...(having && { having }),
    fill: fill ?? stepped[0],
    totals: line.has('totals'),
  };
  return { query, by };
}
