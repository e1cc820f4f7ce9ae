BEGIN;
SELECT no_plan();

CREATE SCHEMA "Shop";
CREATE TYPE "Shop"."Mood" AS ENUM ('glad');
CREATE DOMAIN "Shop"."a.b" AS integer;
CREATE DOMAIN "Shop".text AS integer;
CREATE TABLE "Shop".email ();
SET LOCAL search_path = "Shop", public;

SELECT is(sieve_internal.resolve_type(written)::regtype, meant::regtype, written)
FROM (VALUES
  ('INT', 'integer'), ('int8', 'bigint'), (' Double  Precision ', 'float8'), ('double_precision', 'float8'),
  ('VarChar', 'varchar'), ('char', 'bpchar'), ('"char"', '"char"'), ('name', 'name'), ('decimal', 'numeric'),
  ('TIMESTAMP WITH TIME ZONE', 'timestamptz'), ('time', 'time'), ('bit varying', 'varbit'), ('bool', 'boolean'),
  ('integer[]', 'integer[]'), ('int [][]', 'integer[]'), ('date array', 'date[]'), ('pg_catalog.int4', 'integer'),
  ('SIEVE.EMAIL', 'sieve.email'), ('email', 'sieve.email'), ('mood', '"Mood"'), ('shop.mood[]', '"Mood"[]'),
  ('"Shop"."a.b"', '"a.b"'), ('text', 'pg_catalog.text'), ('"Shop".text', '"Shop".text')
) names(written, meant);

SELECT refuses(format('SELECT sieve_internal.resolve_type(%L)', written), '22023', mentions, coalesce(written, 'NULL'))
FROM (VALUES
  ('intger', 'Did you mean "integer"'), ('sieve.emial', 'Did you mean "sieve.email"'), ('"mood"', 'Unknown type'),
  ('varchar(10)', 'type_options'), ('interval day', 'type_options'), ('int; DROP TABLE t', 'Unknown type'),
  ('int -- x', 'Unknown type'), ('int NOT NULL', 'Unknown type'), ('anyelement', 'Unknown type'), ('', 'Unknown type'),
  ('a.b.c', 'Unknown type'), ('"', 'Unknown type'), ('[]', 'Unknown type'), (NULL, 'Unknown type')
) names(written, mentions);

SET LOCAL search_path = public;
SELECT refuses($$SELECT sieve_internal.resolve_type('mood')$$, '22023', 'mood', 'a type off the path needs its schema');

SELECT * FROM finish();
ROLLBACK;
