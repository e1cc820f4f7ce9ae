BEGIN;
SELECT no_plan();

SELECT refuses(format('SELECT sieve.format_data(now(), %L)', options), '22023', mentions, options)
FROM (VALUES
  ('{"timezone": "UTC"}', 'Did you mean "time_zone"?'),
  ('{"nonsense": null}', 'Unknown key "nonsense"'),
  ('[]', 'JSON object'),
  ('{"now": "yesterday"}', 'ISO 8601'),
  ('{"now": "2023-02-29"}', 'ISO 8601'),
  ('{"time_zone": "Mars/Olympus"}', 'Mars/Olympus'),
  ('{"time_zone": "UTC+5"}', 'IANA'),
  ('{"time_zone": "IST"}', 'IANA'),
  ('{"time_zone": "Europe/Paris5"}', 'IANA'),
  ('{"week_start": "mondy"}', 'Did you mean "monday"?'),
  ('{"date_order": "dym"}', 'dmy, mdy or ymd'),
  ('{"two_digit_year_max": 69}', 'year'),
  ('{"decimal_separator": ",", "group_separator": ","}', 'must differ'),
  ('{"allow_loss": "yes"}', 'true or false'),
  ('{"type_options": {"lenght": 3}}', 'Did you mean "length"?'),
  ('{"max_limit": 1.5}', 'whole number'),
  ('{"allow_columns": [1]}', 'column names'),
  ('{"allow_columns": null}', 'column names'),
  ('{"scope": null}', 'a filter'),
  ('{"allow_relations": {"a/b": {"allow_column": []}}}', '/options/allow_relations/a~1b/allow_column'),
  ('{"allow_relations": {"a": {"scope": null}}}', '/options/allow_relations/a/scope')
) bad(options, mentions);

SELECT refuses('SELECT sieve.format_data(now(), NULL)', '22023', 'Pass {} for none', 'NULL options');
SELECT is(sieve.format_data(date '2020-01-01', '{"time_zone": null}'), '2020-01-01 AD', 'null is "not set"');

SELECT is(sieve_internal.option_now('{"now": "2024-03-13 09:00", "time_zone": "Asia/Tokyo"}'),
  timestamptz '2024-03-13 00:00Z', 'a now without an offset is local to time_zone');

SELECT is_empty($$
  SELECT name FROM pg_timezone_names
  WHERE name !~ '^(posix|right)/|^(Factory|localtime|posixrules)$'
    AND (now() AT TIME ZONE sieve_internal.spell_zone(name)) - (now() AT TIME ZONE 'UTC') IS DISTINCT FROM utc_offset
$$, 'every IANA name has its own offset');

SELECT * FROM finish();
ROLLBACK;
