// The type of each column, and the options by which its values are read.
import { jsonArgument, tableArgument } from '../../call.js';
import { SieveError } from '../../error.js';
import { createColumnMethods, type InferredType, type TypeChange } from '../../methods/columns.js';
import { excerpt } from '../faults.js';
import type { NamedColumn } from '../headings.js';
import type { ImportedColumn } from '../types.js';
import type { Job } from './job.js';

/** A column of the file, with the type that it must have, if any. */
export interface WantedColumn extends NamedColumn {
  wanted?: TypeChange;
  isText?: boolean;
}

function chooseType({ wanted, isText, ...column }: WantedColumn, inferred?: InferredType): ImportedColumn {
  const { type = 'text', options = {}, notes = [] } = inferred ?? {};
  if (wanted === undefined) return { ...column, type, options, notes: [...column.notes, ...notes] };
  // The column's own date order and number format still hold, and so does what was assumed about them.
  const assumed = type !== 'text' && !isText ? notes : [];
  return {
    ...column,
    type: wanted.type,
    options: { ...options, ...wanted.options },
    notes: [...column.notes, ...assumed],
  };
}

/** Notes, by column, on values such as 12.500 where the file's other habits speak against a decimal point. */
async function doubtPoints(job: Job, staging: string, columns: ImportedColumn[]): Promise<Map<string, string>> {
  const { decimal_separator, group_separator } = job.options;
  if (job.file.layout.dialect.delimiter !== ';' || (decimal_separator ?? group_separator) != null) return new Map();
  const names = columns
    .filter(({ type, options }) => !/text|char|date|time/i.test(type) && options.decimal_separator !== ',')
    .map(({ name }) => name);
  const notes = await job.call<object>(
    'sieve_internal.find_doubtful_points',
    tableArgument(staging),
    jsonArgument(names),
  );
  return new Map(Object.entries(notes));
}

export async function chooseTypes(job: Job, staging: string, columns: WantedColumn[]): Promise<ImportedColumn[]> {
  job.tell('inferring');
  const { run } = job.session;
  const allow_columns = columns.filter(({ isText }) => !isText).map(({ name }) => name);
  const sieve = createColumnMethods({ read: run, write: run, defaults: job.options });
  const inferred = new Map(Object.entries(await sieve.inferColumnTypes(staging, { allow_columns })));
  const chosen = columns.map((column) => chooseType(column, inferred.get(column.name)));

  const doubts = await doubtPoints(job, staging, chosen);
  return chosen.map((column, at) => {
    const { wanted, notes = [] } = columns[at] ?? {};
    const doubt = doubts.get(column.name);
    if (doubt === undefined || wanted?.options?.decimal_separator !== undefined) return column;
    if (wanted === undefined) return { ...column, type: 'text', options: {}, notes: [...notes, doubt] };
    throw new SieveError(`Column ${excerpt(column.name)} cannot become ${wanted.type} yet. ${doubt}`, {
      sqlstate: '22023',
    });
  });
}
