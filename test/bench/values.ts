import assert from 'node:assert/strict';
import type pg from 'pg';
import { statement, type Job } from './measure.js';

const DAY_FIRST = `'{"date_order": "dmy"}'`;
const EUROPEAN = `'{"decimal_separator": ",", "group_separator": "."}'`;
const FRENCH = `'{"language": "fr"}'`;
const MARKERS = `'{"null_values": ["NA", "-"]}'`;

export function valueJobs(client: pg.Client): Job[] {
  const job = (name: string, table: string, plain: string, ours: string, limits: Partial<Job>): Job => {
    // Casts are compared row by row. Formats differ from ::text, so those are only counted.
    const aggregate = plain.endsWith('::text') ? 'count' : 'max';
    const countWrong = statement(client, `SELECT count(*) FROM ${table} WHERE ${plain} IS DISTINCT FROM sieve.${ours}`);
    return {
      name,
      baselineName: `\`${plain.slice(plain.indexOf('::'))}\``,
      baseline: statement(client, `SELECT ${aggregate}(${plain}) FROM ${table}`),
      subject: statement(client, `SELECT ${aggregate}(sieve.${ours}) FROM ${table}`),
      async verify(baseline: string, subject: string) {
        assert.equal(subject, baseline);
        if (aggregate === 'max') assert.equal(await countWrong(), '0');
      },
      rounds: 11,
      ...limits,
    };
  };
  return [
    job('format a timestamptz', 'typed', 'at::text', 'format_data(at)', { atMost: 4.5, aim: 3 }),
    job('format a date', 'typed', 'day::text', 'format_data(day)', { atMost: 3, aim: 2 }),
    job('format an interval', 'typed', 'span::text', 'format_data(span)', { atMost: 3.5, aim: 2.5 }),
    job('cast ISO text to date', 'texts', 'day::date', 'cast_to_date(day)', { atMost: 2, aim: 1.2 }),
    job('cast plain text to numeric', 'texts', 'amount::numeric', 'cast_to_numeric(amount)', { atMost: 4, aim: 2 }),
    job('cast day-first dates', 'spelled', 'iso_day::date', `cast_to_date(day, ${DAY_FIRST})`, { aim: 10 }),
    job('cast grouped numbers', 'spelled', 'plain_amount::numeric', `cast_to_numeric(amount, ${EUROPEAN})`, {
      aim: 10,
    }),
    job('cast French dates', 'untidy', 'iso_day::date', `cast_to_date(french_day, ${FRENCH})`, { atMost: 15 }),
    job('cast numbers with markers', 'untidy', 'plain_amount::numeric', `cast_to_numeric(marked_amount, ${MARKERS})`, {
      atMost: 15,
    }),
  ];
}
