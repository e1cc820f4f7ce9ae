// Imports real data into a throwaway PostgreSQL, and shows a few filters with their SQL and their rows.
import { fileURLToPath } from 'node:url';
import { withThrowawayDatabase } from '../bindings/cli/database.js';
import { describeColumns, describeFile } from '../bindings/cli/import-report.js';
import { drawPage } from '../bindings/cli/page.js';
import { countOf, printLines } from '../bindings/cli/terminal.js';
import { createSieve, type Filter, type Query } from '../bindings/index.js';

const file = fileURLToPath(new URL('../node_modules/vega-datasets/data/birdstrikes.csv', import.meta.url));

const examples: [title: string, filter: Filter, query: Query][] = [
  [
    'The costliest strikes by geese',
    { contains: { column: 'Wildlife Species', parameter: 'goose', case_sensitive: false } },
    {
      select: ['Flight Date', 'Airport Name', 'Wildlife Species', 'Cost Total $'],
      order: [{ column: 'Cost Total $', direction: 'desc' }],
    },
  ],
  [
    'A period as a person types it',
    { within: { column: 'Flight Date', parameter: 'Q3 1999' } },
    {
      select: ['Flight Date', 'Origin State', 'Aircraft Make Model', 'Phase of flight'],
      order: [{ column: 'Flight Date' }],
    },
  ],
  [
    'Several conditions, each literal read as the type of its column',
    {
      and: [
        { in: { column: 'Origin State', parameters: ['Texas', 'Louisiana'] } },
        { greater: { column: 'Flight Date', parameter: 'March 3rd, 1998' } },
        { greater: { column: 'Cost Repair', parameter: '10 000' } },
      ],
    },
    {
      select: ['Flight Date', 'Origin State', 'Wildlife Species', 'Cost Repair'],
      order: [{ column: 'Cost Repair', direction: 'desc' }],
    },
  ],
];

function print(...lines: string[]): void {
  printLines(process.stdout, [...lines, '']);
}

print('Starting a throwaway PostgreSQL, and installing pg-sieve in it.');
await withThrowawayDatabase(async (client) => {
  const db = createSieve(client);
  const report = await db.importCsv(file, { table: 'birdstrikes' });
  print(
    `Imported ${countOf(report.rowCount, 'row')} of the FAA's wildlife strike data (public domain).`,
    ...describeFile(report),
  );
  print(...describeColumns(report));

  for (const [title, filter, query] of examples) {
    const sql = await db.buildWhereClause('birdstrikes', filter);
    print(`# ${title}`, `filter: ${JSON.stringify(filter)}`, `SQL:    ${sql}`);
    print(...drawPage(await db.listRecords('birdstrikes', { ...query, filter, limit: 5 })));
  }
});
