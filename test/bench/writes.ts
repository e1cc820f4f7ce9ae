import assert from 'node:assert/strict';
import type pg from 'pg';
import { statement, type Job } from './measure.js';

const GUARDS = {
  scope: { equal: { column: 'flag', parameter: true } },
  allow_columns: ['id', 'name', 'amount', 'day'],
  allow_writes: { update: ['name', 'amount'] },
};

/** Neither side waits for the disk, which would hide the difference. */
export async function writeJobs(client: pg.Client): Promise<Job[]> {
  await client.query(`
    CREATE UNLOGGED TABLE edited AS TABLE typed; ALTER TABLE edited ADD PRIMARY KEY (id); ANALYZE edited;
    CREATE UNLOGGED TABLE entered (LIKE edited INCLUDING ALL)`);

  const update = (name: string, where: string, columns: string, options: object, limits: Partial<Job>): Job => ({
    name,
    baselineName: 'by hand',
    baseline: statement(
      client,
      `WITH written AS (UPDATE edited SET name = 'edited', amount = 12.5 WHERE ${where} RETURNING ${columns})
       SELECT jsonb_agg(written) FROM written`,
    ),
    subject: statement(
      client,
      `SELECT sieve.update_records('edited', '{"key": {"id": 3000}, "set": {"name": "edited", "amount": "12.5"}}',
         '${JSON.stringify(options)}')`,
    ),
    prepare: statement(client, `UPDATE edited SET name = '', amount = 0 WHERE id = 3000`),
    verify(baseline: string, subject: string) {
      const summary = ({ id, name, amount }: Record<string, unknown>) => [Number(id), name, Number(amount)];
      assert.deepEqual(JSON.parse(subject).results.map(summary), JSON.parse(baseline).map(summary));
    },
    rounds: 2000,
    ...limits,
  });

  const records = async (count: number) =>
    (await statement(
      client,
      `SELECT json_agg(e) FROM (SELECT * FROM events ORDER BY id LIMIT ${count}) e`,
    )()) as string;
  const insert = (list: string, more = '') =>
    statement(client, `SELECT sieve.insert_records('entered', $1)`, [`{"records": ${list}${more}}`]);
  const [thousand, tenThousand] = [await records(1000), await records(10_000)];
  const byHand = 'INSERT INTO entered SELECT * FROM jsonb_populate_recordset(NULL::entered, $1)';
  const sameRows = 'SELECT count(*) FROM (TABLE entered INTERSECT TABLE typed) same';

  const insertJob = async (name: string, subject: Job['subject'], limits: Partial<Job>): Promise<Job> => {
    const prepare = statement(client, 'TRUNCATE entered');
    await prepare();
    await subject();
    assert.equal(await statement(client, sameRows)(), '10000');
    return {
      name,
      baselineName: 'jsonb_populate_recordset',
      baseline: statement(client, byHand, [tenThousand]),
      subject,
      prepare,
      verify: (_, result: string) => assert.equal(JSON.parse(result).results.length, 10_000),
      rounds: 9,
      ...limits,
    };
  };

  return [
    update('update by key', 'id = 3000', '*', {}, { atMost: 8 }),
    update('the same under guards', 'id = 3000 AND flag', GUARDS.allow_columns.join(), GUARDS, {}),
    await insertJob('insert 10,000 records, and give them back', insert(tenThousand), { atMost: 4 }),
    await insertJob('the same with no outputs', insert(tenThousand, ', "select": []'), { atMost: 4 }),
    await insertJob('the same as an upsert', insert(tenThousand, ', "select": [], "on_conflict": "update"'), {}),
    await insertJob('insert 10,000 records', insert(tenThousand), {
      baselineName: '1,000',
      baseline: insert(thousand),
      aim: 10,
    }),
  ];
}
