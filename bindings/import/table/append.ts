// An import into a table that exists.
import { jsonArgument, tableArgument } from '../../call.js';
import { SieveError } from '../../error.js';
import { quoteTable, type Table } from '../../names.js';
import { excerpt, unknownColumn } from '../faults.js';
import { nameColumns, type NamedColumn } from '../headings.js';
import { chooseTypes } from './column-types.js';
import type { Job } from './job.js';
import type { Outcome } from './make-table.js';
import { createTextTable, hasValues, SCRATCH_TABLE } from './staging.js';
import { writeRows } from './write-rows.js';

/** A column of the table, as match_headings gives it. */
interface Target {
  name: string;
  type: string;
  is_text: boolean;
  is_generated: boolean;
  has_sequence: boolean;
}

interface Match {
  column: NamedColumn;
  target: Target;
}

/** A key's column is named as the table or as the file has it. */
function findKey(key: readonly string[], matches: Match[]): string[] {
  const names = matches.map(({ target }) => target.name);
  return key.map((name) => {
    const found = names.includes(name) ? name : matches.find(({ column }) => column.name === name)?.target.name;
    if (found === undefined) throw unknownColumn('The key (--key) has', name, names);
    return found;
  });
}

/** A column that the table has no place for is left out if it is empty, or if the options allow that loss. */
async function noteLeftOut(job: Job, staging: string, column: NamedColumn, target: Target | null): Promise<string[]> {
  const name = excerpt(column.name);
  if (target) return [`Left out ${name}, which the table computes itself.`];
  if (job.options.allow_loss) return [`Left out ${name}, which the table does not have.`];
  if (!(await hasValues(job.session.run, staging, column))) return [];
  const message = `The file's ${name} has values, but no heading that names a column of the table.`;
  const advice = 'Give it one, or set allow_loss to leave it out.';
  throw new SieveError(`${message} ${advice}`, { sqlstate: '42703', code: 'unknown_column' });
}

export async function appendToTable(job: Job, given: Table): Promise<Outcome> {
  const { file, settings } = job;
  const table = quoteTable(given);
  const named = nameColumns(file.headings);
  const hasHeader = { type: 'bool', text: String(file.layout.hasHeader) };
  const args = [tableArgument(table), jsonArgument(named), hasHeader, jsonArgument(job.options)];
  const targets = await job.call<(Target | null)[]>('sieve_internal.match_headings', ...args);
  const matches = named.flatMap((column, at) => {
    const target = targets[at];
    return target && !target.is_generated ? [{ column, target }] : [];
  });
  if (matches.length === 0) {
    throw new SieveError(`No heading of the file names a column of ${table}.`, {
      sqlstate: '42703',
      code: 'unknown_column',
    });
  }
  const key = findKey(settings.key ?? [], matches);

  const staging = await createTextTable(job.session.run, SCRATCH_TABLE, named);
  await job.load(staging, true);
  const notes: string[] = [];
  for (const [at, column] of named.entries()) {
    const target = targets[at] ?? null;
    if (!target || target.is_generated) notes.push(...(await noteLeftOut(job, staging, column, target)));
  }
  const wanted = matches.map(({ column, target }) => {
    return { ...column, notes: [], wanted: { type: target.type }, isText: target.is_text };
  });
  const chosen = await chooseTypes(job, staging, wanted);

  job.tell('converting');
  const nameInTable = (at: number): string => matches[at]?.target.name ?? '';
  const columns = chosen.map(({ name, options }, at) => ({ source: name, target: nameInTable(at), options }));
  const updatedCount = await writeRows(job, { staging, named, table, columns, key });
  for (const { target } of matches.filter(({ target }) => target.has_sequence && updatedCount < file.rowCount)) {
    notes.push(
      `The file has values for ${excerpt(target.name)}, whose sequence stays where it was. Move it with setval.`,
    );
  }
  return { table, columns: chosen.map((column, at) => ({ ...column, name: nameInTable(at) })), notes, updatedCount };
}
