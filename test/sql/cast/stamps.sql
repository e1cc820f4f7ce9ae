-- What programs write.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.cast_to_timestamptz(typed), meant::timestamptz, typed)
FROM (VALUES
  ('Sun, 6 Aug 2023 09:05:07 -0700 (PDT)', '2023-08-06 16:05:07'),
  ('Sun, 6 Aug 2023 09:05:07 +0000 (GMT+00:00)', '2023-08-06 09:05:07'),
  ('2023-08-06 09:05:07.5 +0900 JST', '2023-08-06 00:05:07.5'), ('2023-08-06 09:05 +0300 +03', '2023-08-06 06:05'),
  ('2023-08-06 09:05 +0800 CST', '2023-08-06 01:05'), ('2023-08-06 09:05 CEST +0200', '2023-08-06 07:05'),
  ('2023-08-06 09:05 (UTC)', '2023-08-06 09:05'), ('2023-08-06T09:05[Europe/Paris]', '2023-08-06 07:05'),
  ('[06/Aug/2023:09:05:07 +0200]', '2023-08-06 07:05:07'), ('Aug 6, 2023 @ 09:05:07.125', '2023-08-06 09:05:07.125'),
  ('Sun Aug 06 2023 09:05:07 GMT+0200 (Mitteleuropäische Sommerzeit)', '2023-08-06 07:05:07'),
  ('Sun Aug 06 2023 09:05:07 GMT-0300', '2023-08-06 12:05:07'), ('20230806090507', '2023-08-06 09:05:07'),
  ('202308060905', '2023-08-06 09:05'), ('20230806090507.5+0200', '2023-08-06 07:05:07.5'),
  ('20230806_090507', '2023-08-06 09:05:07'), ('2023-08-06_09-05-07', '2023-08-06 09:05:07'),
  ('2023-08-06T09', '2023-08-06 09:00'), ('2023-08-06T09+02:00', '2023-08-06 07:00'),
  ('2023-08-06+05:30', '2023-08-05 18:30'), ('2023-08-06-04:00', '2023-08-06 04:00'), ('2023-08-06Z', '2023-08-06'),
  ('8.6.2023 9.05', '2023-08-06 09:05'), ('2023-08-06-09.05.07.123456', '2023-08-06 09:05:07.123456'),
  ('06-AUG-23 09.05.07.000000 PM', '2023-08-06 21:05:07'), ('2023:08:06 09:05:07', '2023-08-06 09:05:07'),
  ('06AUG2023:09:05:07', '2023-08-06 09:05:07'), ('2023.08.06. 9:05', '2023-08-06 09:05'),
  ('2023-08-06 09:05 ET', '2023-08-06 13:05'), ('2023-01-06 09:05 ET', '2023-01-06 14:05'),
  ('2023-08-06 9:05 am Pacific Time', '2023-08-06 16:05'), ('2023-08-06 09:05 US/Central', '2023-08-06 14:05'),
  ('20233-08-06', '20233-08-06'), ('6 August 20233 AD', '20233-08-06')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_timestamptz(%L)', typed), '22', cause, typed)
FROM (VALUES
  ('2023-08-06 09:05 +0200 EDT', 'not at the offset'), ('2023-08-06 09:05 +0200 maybe', 'left over'),
  ('2023-08-06 09:05 (UTC+2)', 'opposite signs'), ('2023-08-06 09:05 GMT+0100', 'opposite signs'),
  ('2023-08-06-09:05', 'left over'), ('20231306090507', 'no month 13'), ('2023-08-06T25', '24:00'),
  ('2023-08-06T09.30', 'left over'), ('8/6/20233', 'more than four digits'),
  ('6 August 20233', 'more than four digits'),
  ('Aug 6, 20233 09:05', 'more than four digits'), ('20233/08/06', 'more than four digits')) cases(typed, cause);

-- Each abbreviation that a zone has used since 2000 means that zone.
CREATE FUNCTION pg_temp.misread_abbreviations() RETURNS SETOF text LANGUAGE plpgsql SET TimeZone = 'UTC' AS $$
DECLARE
  zone text;
  printed record;
BEGIN
  FOR zone IN SELECT name FROM pg_timezone_names WHERE abbrev ~ '^[A-Z]' AND name ~ '^[A-Z][a-z]+/[A-Za-z_]+$'
    AND (abbrev NOT IN ('CET', 'CEST', 'EST', 'EDT', 'AST', 'GMT', 'EET', 'EEST', 'WAT', 'EAT') OR name LIKE '%/L%')
  LOOP
    PERFORM set_config('TimeZone', zone, true);
    FOR printed IN
      SELECT DISTINCT ON (to_char(moment, 'TZ')) moment, to_char(moment, 'YYYY-MM-DD HH24:MI TZ') AS typed
      FROM unnest('{2023-01-15 12:00Z,2023-07-15 12:00Z}'::timestamptz[]) moment WHERE to_char(moment, 'TZ') ~ '^[A-Z]'
    LOOP
      PERFORM set_config('TimeZone', 'UTC', true);
      IF sieve.cast_to_timestamptz(printed.typed, jsonb_build_object('time_zone', zone)) <> printed.moment THEN
        RETURN NEXT printed.typed || ' in ' || zone;
      END IF;
    END LOOP;
  END LOOP;
END
$$;
SELECT is_empty('SELECT pg_temp.misread_abbreviations()', 'an abbreviation means the zone of time_zone that uses it');
SELECT is(sieve.cast_to_timetz('12:00 IST', '{"time_zone": "+05:30"}'), '12:00+05:30', 'or has its offset');
SELECT is(sieve.cast_to_timetz('12:00 CST', '{"time_zone": "Europe/Paris"}'), '12:00-06', 'elsewhere it is the usual');

-- Where the connection gives an abbreviation another meaning, it is never taken silently.
SET LOCAL timezone_abbreviations = 'Australia';
SELECT refuses($$SELECT sieve.cast_to_timestamptz('2023-08-06 09:05 EST')$$, '22009', 'time_zone', 'another list');
SELECT is(sieve.cast_to_timestamptz('2023-08-06 09:05 EST', '{"time_zone": "UTC"}'), '2023-08-06 14:05Z', 'is ignored');
RESET timezone_abbreviations;
SET LOCAL TimeZone = 'Asia/Shanghai';
SELECT is(sieve.cast_to_timestamptz('2023-08-06 09:05 CST', '{"time_zone": "America/Chicago"}'), '2023-08-06 15:05Z',
  'and so is the zone of the connection');
SELECT matches(outcome_of($$sieve.cast_to_timestamptz('2023-08-06 09:05 CST')$$), '09:05:00[+]08|^22009',
  'without time_zone that zone is meant, or an older PostgreSQL forces a refusal');
SET LOCAL TimeZone = 'UTC';

SELECT is(moment, '2024-10-27 00:00Z', 'a day starts at the first of two midnights: ' || source)
FROM jsonb_build_object('time_zone', 'Atlantic/Azores') azores, LATERAL (VALUES
  ('ISO', sieve.cast_to_timestamptz('2024-10-27', azores)), ('words', sieve.cast_to_timestamptz('27 Oct 2024', azores)),
  ('a date', sieve.cast_to_timestamptz(date '2024-10-27', azores)),
  ('a literal', sieve_internal.read_as('2024-10-27', 'timestamptz'::regtype, azores)::timestamptz),
  ('a column', retyped($$CREATE TABLE t AS SELECT date '2024-10-27' AS v$$, 'timestamptz', NULL, azores)::timestamptz)
) cases(source, moment);

SELECT casts_like(target, typed, pattern) FROM (VALUES
  ('double_precision', '0.29999999999999999', '0.3'), ('double_precision', '2.999999999999999889e-01', '0.3'),
  ('double_precision', '-0.1000000000000000055511151231257827021181583404541015625', '-0.1'),
  ('double_precision', '18446744073709551616', '1.8446744073709552e+19'),
  ('double_precision', '4.9406564584124654e-324', '5e-324'), ('real', '0.100000001', '0.1'),
  ('real', '0.10000000149011612', '0.1'), ('double_precision', '0.29999999999999998', '22000 %allow_loss%'),
  ('double_precision', '18446744073709551617', '22000 %allow_loss%'), ('real', '0.100000002', '22000 %allow_loss%'),
  ('real', '123456789', '22000 %allow_loss%'), ('decimal_money', '- € 5.20', '-5.20'), ('interval', '0', '00:00:00'),
  ('interval', '0.5', '22007 %unit%')) cases(target, typed, pattern);

SELECT * FROM finish();
ROLLBACK;
