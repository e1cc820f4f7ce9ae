// What `query` does given --by or --measure.
import { callForText, jsonArgument, tableArgument } from '../call.js';
import { runOn } from '../connection/session.js';
import type { SieveClient } from '../connection/types.js';
import { readJson, writeJson } from '../json.js';
import type { Aggregation } from '../methods/aggregates.js';
import type { Table } from '../names.js';
import type { AggregateRequest } from './aggregate-flags.js';
import { drawGroups } from './chart.js';
import type { CommandLine } from './flags.js';
import { readOptions } from './option-flags.js';
import { withRelatedColumns } from './related-columns.js';
import { printLines, type Terminal } from './terminal.js';

export async function showGroups(
  client: SieveClient,
  table: Table,
  { query, by }: AggregateRequest,
  line: CommandLine,
  terminal: Terminal,
): Promise<void> {
  const options = readOptions(line);
  const { select } = (await withRelatedColumns({ select: by }, client, table, options)) as { select: unknown };
  const args = [tableArgument(table), jsonArgument({ ...query, by: select }), jsonArgument(options)];
  const text = await callForText(runOn(client), 'aggregate_records', args);
  if (line.has('json')) {
    printLines(terminal.stdout, [text]);
    return;
  }
  const groups = readJson(text) as Aggregation;
  // A "*" in `by` is several columns, so those are counted from the other end.
  const measures = query.measures === undefined ? 1 : (readJson(writeJson(query.measures)) as unknown[]).length;
  printLines(terminal.stdout, drawGroups(groups, groups.columns.length - measures, terminal.stdout.isTTY === true));
}
