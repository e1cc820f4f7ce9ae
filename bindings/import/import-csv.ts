import { jsonArgument, mergeOptions, type Context } from '../call.js';
import { SieveError, toSieveError } from '../error.js';
import type { Options } from '../options.js';
import { CsvFile } from './csv-file.js';
import { checkSettings } from './settings.js';
import { appendToTable } from './table/append.js';
import { Job } from './table/job.js';
import { makeTable } from './table/make-table.js';
import { explainWidth } from './table/staging.js';
import type { CsvSource, ImportReport, ImportSettings } from './types.js';

const GUARD = /^(scope|allow_(?!loss$).*|fixed_values)$/;

/** Guards speak of a table that exists. They do not concern a new one, and an append would get around them. */
function withoutGuards(options: Options, { append }: ImportSettings): Options {
  const guard = Object.keys(options).find((key) => GUARD.test(key));
  if (append && guard !== undefined) {
    const message = `An append cannot keep to the option ${guard}. Use a client without guards for it.`;
    throw new SieveError(message, { sqlstate: '22023', code: 'invalid_option', path: `/options/${guard}` });
  }
  return Object.fromEntries(Object.entries(options).filter(([key]) => !GUARD.test(key)));
}

async function runJob(job: Job): Promise<ImportReport> {
  const { session, file, settings, options } = job;
  // Being first, this also shows a missing package or a faulty option before a long load.
  await file.open((cells) => job.call('sieve_internal.classify_cells', jsonArgument(cells), jsonArgument(options)));
  const { table, notes, ...outcome } = await (settings.append && settings.table !== undefined
    ? appendToTable(job, settings.table)
    : makeTable(job));

  const report = file.report();
  const name = await session.run('SELECT $1::pg_catalog.text::pg_catalog.regclass::pg_catalog.text AS result', [table]);
  return {
    table: settings.dryRun ? null : name,
    ...report,
    notes: [...report.notes, ...notes],
    ...outcome,
    ...(settings.onReject && { rejectedCount: file.rejectedCount }),
  };
}

export async function importCsv(
  context: Context,
  source: CsvSource,
  settings: ImportSettings,
  givenOptions?: Options,
): Promise<ImportReport> {
  checkSettings(settings);
  const options = withoutGuards(mergeOptions(context.defaults, givenOptions), settings);
  const file = new CsvFile(source, settings);
  try {
    return await context.transact((session) => runJob(new Job(session, file, settings, options)), !settings.dryRun);
  } catch (error) {
    throw explainWidth(toSieveError(error), file.headings.length);
  } finally {
    await file.close();
  }
}
