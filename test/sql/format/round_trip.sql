-- Seeded: any value reads back from its canonical form, under any DateStyle, IntervalStyle and zone.
BEGIN;
SELECT no_plan();
SELECT setseed(0.21);

-- The powers favour the years around 2000, and still reach both ends of each range.
CREATE TEMP TABLE samples AS
SELECT day AS date, clock AS time, (clock::text || zone)::timetz AS timetz, day + clock AS timestamp,
  (day + clock) AT TIME ZONE 'UTC' AS timestamptz, span AS interval
FROM (
  SELECT date '2000-01-01' + (CASE WHEN random() < 0.5 THEN -2450000 ELSE 106000000 END * random() ^ 9)::integer AS day,
    time '00:00' + make_interval(secs => round((random() * 86399)::numeric, (random() * 6)::integer)) AS clock,
    (ARRAY['+00', '-00:30', '+05:45', '-07:52:58', '+15:59'])[1 + g % 5] AS zone,
    make_interval(months => ((random() * 2 - 1) ^ 9 * 2e9)::integer, days => ((random() * 2 - 1) ^ 9 * 2e9)::integer,
      secs => (random() * 2 - 1) ^ 15 * 1e12) AS span
  FROM generate_series(1, 300) g) drawn;

CREATE FUNCTION pg_temp.faults(type text) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
  settings text[];
BEGIN
  FOREACH settings SLICE 1 IN ARRAY ARRAY[
    ['ISO, MDY', 'postgres', 'UTC'], ['SQL, DMY', 'sql_standard', 'America/Los_Angeles'],
    ['German, YMD', 'iso_8601', 'Africa/Monrovia'], ['Postgres, DMY', 'postgres_verbose', 'Europe/London']]
  LOOP
    PERFORM set_config('DateStyle', settings[1], true), set_config('IntervalStyle', settings[2], true),
      set_config('TimeZone', settings[3], true);
    RETURN QUERY EXECUTE format($q$
      SELECT sieve.format_data(%1$I) FROM samples
      WHERE sieve.format_data(%1$I)::%1$s::text <> %1$I::text
        OR sieve.format_data(%1$I, '{"time_zone": "Asia/Kathmandu"}')::%1$s::text <> %1$I::text
        -- Naming the connection's zone takes the general path instead of the shortcut.
        OR sieve.format_data(%1$I, $1) <> sieve.format_data(%1$I)
        OR sieve.format_iso(%1$I, $1) <> sieve.format_iso(%1$I)$q$, type)
    USING jsonb_build_object('time_zone', settings[3]);
  END LOOP;
END
$$;

SELECT is_empty(format('SELECT pg_temp.faults(%L)', type), type || ' reads back')
FROM unnest('{date,time,timetz,timestamp,timestamptz,interval}'::text[]) type;

SELECT * FROM finish();
ROLLBACK;
