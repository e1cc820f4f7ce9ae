BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';

CREATE FUNCTION pg_temp.both_forms(expression text, options jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  forms text;
BEGIN
  EXECUTE format($q$SELECT sieve.format_data(%1$s, %2$L) || ' | ' || sieve.format_iso(%1$s, %2$L)$q$,
    expression, options)
  INTO forms;
  RETURN forms;
END
$$;

SELECT is(pg_temp.both_forms(format('%L::%s', value, type), jsonb_build_object('time_zone', zone)), forms,
  concat_ws(' ', type, value, zone))
FROM (VALUES
  ('date', '2022-02-15', NULL, '2022-02-15 AD | 2022-02-15'),
  ('date', '0022-02-15 BC', NULL, '0022-02-15 BC | -000021-02-15'),
  ('date', '0001-12-31 BC', NULL, '0001-12-31 BC | 0000-12-31'),
  ('date', '10101-01-01', NULL, '10101-01-01 AD | +010101-01-01'),
  ('date', '5874897-12-31', NULL, '5874897-12-31 AD | +5874897-12-31'),
  ('date', '-infinity', NULL, '-infinity | -infinity'),
  ('date', NULL, NULL, NULL),
  ('time', '12:30:15.543200', NULL, '12:30:15.5432 | 12:30:15.5432'),
  ('time', '24:00', NULL, '24:00:00 | 24:00:00'),
  ('timetz', '12:30:15+00', NULL, '12:30:15Z | 12:30:15Z'),
  ('timetz', '12:00-00:30', NULL, '12:00:00-00:30 | 12:00:00-00:30'),
  ('timetz', '12:00+05:30:15', NULL, '12:00:00+05:30:15 | 06:29:45Z'),
  ('timestamp', '2022-02-15 12:30:15', NULL, '2022-02-15T12:30:15 AD | 2022-02-15T12:30:15'),
  ('timestamp', '0022-02-15 12:30:15.5 BC', NULL, '0022-02-15T12:30:15.5 BC | -000021-02-15T12:30:15.5'),
  ('timestamp', 'infinity', NULL, 'infinity | infinity'),
  ('timestamptz', '2022-02-15 12:30:15Z', NULL, '2022-02-15T12:30:15Z AD | 2022-02-15T12:30:15Z'),
  ('timestamptz', '2022-02-15 20:30:15.12345Z', 'America/Los_Angeles',
    '2022-02-15T12:30:15.12345-08:00 AD | 2022-02-15T12:30:15.12345-08:00'),
  ('timestamptz', '2022-02-15 12:00Z', '+05:30', '2022-02-15T17:30:00+05:30 AD | 2022-02-15T17:30:00+05:30'),
  ('timestamptz', '2022-02-15 12:00Z', '-08', '2022-02-15T04:00:00-08:00 AD | 2022-02-15T04:00:00-08:00'),
  ('timestamptz', '2022-07-01 12:00Z', 'CET', '2022-07-01T14:00:00+02:00 AD | 2022-07-01T14:00:00+02:00'),
  ('timestamptz', '1870-01-01 12:00Z', 'America/Los_Angeles', '1870-01-01T04:07:02-07:52:58 AD | 1870-01-01T12:00:00Z'),
  ('timestamptz', '0001-01-01 00:00Z', '-01:00', '0001-12-31T23:00:00-01:00 BC | 0000-12-31T23:00:00-01:00'),
  ('timestamptz', '294276-12-31 23:00Z', '+09:00', '294277-01-01T08:00:00+09:00 AD | +294277-01-01T08:00:00+09:00'),
  ('timestamptz', '4714-11-24 00:00Z BC', '-01:00', '4714-11-23T23:00:00-01:00 BC | -004713-11-23T23:00:00-01:00'),
  ('timestamptz', '-infinity', 'Asia/Tokyo', '-infinity | -infinity'),
  ('interval', '13 months 31 days 23 hours 60 minutes 61.1 seconds', NULL, 'P1Y1M31DT24H1M1.1S | P1Y1M31DT24H1M1.1S'),
  ('interval', '11 months 3 days 13:50:30.4 ago', NULL, 'P0Y-11M-3DT-13H-50M-30.4S | -P0Y11M3DT13H50M30.4S'),
  ('interval', '-1 day +0.5 seconds', NULL, 'P0Y0M-1DT0H0M0.5S | P0Y0M-1DT0H0M0.5S'),
  ('interval', '-0.00001 seconds', NULL, 'P0Y0M0DT0H0M-0.00001S | -P0Y0M0DT0H0M0.00001S'),
  ('interval', '0', NULL, 'P0Y0M0DT0H0M0S | P0Y0M0DT0H0M0S')
) examples(type, value, zone, forms);

CREATE DOMAIN pg_temp.birthday AS date;
CREATE DOMAIN pg_temp.amount AS integer;
SELECT is(sieve.format_data('2020-01-02'::pg_temp.birthday), '2020-01-02 AD', 'a domain is formatted as its base');
SELECT is(sieve.format_data(3::pg_temp.amount)::integer, 3, 'another domain passes through');
SELECT is(sieve.format_iso(1.50), 1.50, 'a number passes through');
SELECT is(sieve.format_data('2020-01-02'), '2020-01-02', 'text passes through');
SELECT refuses($$SELECT sieve.format_data(1, '{"x": 1}')$$, '22023', '"x"', 'options are checked for every type');

SELECT * FROM finish();
ROLLBACK;
