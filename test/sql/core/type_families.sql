BEGIN;
SELECT no_plan();

CREATE TEMP VIEW listed AS SELECT * FROM jsonb_each_text(sieve_internal.type_families()) families(id, family);

SELECT is_empty('SELECT id FROM listed WHERE id <> sieve_internal.type_id(id::regtype)', 'each key is a type''s id');
SELECT is_empty(
  $$SELECT id FROM listed WHERE id NOT LIKE 'sieve.%' AND sieve_internal.type_family(id::regtype) <> family$$,
  'a query finds each built-in type in its family');
SELECT set_eq('SELECT id FROM listed WHERE sieve_internal.cast_family(id) = family',
  'SELECT jsonb_object_keys(sieve_internal.cast_types())', 'the casts find just the types that they know');

CREATE TABLE t (day date, moment timestamp, clock time, zoned timetz, span interval);
SELECT is(
  ARRAY(SELECT jsonb_array_elements_text(
    (described -> 'valid_target_types') - '{text,character,character varying,json,jsonb}'::text[])::regtype ORDER BY 1),
  targets::regtype[], 'what ' || name || ' converts to')
FROM jsonb_array_elements(sieve.describe_columns('t')) described JOIN (VALUES
  ('day', '{date,timestamp,timestamptz}'), ('moment', '{date,time,timestamp,timestamptz,timetz}'),
  ('clock', '{time,interval,timetz}'), ('zoned', '{time,timetz}'), ('span', '{time,interval}')
) cases(name, targets) ON name = described ->> 'name';

SELECT * FROM finish();
ROLLBACK;
