import assert from 'node:assert/strict';
import type pg from 'pg';
import { statement, type Job } from './measure.js';

const TYPES = {
  id: 'integer',
  name: 'text',
  bucket: 'integer',
  amount: 'numeric',
  day: 'date',
  at: 'timestamp with time zone',
  span: 'interval',
  flag: 'boolean',
};

export function columnJobs(client: pg.Client): Job[] {
  const columns = Object.entries(TYPES);
  const digest = statement(
    client,
    `SELECT concat_ws(' ', count(*), sum(hashtext(retyped::text)), (
      SELECT array_agg(atttypid ORDER BY attnum) FROM pg_attribute WHERE attrelid = 'retyped'::regclass)) FROM retyped`,
  );
  /** The first call is not timed, and gives a digest of the table's types and rows. */
  function digestedOnce(run: () => Promise<unknown>) {
    let calls = 0;
    return async () => {
      await run();
      return calls++ === 0 ? digest() : undefined;
    };
  }
  const retype = (name: string, changed: typeof columns): Job => ({
    name,
    baselineName: '`ALTER TABLE … USING`',
    prepare: statement(client, 'DROP TABLE IF EXISTS retyped; CREATE TABLE retyped AS TABLE texts'),
    baseline: digestedOnce(
      statement(
        client,
        `ALTER TABLE retyped ${changed.map(([column, type]) => `ALTER ${column} TYPE ${type} USING ${column}::${type}`).join()}`,
      ),
    ),
    subject: digestedOnce(
      statement(client, `SELECT sieve.retype_columns('retyped', $1)`, [
        Object.fromEntries(changed.map(([column, type]) => [column, { type }])),
      ]),
    ),
    verify: (byHand: string, ours: string) => {
      assert.match(byHand, /^[1-9]\d* /);
      assert.equal(ours, byHand);
    },
    rounds: 5,
    atMost: 3,
  });

  return [
    {
      name: 'infer 8 columns, every row',
      baselineName: 'their plain casts',
      baseline: statement(
        client,
        `SELECT ${columns.map(([column, type]) => `count(${column}::${type})`).join()} FROM texts`,
      ),
      subject: statement(client, `SELECT sieve.infer_column_types('texts')`),
      verify: (_, inferred: string) => {
        for (const [column, type] of columns) assert.equal(JSON.parse(inferred)[column].type, type);
      },
      rounds: 5,
      atMost: 10,
      aim: 4,
    },
    retype('retype a column of dates', [['day', 'date']]),
    retype('retype 8 columns', columns),
  ];
}
