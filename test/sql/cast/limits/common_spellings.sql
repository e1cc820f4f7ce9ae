-- The commonest spellings stay on the fast paths. Calls of the general reader are counted, so nothing is timed.
BEGIN;
SELECT no_plan();
SET LOCAL track_functions = 'pl';

CREATE FUNCTION takes_general_path(target text, typed text, options jsonb DEFAULT '{}')
RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  reader CONSTANT regproc := 'sieve_internal.read_value';
  before CONSTANT bigint := pg_stat_get_xact_function_calls(reader);
BEGIN
  EXECUTE format('SELECT sieve.cast_to_%s($1, %L)', target, options) USING typed;
  RETURN pg_stat_get_xact_function_calls(reader) IS DISTINCT FROM before;
END
$$;

SELECT ok(takes_general_path('numeric', '(5)'), 'a rare spelling is counted');

SELECT ok(NOT takes_general_path(target, typed), target || ' ' || typed)
FROM (VALUES
  ('smallint', '{12,-12}'::text[]), ('integer', '{123456789}'), ('bigint', '{123456789012}'), ('numeric', '{-1.5}'),
  ('real', '{1.5}'), ('double_precision', '{0.14285714285714285}'), ('decimal_money', '{12.50}'),
  ('boolean', '{true,false}'), ('text', '{plum}'), ('uuid', '{a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11}'),
  ('email', '{ana@example.org}'), ('uri', '{https://example.org}'), ('jsonb', ARRAY['{"a": 1}', '[{"a": 1}]']),
  ('date', '{2024-05-06,1999-05-06,6 May 2024}'), ('time', '{10:11:12,9:30 PM}'),
  ('timestamp', '{2024-05-06 10:11:12,2024-05-06T10:11}'),
  ('timestamptz', '{2024-05-06T10:11:12Z,2024-05-06 10:11:12+02,2024-05-06,1999-05-06}'),
  ('interval', '{10:11:12,10:11:12.5,3 hours,0 weeks,1 year 2 mons,P1Y2M3D}')
) cases(target, spellings), unnest(spellings) typed;

SELECT ok(NOT takes_general_path('numeric', '1.234,5', '{"decimal_separator": ","}'), 'a grouped number');

SELECT * FROM finish();
ROLLBACK;
