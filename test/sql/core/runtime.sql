-- Users may keep built SQL in views, and a retyped column's default may hold a built cast. So the helpers that these
-- call can be added to but never changed.
BEGIN;
SELECT no_plan();

CREATE TEMP TABLE frozen (signature) AS VALUES
  ('add_in_zone(moment timestamp with time zone, span interval, zone text) timestamp with time zone'),
  ('as_json_array(value jsonb) jsonb'),
  ('ascii_lower(value text) text'),
  ('check_collected(collected anyarray, most integer, path text) anyarray'),
  ('check_nested_count(counted bigint, most integer) boolean'),
  ('contains_any_case(value text, part text) boolean'),
  ('convert_value(value anyelement, target text, options jsonb) text'),
  ('day_in_zone(day date, zone text) tstzrange'),
  ('day_start(day date, zone text) timestamp with time zone'),
  ('day_starts(days date[], zone text) timestamp with time zone[]'),
  ('epoch_to_timestamp(seconds numeric) timestamp without time zone'),
  ('escape_like(literal text) text'),
  ('exact_mean(total numeric, size bigint) numeric'),
  ('extract_in_zone(field text, moment timestamp with time zone, zone text) numeric'),
  ('first_day_of_week(day date, week_start integer) date'),
  ('fits_without_accents(value text, pattern text) boolean'),
  ('float_to_numeric(value double precision) numeric'),
  ('float_to_numeric(value real) numeric'),
  ('floor_to(value numeric, step numeric) numeric'),
  ('holds_local_time(period tstzrange, local timestamp without time zone, zone text) boolean'),
  ('is_blank_json(value jsonb) boolean'),
  ('is_blank_text(value text) boolean'),
  ('join_texts(texts text[]) text'),
  ('in_one_currency(amount numeric, first text, last text, path text) sieve.multicurrency_money'),
  ('interpolate(picked numeric[], probes double precision[], size bigint, place numeric) numeric'),
  ('json_array_or_null(value jsonb) jsonb'),
  ('json_array_texts(value jsonb) text[]'),
  ('json_boolean(value jsonb) boolean'),
  ('json_date(value jsonb) date'),
  ('json_moment(value jsonb, zone text) timestamp with time zone'),
  ('json_number(value jsonb) numeric'),
  ('json_of_type(value jsonb, json_types text[]) jsonb'),
  ('json_string(value jsonb) text'),
  ('json_strings(value jsonb) text[]'),
  ('keep_unchanged(exact anyelement, fitted anyelement, noun text) anyelement'),
  ('known_field(field text, fields text[]) text'),
  ('may_hold_word(value text, word text) boolean'),
  ('moments_in_zone(locals timestamp without time zone[], zone text) timestamp with time zone[]'),
  ('narrow_number(value numeric, target text, options jsonb) numeric'),
  ('nest_items(items jsonb[], dimensions text) jsonb'),
  ('option_zone(options jsonb) text'),
  ('percentile_place(fraction numeric, size bigint) numeric'),
  ('percentile_probes(fraction numeric) double precision[]'),
  ('probed_value(picked anyarray, probes double precision[], size bigint, place numeric) anyelement'),
  ('prepare_input(value text, base regtype, options jsonb) text'),
  ('require_whole_clock(value text) text'),
  ('searchable_json(value json) jsonb'),
  ('truncate_in_zone(unit text, moment timestamp with time zone, zone text) timestamp with time zone'),
  ('to_json_exactly(value anyelement) jsonb'),
  ('to_json_in_zone(value anyelement, zone text) jsonb'),
  ('start_of_day(day date, zone text) timestamp with time zone'),
  ('timestamp_to_date(value timestamp without time zone, options jsonb) date'),
  ('timestamp_to_timestamptz(value timestamp without time zone, options jsonb) timestamp with time zone'),
  ('timestamptz_to_date(value timestamp with time zone, options jsonb) date'),
  ('timestamptz_to_timestamp(value timestamp with time zone, options jsonb) timestamp without time zone');

SELECT set_has(
  $$SELECT format('%s(%s) %s', proname, pg_get_function_arguments(oid), pg_get_function_result(oid)) COLLATE "default"
    FROM pg_proc WHERE pronamespace = 'sieve_internal'::regnamespace$$,
  'SELECT signature FROM frozen', 'what built SQL calls keeps its signature');

CREATE DOMAIN pg_temp.cents AS numeric(5, 2);
CREATE TEMP VIEW types AS
SELECT id::regtype FROM jsonb_object_keys(sieve_internal.cast_types() || '{"date[]": 0, "pg_temp.cents": 0}') id;
SELECT set_has($$SELECT split_part(signature, '(', 1) FROM frozen$$, $$
  SELECT called[1] COLLATE "default" FROM types source, types target,
    regexp_matches(sieve_internal.build_cast('x', source.id, target.id, '{}'), 'sieve_internal[.]([a-z_]+)', 'g') called
$$, 'a built cast calls no other helper');

SELECT * FROM finish();
ROLLBACK;
