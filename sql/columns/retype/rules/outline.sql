-- ALTER TYPE prints each check and index, and reads it again on the new type. That can change its meaning: on a varchar
-- that becomes boolean, (v)::text = 'yes' is never true again. This room restates such SQL, or finds that it cannot.
--
-- It reads only SQL that PostgreSQL has printed, which has capital keywords and brackets around every operation. In an
-- outline of that, each name, literal and cast is a numbered piece, so that patterns cannot be misled by their text:
--
--   ((v)::text = 'yes'::text)   has the shape   (({changed 1}){cast 2} = {literal 3}{cast 4})
CALL sieve_internal.declare_type('sql_outline', $$
  shape text,
  pieces text[],
  mentions jsonb,  -- each way in which the SQL names a changed column, with the place of its change in `changes`
  changes sieve_internal.type_change[],
  usage text       -- check, predicate (of an index), key (of an index) or view
$$);

CREATE OR REPLACE FUNCTION sieve_internal.printed_name_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '(?:[a-z_][a-z0-9_]*|"(?:[^"]|"")+")';

-- Splits printed SQL into tokens, which together are the whole text.
CREATE OR REPLACE FUNCTION sieve_internal.split_printed_sql(printed text)
RETURNS text[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  name CONSTANT text := format('%1$s(?:[.]%1$s)*', sieve_internal.printed_name_pattern());
  type_word CONSTANT text := ' (?:varying|precision|with(?:out)? time zone|year|month|day|hour|minute|second|to)';
  token CONSTANT text := concat_ws('|',
    $re$'(?:[^']|'')*'$re$, '[0-9]+(?:[.][0-9]+)?',
    format('::%s(?:%s|[(][^()]*[)])*(?:[[][]])?', name, type_word),
    -- These names are no columns: a function, an argument, a collation, an alias, a field.
    name || '(?:[(]| =>)', '(?:COLLATE |AS |EXTRACT[(]|[.])' || name,
    name, '[A-Z][A-Z_]*', '.');
BEGIN
  RETURN ARRAY(SELECT hit[1] FROM regexp_matches(printed COLLATE "C", token, 'g') hit);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.outline_sql(
  printed text, mentions jsonb, changes sieve_internal.type_change[], usage text)
RETURNS sieve_internal.sql_outline
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  pieces CONSTANT text[] := sieve_internal.split_printed_sql(printed);
  column_name CONSTANT text := format('^%1$s(?:[.]%1$s)*$', sieve_internal.printed_name_pattern());
  shape text;
BEGIN
  SELECT string_agg(CASE WHEN kind IS NULL THEN piece ELSE format('{%s %s}', kind, place) END, '' ORDER BY place)
  INTO shape
  FROM unnest(pieces) WITH ORDINALITY listed(piece, place), LATERAL (SELECT CASE
    WHEN mentions ? piece THEN 'changed'
    WHEN piece COLLATE "C" ~ '^([''0-9]|(true|false)$)' THEN 'literal'
    WHEN starts_with(piece, '::') THEN 'cast'
    WHEN piece COLLATE "C" ~ column_name THEN 'column'
    WHEN strpos(piece, '"') > 0 THEN 'other'
  END) classified(kind);
  RETURN ROW(shape, pieces, mentions, changes, usage)::sieve_internal.sql_outline;
END
$$;

-- The SQL that a part of a shape stands for.
CREATE OR REPLACE FUNCTION sieve_internal.fill_shape(outline sieve_internal.sql_outline, part text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN (
    SELECT string_agg(coalesce(outline.pieces[hit[1]::integer], hit[2]), '' ORDER BY place)
    FROM regexp_matches(part, '[{][a-z]+ ([0-9]+)[}]|([^{]+)', 'g') WITH ORDINALITY listed(hit, place));
END
$$;

-- Puts one new piece in the place of a part. No pattern finds a piece of the kind `settled` again.
CREATE OR REPLACE FUNCTION sieve_internal.settle_part(
  outline sieve_internal.sql_outline, part text, restated text, kind text DEFAULT 'settled')
RETURNS sieve_internal.sql_outline
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  outline.pieces := outline.pieces || restated;
  outline.shape := replace(outline.shape, part, format('{%s %s}', kind, cardinality(outline.pieces)));
  RETURN outline;
END
$$;

-- Makes one literal of each constant, with its casts, and of each array of constants.
CREATE OR REPLACE FUNCTION sieve_internal.join_constants(outline sieve_internal.sql_outline)
RETURNS sieve_internal.sql_outline
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  constant CONSTANT text := format('(?:%1$s|[(]%1$s[)])[{]cast [0-9]+[}]|ARRAY[[]%1$s(?:, %1$s)*[]]',
    '[{]literal [0-9]+[}]');
  part text;
BEGIN
  WHILE outline.shape ~ constant LOOP
    FOR part IN SELECT (regexp_matches(outline.shape, constant, 'g'))[1] LOOP
      outline := sieve_internal.settle_part(outline, part, sieve_internal.fill_shape(outline, part), 'literal');
    END LOOP;
  END LOOP;
  RETURN outline;
END
$$;

-- Reads a column with or without a cast around it, such as ({changed 1}){cast 2}. All is NULL for any other part.
CREATE OR REPLACE FUNCTION sieve_internal.read_outlined_column(outline sieve_internal.sql_outline, part text,
  OUT column_sql text, OUT change sieve_internal.type_change, OUT cast_type oid)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  places CONSTANT integer[] :=
    regexp_match(part, '^[(]?[{](?:changed|column) ([0-9]+)[}](?:[)][{]cast ([0-9]+)[}])?$')::integer[];
BEGIN
  column_sql := outline.pieces[places[1]];
  change := outline.changes[(outline.mentions ->> column_sql)::integer];
  IF places[2] IS NOT NULL THEN
    cast_type := sieve_internal.base_type(
      sieve_internal.type_as_caller('NULL' || outline.pieces[places[2]], (outline.changes[1]).caller_path));
  END IF;
END
$$;
