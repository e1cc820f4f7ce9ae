BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
CREATE TYPE mood AS ENUM ('sad', 'glad');
CREATE DOMAIN work_mail AS sieve.email;
CREATE DOMAIN amount AS numeric;
CREATE TEMP TABLE lists AS SELECT sieve.list_functions() AS functions, sieve.list_db_types() AS db_types,
  sieve.list_ui_types() AS ui_types, sieve.list_filters() AS filters;

SELECT ok(list @> entry::jsonb, entry) FROM lists, LATERAL (VALUES
  (functions, '[{"id": "starts_with", "hints": [{"id": "returns", "hints": [{"id": "boolean"}]},
    {"id": "parameter_count", "count": 2}, {"id": "all_parameters", "hints": [{"id": "string_like"}]}]}]'),
  (functions, '[{"id": "within", "hints": [{"id": "parameter", "index": 1, "hints": [{"id": "point_in_time"}]}]}]'),
  (functions, '[{"id": "lesser", "role": "condition",
    "parameters": [{"name": "lhs", "accept": "A"}, {"name": "rhs"}]}]'),
  (functions, '[{"id": "in", "parameters": [{"name": "bucket", "accept": {"id": "list", "accept": "A"}}],
    "generics": [{"name": "A"}]}]'),
  (db_types, '[{"id": "timestamp with time zone", "ui_type": "datetime",
    "hints": [{"id": "comparable"}, {"id": "point_in_time"}]}]'),
  (db_types, '[{"id": "\"char\"", "ui_type": "text"}, {"id": "name"}, {"id": "integer[]", "ui_type": "array"}]'),
  (db_types, '[{"id": "public.mood", "ui_type": "other", "hints": [{"id": "comparable"}],
    "filters": ["equal", "lesser"]}]'),
  (db_types, '[{"id": "public.work_mail", "ui_type": "email", "hints": [{"id": "email"}, {"id": "string_like"}]}]'),
  (db_types, '[{"id": "public.amount", "ui_type": "number", "hints": [{"id": "numeric"}],
    "valid_target_types": ["text"]}]'),
  (ui_types, '[{"identifier": "number", "default_target_type": "numeric", "groupings": ["floor_to"]}]'),
  (ui_types, '[{"identifier": "text", "default_target_type": "character varying", "filters": ["contains"]}]'),
  (ui_types, '[{"identifier": "date", "filters": ["within"]}, {"identifier": "other", "default_target_type": null}]'),
  (filters, '[{"id": "distinct_from", "name": "is not"},
    {"id": "lesser", "aliases": [{"alias": "before", "ui_types": ["date"]}]}]')
) cases(list, entry);

SELECT ok(NOT list @> entry::jsonb, 'not ' || entry) FROM lists, LATERAL (VALUES
  (filters, '[{"id": "to_lowercase"}]'),
  (filters, '[{"id": "and"}]'),
  (filters, '[{"id": "contains", "parameters": [{"ui_types": ["number"]}]}]'),
  (db_types, '[{"id": "point", "hints": [{"id": "comparable"}]}]'),
  (db_types, '[{"id": "pg_class"}]')) cases(list, entry);

SELECT is(jsonb_path_query_array(sieve.list_functions('{"allow_functions": ["empty"]}'), '$[*].id'),
  '["literal", "column", "attnum", "list", "null"]', 'allow_functions hides functions');
SELECT is(jsonb_path_query_array(sieve.list_filters('{"allow_functions": ["contains"]}'), '$[*].id'),
  '["contains"]', 'and filters');

SELECT sieve.register_ui_type('{"identifier": "feeling", "name": "Feeling", "db_types": ["MOOD", "uuid"]}');
SELECT sieve.register_ui_type('{"identifier": "money", "db_types": ["amount"]}');
SELECT ok(sieve.list_ui_types() @> '[{"identifier": "money", "name": "Money", "db_types": ["money", "public.amount"]},
  {"identifier": "feeling", "db_types": ["public.mood"], "default_target_type": "public.mood", "filters": ["equal"]}]',
  'registered UI types');
SELECT sieve.register_ui_type('{"identifier": "text", "db_types": ["mood"]}');
SELECT ok(sieve.list_ui_types() @> '[{"identifier": "text", "db_types": ["public.mood"], "filters": ["contains"]}]',
  'a type moves on');
CREATE TEMP TABLE diary AS SELECT 1 AS id, 'glad'::mood AS mood;
SELECT is(ids('diary', test('mood', 'contains', '"la"')), '1', 'and takes the filters of its new UI type');
SELECT sieve.unregister_ui_type('money');
SELECT ok(sieve.list_db_types() @> '[{"id": "public.amount", "ui_type": "number"}]', 'unregistering moves types back');
SELECT refuses($$SELECT sieve.register_ui_type('{"identifier": "x", "db_types": ["integr"]}')$$, '22023',
  'integer', 'unknown type');
SELECT refuses($$SELECT sieve.register_ui_type('{"identifier": "x", "default_target_type": "int"}')$$, '22023',
  'db_types', 'foreign default');
SELECT refuses($$SELECT sieve.unregister_ui_type('date')$$, '22023', 'Nothing is registered', 'a built-in stays');

SELECT * FROM finish();
ROLLBACK;
