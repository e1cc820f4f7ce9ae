-- read_as and build_cast, on users' own types too.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

CREATE TYPE public.mood AS ENUM ('sad', 'fine');
CREATE DOMAIN public.positive AS integer CHECK (VALUE > 0);
CREATE DOMAIN public.code AS varchar(3);
CREATE DOMAIN public.work_mail AS sieve.email;
SET LOCAL DateStyle = 'German';

CREATE FUNCTION pg_temp.read_as(typed text, type regtype) RETURNS text LANGUAGE sql SET search_path = ''
RETURN sieve_internal.read_as(typed, type, wednesday());

SELECT is(pg_temp.read_as(typed, type::regtype), meant, typed || ' as ' || type)
FROM (VALUES
  ('2 days ago', 'date', '2024-03-11 AD'), ('1 200', 'positive', '1200'), (' fine', 'mood', 'fine'),
  (' ', 'mood', NULL), (' ', 'integer', NULL), (' ', 'varchar', ' '),
  ('abcd', 'bpchar', 'abcd'), ('abc', 'code', 'abc'),
  (' a@b ', 'work_mail', 'a@b'), ('[1.2.2020,)', 'daterange', '[2020-02-01,)'), ('{1, 2}', 'integer[]', '{1,2}'),
  ('101', 'bit', '101'), ('10.0.0.0/8', 'cidr', '10.0.0.0/8')) cases(typed, type, meant);

SELECT refuses(format('SELECT pg_temp.read_as(%L, %L)', typed, type), '22', cause, type)
FROM (VALUES
  ('0', 'positive', 'check'), ('abcd', 'code', 'allow_loss'), ('happy', 'mood', 'sad, fine'),
  ('ab', '"char"', 'one byte'),
  (repeat('x', 64), 'name', '63 bytes'), ('a & &', 'tsquery', 'a & &'), ('x', 'inet', 'x')) cases(typed, type, cause);

CREATE FUNCTION pg_temp.converted(value text, source regtype, target regtype, options jsonb DEFAULT '{}')
RETURNS text LANGUAGE plpgsql SET search_path = '' AS $$
DECLARE
  conversion text :=
    sieve_internal.build_cast(format('%L::%s', value, sieve_internal.type_sql(source)), source, target, options);
  result text;
BEGIN
  EXECUTE format('SELECT (%1$s)::text WHERE pg_typeof(%1$s) = $1', conversion) INTO result USING target;
  RETURN result;
END
$$;

SELECT is(pg_temp.converted(value, source::regtype, target::regtype), meant, source || ' to ' || target)
FROM (VALUES
  ('fine ', 'text', 'mood', 'fine'), ('sad', 'mood', 'jsonb', '"sad"'), ('sad', 'mood', 'code', 'sad'),
  ('5.0', 'numeric', 'positive', '5'), ('5', 'positive', 'bigint', '5'), ('10.0.0.1', 'text', 'inet', '10.0.0.1/32'),
  ('a@b', 'work_mail', 'text', 'a@b'), ('{1}', 'integer[]', 'jsonb', '[1]')) cases(value, source, target, meant);

SELECT refuses(format('SELECT pg_temp.converted(%L, %L, %L)', value, source, target),
  '22', cause, source || ' to ' || target)
FROM (VALUES
  ('fine', 'mood', 'code', 'fine'), ('2.5', 'numeric', 'integer', '2.5'), ('40000', 'integer', 'smallint', '40000'),
  ('2020-01-01 10:00', 'timestamp', 'date', 'time of day'), ('2020-01-01 10:00Z', 'timestamptz', 'date', 'time of day'),
  ('2020-01-01Z', 'timestamptz', 'timestamp', 'time_zone')) cases(value, source, target, cause);
SELECT is(sieve_internal.build_cast('x', 'date'::regtype, 'integer'::regtype, '{}'), NULL, 'a pair with no cast');

-- Every offered pair works, and build_cast's shortcuts give what the general path gives.
CREATE TEMP TABLE samples (type text, value text);
INSERT INTO samples VALUES ('boolean', 'true'), ('money', '1'), ('sieve.multicurrency_money', '(1,EUR)'),
  ('sieve.email', 'a@b'), ('sieve.uri', 'a:b'), ('uuid', md5('')), ('interval', '1 hour');
INSERT INTO samples
SELECT unnest('{smallint,integer,bigint,numeric,real,double precision,sieve.decimal_money}'::text[]), '1';
INSERT INTO samples SELECT id, '2020-06-01 10:00+02' FROM jsonb_object_keys(sieve_internal.cast_types()) id
  WHERE id ~ '^(date|time)';

CREATE FUNCTION pg_temp.generally(value text, source text, target text, options jsonb)
RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('SELECT sieve_internal.convert_value(%L::%s, %L, $1)::%s::text', value, source, target,
    sieve_internal.type_sql(target::regtype)) INTO STRICT value USING options;
  RETURN value;
END
$$;

SELECT is_empty($$
  SELECT type, target
  FROM samples, unnest(sieve_internal.valid_target_types(type::regtype)) target,
    CAST('{"allow_loss": true, "currency": "EUR", "time_zone": "Asia/Tokyo"}' AS jsonb) options
  WHERE (pg_temp.converted(value, type::regtype, target::regtype, options)
    = pg_temp.generally(value, type, target, options)) IS NOT TRUE
$$, 'every offered pair');

SELECT * FROM finish();
ROLLBACK;
