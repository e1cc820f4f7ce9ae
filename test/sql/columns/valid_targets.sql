BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';

CREATE DOMAIN amount AS numeric(5, 2);
-- A value of each type. The text is what a string must hold to become that type.
CREATE TABLE samples (type regtype, written text);
INSERT INTO samples VALUES
  ('boolean', 'true'), ('smallint', '1'), ('integer', '1'), ('bigint', '1'), ('numeric', '1'), ('real', '1'),
  ('float8', '1'),
  ('money', '1'), ('sieve.decimal_money', '1'), ('sieve.multicurrency_money', '(1,USD)'), ('text', '1'),
  ('varchar', '1'),
  ('bpchar', '1'), ('sieve.email', 'a@b.org'), ('sieve.uri', 'https://b.org'), ('json', '1'), ('jsonb', '1'),
  ('uuid', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'), ('date', '2020-01-02'), ('timestamp', '2020-01-02 00:00'),
  ('timestamptz', '2020-01-02 00:00Z'), ('time', '01:00'), ('timetz', '01:00Z'), ('interval', '01:00'),
  ('inet', '10.0.0.1'), ('integer[]', '{1}'), ('amount', '1');

-- Converts one column for each listed target, and gives the targets that did not come out as a value of that type.
CREATE FUNCTION pg_temp.failed_targets(source regtype, own text) RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  targets text[];
  described jsonb;
  converted jsonb;
BEGIN
  EXECUTE format('CREATE TABLE t (v %s)', source);
  targets := ARRAY(SELECT jsonb_array_elements_text(sieve.describe_columns('t') #> '{0,valid_target_types}'));
  DROP TABLE t;
  EXECUTE (
    SELECT format('CREATE TABLE t AS SELECT %s', string_agg(format('%L::%s AS %I', CASE
      WHEN source IN ('text', 'varchar', 'bpchar') THEN written
      WHEN source IN ('json', 'jsonb') THEN to_jsonb(written)::text
      ELSE own END, format_type(source, -1), target), ', '))
    FROM unnest(targets) target LEFT JOIN samples ON type = target::regtype);
  described := sieve.retype_columns('t',
    (SELECT jsonb_object_agg(target, jsonb_build_object('type', target)) FROM unnest(targets) target),
    '{"time_zone": "UTC", "currency": "USD", "allow_loss": true}');
  SELECT to_jsonb(t) INTO converted FROM t;
  DROP TABLE t;
  RETURN ARRAY(
    SELECT entry ->> 'name' FROM jsonb_array_elements(described) entry
    WHERE entry -> 'name' <> entry -> 'type' OR converted ->> (entry ->> 'name') IS NULL);
END
$$;

SELECT is(pg_temp.failed_targets(type, written), '{}', format('%s converts to each listed target', type)) FROM samples;

SELECT * FROM finish();
ROLLBACK;
