BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';

-- In Havana, 01:00 on 3 November 2024 became 00:00 again.
CREATE TEMP TABLE cuba (id int PRIMARY KEY, at timestamptz, day date, days date[]);
INSERT INTO cuba VALUES (1, '2024-11-03 03:59Z', '2024-11-03', '{2024-11-03}'),
  (2, '2024-11-03 04:00Z', '2024-11-03', '{2024-11-03}'), (3, '2024-11-03 05:00Z', '2024-11-03', '{2024-11-03}');
SELECT is(ids('cuba', filter, '{"time_zone": "America/Havana", "now": "2024-11-03T12:00Z"}'), want,
  'a day starts at its first midnight: ' || filter::text)
FROM (VALUES
  (test('at', 'within', '"today"'), '2,3'),
  (fn('greater_or_equal', col('at'), fn('current_date')), '2,3'),
  (fn('equal', col('at'), col('day')), '2'),
  (fn('in', col('at'), col('days')), '2'),
  (fn('equal', fn('subtract', col('at'), col('day')), lit('"1 hour"')), '3')) cases(filter, want);

-- In Berlin, 03:00 on 27 October 2024 became 02:00 again, at 01:00 UTC.
CREATE TEMP TABLE clock AS
SELECT n::int AS id, local, NULL::tstzrange AS period
FROM generate_series(timestamp '2024-10-27 01:25', '2024-10-27 03:35', '10 min') WITH ORDINALITY ticks(local, n);
CREATE FUNCTION pg_temp.shown_during(span tstzrange) RETURNS text LANGUAGE sql RETURN (
  SELECT coalesce(string_agg(id::text, ',' ORDER BY id), '') FROM clock WHERE local IN (
    SELECT at AT TIME ZONE 'Europe/Berlin' FROM generate_series(lower(span), upper(span), '5 min') at));
CREATE FUNCTION pg_temp.from_column(wanted tstzrange) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  UPDATE clock SET period = wanted;
  RETURN page('clock', '{"order": [{"column": "id"}], "filter": {"within": [{"column": "local"}, {"column": "period"}]}}',
    '{"time_zone": "Europe/Berlin"}');
END
$$;
CREATE TEMP TABLE periods AS
SELECT tstzrange(starts, ends, '[]') AS period, format('%s to %s', sieve.format_iso(starts), sieve.format_iso(ends)) AS written
FROM generate_series(timestamptz '2024-10-26 23:40Z', '2024-10-27 02:20Z', '40 min') starts,
  generate_series(starts + '30 min', '2024-10-27 02:30Z', '50 min') ends;
SELECT is(ids('clock', test('local', 'within', to_jsonb(written)), '{"time_zone": "Europe/Berlin"}'),
  pg_temp.shown_during(period), 'a local time is within ' || written || ' if either reading is')
FROM periods;
SELECT is(pg_temp.from_column(period), pg_temp.shown_during(period), 'also for a period in a column: ' || written)
FROM periods;

SELECT * FROM finish();
ROLLBACK;
