import { rawJson, type RawJson } from '../json.js';
import { readName, splitList, UsageError, type CommandLine, type FlagTable } from './flags.js';

export const QUERY_FLAGS: FlagTable = {
  filter: { value: 'JSON', help: 'a filter in any spelling; if repeated, all must hold', repeats: true },
  search: { value: 'WORDS', help: 'only the rows that have these words, in any column', repeats: true },
  select: { value: 'COLUMNS', help: 'the columns to show, such as total,customer_id.name', repeats: true },
  order: { value: 'COLUMNS', help: 'such as total:desc,name; or JSON', repeats: true },
  limit: { value: 'N', help: 'rows to show (100)' },
  offset: { value: 'N', help: 'rows to pass over' },
  after: { value: 'CURSOR', help: 'the next_cursor that --json gave' },
  before: { value: 'CURSOR', help: 'the page that ends at a cursor; "end" for the last page' },
  count: { value: 'KIND', help: 'exact (default), estimated or none' },
};

/** The text goes to the database as typed, so that no number is rounded. */
export function readJsonFlag(flag: string, text: string): RawJson {
  try {
    return rawJson(text);
  } catch (error) {
    const reason = ((error as Error).cause as Error).message;
    throw new UsageError(`--${flag} is not valid JSON: ${reason}. Put 'single quotes' around it for the shell.`);
  }
}

function readOrderKey(text: string): object {
  const [, sign, name = '', word, nulls] =
    /^([-+]?)(.*?)(?:[:.= ]+(asc|desc)(?:ending)?)?(?:[:. ]+nulls[-_: ]?(first|last))?$/is.exec(text) ?? [];
  const bySign = sign ? (sign === '-' ? 'desc' : 'asc') : undefined;
  const direction = word?.toLowerCase() ?? bySign;
  if (bySign && direction !== bySign) throw new UsageError(`--order ${text} has two directions. Give one.`);
  return { column: readName(name), direction, nulls: nulls?.toLowerCase() };
}

/** A list from repeats and commas, or from JSON, which can name any column. */
export function readList(line: CommandLine, flag: string, readItem: (text: string) => unknown): unknown {
  const texts = line.all(flag);
  const [first] = texts;
  if (first === undefined) return undefined;
  if (texts.length === 1 && first.trimStart().startsWith('[')) return readJsonFlag(flag, first);
  return texts.flatMap((text) =>
    text.trimStart().startsWith('{') ? [readJsonFlag(flag, text)] : splitList(text).map(readItem),
  );
}

/** The query for list_records, which checks it. */
export function readQuery(line: CommandLine): object {
  const filters = [
    ...line.all('filter').map((text) => readJsonFlag('filter', text)),
    ...line.all('search').map((value) => ({ type: 'search', args: [{ type: 'literal', value }] })),
  ];
  return {
    ...(filters.length > 0 && { filter: filters.length === 1 ? filters[0] : { type: 'and', args: filters } }),
    select: readList(line, 'select', readName),
    order: readList(line, 'order', readOrderKey),
    limit: line.wholeNumber('limit'),
    offset: line.wholeNumber('offset'),
    after: line.text('after'),
    before: line.text('before'),
    count: line.text('count'),
  };
}
