-- Users may keep built SQL in views, so the helpers that it calls can be added to but never changed.
BEGIN;
SELECT no_plan();

SELECT set_has(
  $$SELECT format('%s(%s) %s', proname, pg_get_function_arguments(oid), pg_get_function_result(oid)) COLLATE "default"
    FROM pg_proc WHERE pronamespace = 'sieve_internal'::regnamespace$$,
  $$VALUES
    ('add_in_zone(moment timestamp with time zone, span interval, zone text) timestamp with time zone'),
    ('as_json_array(value jsonb) jsonb'),
    ('ascii_lower(value text) text'),
    ('contains_any_case(value text, part text) boolean'),
    ('day_in_zone(day date, zone text) tstzrange'),
    ('escape_like(literal text) text'),
    ('extract_in_zone(field text, moment timestamp with time zone, zone text) numeric'),
    ('first_day_of_week(day date, week_start integer) date'),
    ('float_to_numeric(value double precision) numeric'),
    ('float_to_numeric(value real) numeric'),
    ('floor_to(value numeric, step numeric) numeric'),
    ('json_array_or_null(value jsonb) jsonb'),
    ('json_array_texts(value jsonb) text[]'),
    ('json_boolean(value jsonb) boolean'),
    ('json_number(value jsonb) numeric'),
    ('json_of_type(value jsonb, json_types text[]) jsonb'),
    ('json_string(value jsonb) text'),
    ('known_field(field text, fields text[]) text'),
    ('moments_in_zone(locals timestamp without time zone[], zone text) timestamp with time zone[]')$$,
  'what built SQL calls keeps its signature');

SELECT * FROM finish();
ROLLBACK;
