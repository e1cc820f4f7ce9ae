BEGIN;
SELECT no_plan();
CREATE TEMP TABLE visits (at timestamptz, day date, kind text, n numeric);
INSERT INTO visits VALUES
  ('2024-01-31 23:30Z', '2024-01-31', 'a', -7), ('2024-04-10 12:00Z', '2024-02-14', NULL, 12),
  (NULL, 'infinity', 'a', 'NaN');

CREATE FUNCTION pg_temp.filled(expr jsonb, fill jsonb, options jsonb DEFAULT '{}', more jsonb DEFAULT '{}') RETURNS text
LANGUAGE sql
RETURN groups('visits', jsonb_build_object('by', ARRAY[jsonb_build_object('as', 'k', 'expr', expr)],
  'fill', fill || '{"column": "k"}') || more, wednesday('{"format": "iso", "time_zone": "UTC"}') || options);

SELECT is(pg_temp.filled(fn('truncate_to_' || unit, col(name)), fill::jsonb, options::jsonb), want,
  concat_ws(' ', unit, name, fill, options))
FROM (VALUES
  ('month', 'at', '{}', '{}', '2024-01-01|1 2024-02-01|0 2024-03-01|0 2024-04-01|1 -|1'),
  ('month', 'at', '{}', '{"time_zone": "Asia/Tokyo"}', '2024-02-01|1 2024-03-01|0 2024-04-01|1 -|1'),
  ('month', 'at', '{"from": "2024-03-31", "to": "2024-04-30T23:00Z"}', '{"time_zone": "Asia/Tokyo"}',
    '2024-02-01|1 2024-03-01|0 2024-04-01|1 2024-05-01|0 -|1'),
  ('month', 'at', '{"from": "2024-06-15"}', '{}', '2024-01-01|1 2024-04-01|1 2024-06-01|0 -|1'),
  ('quarter', 'at', '{"from": "this year", "to": "this year"}', '{}',
    '2024-01-01|1 2024-04-01|1 2024-07-01|0 2024-10-01|0 -|1'),
  ('year', 'day', '{"from": "2022-12-31"}', '{}', '2022-01-01|0 2023-01-01|0 2024-01-01|2 infinity|1'),
  ('week', 'day', '{}', '{}', '2024-01-29|1 2024-02-05|0 2024-02-12|1 infinity|1'),
  ('week', 'day', '{"to": "2024-02-17"}', '{"week_start": "saturday"}',
    '2024-01-27|1 2024-02-03|0 2024-02-10|1 2024-02-17|0 infinity|1'),
  ('month', 'at', '{}', '{"max_limit": 4}', '2024-01-01|1 2024-02-01|0 2024-03-01|0 2024-04-01|1'),
  ('month', 'at', '{}', '{"max_limit": 3}', '54000 limit_too_large /fill'),
  ('minute', 'at', '{"from": "0100-01-01", "to": "9999-01-01"}', '{"max_limit": 999999999}',
    '54000 limit_too_large /fill'),
  ('month', 'at', '{"from": "2024-02-01", "to": "2024-01-31"}', '{}', '22023 invalid_query /fill'),
  ('month', 'at', '{"to": "infinity"}', '{}', '22023 invalid_query /fill/to'),
  ('month', 'at', '{"from": "soon"}', '{}', '22007 invalid_value /fill/from'),
  ('month', 'at', '{"step": 1}', '{}', '22023 unknown_key /fill/step')
) cases(unit, name, fill, options, want);

SELECT is(pg_temp.filled(fn('truncate_to_' || unit, col('at')), jsonb_build_object('from', first, 'to', last),
  jsonb_build_object('time_zone', zone), '{"filter": {"or": []}, "measures": []}'), want, unit || 's in ' || zone)
FROM (VALUES
  ('day', 'Pacific/Apia', '2011-12-29', '2012-01-01', '2011-12-29 2011-12-31 2012-01-01'),
  ('day', 'America/Sao_Paulo', '2018-11-03', '2018-11-05', '2018-11-03 2018-11-04 2018-11-05'),
  ('hour', 'Europe/Oslo', '2024-10-27 01:10', '2024-10-27 03:10',
    '2024-10-27T01:00:00+02:00 2024-10-27T02:00:00+02:00 2024-10-27T02:00:00+01:00 2024-10-27T03:00:00+01:00'),
  ('hour', 'Europe/Oslo', '2024-03-31 01:10', '2024-03-31 03:10',
    '2024-03-31T01:00:00+01:00 2024-03-31T03:00:00+02:00'),
  ('hour', 'Australia/Lord_Howe', '2024-10-06 01:10', '2024-10-06 03:10',
    '2024-10-06T01:00:00+10:30 2024-10-06T02:30:00+11:00 2024-10-06T03:00:00+11:00'),
  ('minute', 'Asia/Kathmandu', '2024-01-01 10:00:30', '2024-01-01 10:01:30',
    '2024-01-01T10:00:00+05:45 2024-01-01T10:01:00+05:45')
) cases(unit, zone, first, last, want);

SELECT is(pg_temp.filled(test('n', 'floor_to', '7.5'), '{"to": 20}'), '-7.5|1 0|0 7.5|1 15|0 NaN|1',
  'steps of numbers');
SELECT is(pg_temp.filled(fn('floor_to', col('n'), col('n')), '{}'), '22023 invalid_query /fill/column',
  'the step must be constant');
SELECT is(pg_temp.filled(test('n', 'floor_to', '1e2000'), '{}'), '54000 limit_too_large /fill', 'steps of many digits');
SELECT is(pg_temp.filled(test('n', 'floor_to', '1'), '{}', '{}', jsonb_build_object('limit', 10000, 'measures', ARRAY(
  SELECT jsonb_build_object('as', n::text, 'expr', fn('count')) FROM generate_series(1, 50) n))),
  '54000 limit_too_large /limit', 'too many cells');
SELECT is(pg_temp.filled(col('day'), '{}'), '22023 invalid_query /fill/column', 'a plain date has no steps');
SELECT is(groups('visits', '{"fill": "k"}'), '22023 invalid_query /fill', 'it must name a key');
SELECT is(pg_temp.filled(fn('truncate_to_day', col('at')), '{}', '{}', '{"filter": {"or": []}}'), '',
  'no rows and no ends give no steps');

SELECT is(groups('visits', '{"by": ["kind", {"as": "k", "expr": {"truncate_to_quarter": {"column": "at"}}}],
  "fill": "k",
    "measures": [{"as": "n", "expr": {"add": [{"count": []}, {"literal": 10}]}},
      {"as": "mean", "expr": {"avg": {"column": "n"}}}, {"as": "all", "expr": {"collect": {"column": "kind"}}}],
    "having": {"not_null": {"column": "k"}}}', '{"format": "iso", "time_zone": "UTC"}'),
  'a|2024-01-01|11|-7|["a"] a|2024-04-01|10|-|[] -|2024-01-01|10|-|[] -|2024-04-01|11|12|[]',
  'gaps are groups over no rows, for each value of the other keys');
SELECT is(pg_temp.filled(fn('truncate_to_month', col('at')), '{}', '{}',
  '{"having": {"equal": {"column": "count", "parameter": 0}}}'), '2024-02-01|0 2024-03-01|0',
    'filling comes before having');

SELECT is(pg_temp.filled(fn('truncate_to_month', col('at')), '{}', '{}', jsonb_build_object('limit', 2, 'measures',
    ARRAY[jsonb_build_object('as', 'share', 'expr', fn('round', fn('divide', '{"count": []}', divisor)))])),
  '2024-01-01|1 2024-02-01|-', 'a share is NULL in a gap: ' || divisor::text)
FROM (VALUES ('{"count": {"column": "kind"}}'::jsonb), ('{"count": []}'),
  ('{"add": [{"count": []}, {"count": {"filter": {"or": []}}}]}')) divisors(divisor);
SELECT is(pg_temp.filled(fn('truncate_to_month', col('at')), '{}', '{}',
    '{"having": {"not_null": {"divide": [{"literal": 1}, {"column": "count"}]}}, "limit": 2}'),
  '2024-01-01|1 2024-04-01|1', 'and in having');

SELECT * FROM finish();
ROLLBACK;
