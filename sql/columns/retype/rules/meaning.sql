-- What a change of type does to the meaning of expressions.

-- Within one kind, operators mean the same. It is finer than a family: 7 / 2 is 3 for integers, and a timestamp and a
-- timestamptz compare by the connection's zone.
CREATE OR REPLACE FUNCTION sieve_internal.value_kind(type_oid oid)
RETURNS text
LANGUAGE plpgsql STABLE STRICT
AS $$
DECLARE
  base CONSTANT regtype := sieve_internal.base_type(type_oid);
  family CONSTANT text := sieve_internal.type_family(base);
BEGIN
  RETURN CASE
    WHEN base = ANY ('{smallint,integer,bigint}'::regtype[]) THEN 'whole'
    WHEN family = 'number' THEN 'fraction'
    WHEN base = 'timestamptz'::regtype THEN 'instant'
    WHEN family = 'moment' THEN 'local'
    WHEN family IN ('string', 'enum', 'json', 'network') THEN family
    ELSE base::text
  END;
END
$$;

-- Such as 'whole to fraction'. Between arrays, it is said of their elements.
CREATE OR REPLACE FUNCTION sieve_internal.change_kind(change sieve_internal.type_change)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF sieve_internal.converts_elements(change) THEN
    change.source := sieve_internal.item_type_of(change.source);
    change.target := sieve_internal.item_type_of(change.target);
  END IF;
  RETURN sieve_internal.value_kind(change.source) || ' to ' || sieve_internal.value_kind(change.target);
END
$$;

-- Whether whatever still works on the new type also means the same.
CREATE OR REPLACE FUNCTION sieve_internal.keeps_all_meaning(change sieve_internal.type_change)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  source CONSTANT oid := (sieve_internal.unwrap_type(change.source, -1)).type_oid;
  target CONSTANT oid := (sieve_internal.unwrap_type(change.target, -1)).type_oid;
BEGIN
  RETURN CASE sieve_internal.change_kind(change)
    WHEN 'whole to whole' THEN true
    WHEN 'json to json' THEN true
    WHEN 'network to network' THEN true
    -- As a real, 0.1 is greater than the constant 0.1.
    WHEN 'fraction to fraction' THEN target <> 'real'::regtype
    -- An extension's string type, such as citext, has operators of its own.
    WHEN 'string to string' THEN source = target OR source < 10000
    ELSE change.keeps_values
      OR source = target AND (sieve_internal.item_type_of(change.source) IS NULL)
        = (sieve_internal.item_type_of(change.target) IS NULL)
  END;
END
$$;

-- Whether two values compare after the change as they did before. As text, '10' is less than '9'.
CREATE OR REPLACE FUNCTION sieve_internal.keeps_comparison(change sieve_internal.type_change, operator text)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  kind CONSTANT text := sieve_internal.change_kind(change);
  kinds CONSTANT text[] := string_to_array(kind, ' to ');
  source CONSTANT oid := (sieve_internal.unwrap_type(change.source, -1)).type_oid;
  target CONSTANT oid := (sieve_internal.unwrap_type(change.target, -1)).type_oid;
BEGIN
  IF sieve_internal.keeps_all_meaning(change) OR kinds <@ '{whole,fraction,money}' OR kinds <@ '{local,instant}'
    OR kinds <@ '{time without time zone,interval}' THEN
    RETURN true;
  ELSIF operator IN ('@>', '<@', '&&') AND NOT sieve_internal.converts_elements(change) THEN
    RETURN false;
  ELSIF operator NOT IN ('<', '<=', '>', '>=') THEN
    -- Equal values of these have several texts, as 1.5 and 1.50 do.
    RETURN kinds[1] NOT IN ('fraction', 'interval', 'json') AND kind <> 'string to string';
  END IF;
  RETURN kind = 'enum to enum' AND (
    SELECT array_agg(enumlabel ORDER BY was.enumsortorder) = array_agg(enumlabel ORDER BY becomes.enumsortorder)
    FROM pg_enum was JOIN pg_enum becomes USING (enumlabel)
    WHERE was.enumtypid = source AND becomes.enumtypid = target) IS TRUE;
END
$$;

-- Whether a cast around the column is one that PostgreSQL put there to find an operator, as in (v)::text on a varchar.
CREATE OR REPLACE FUNCTION sieve_internal.is_incidental_cast(cast_type oid, change sieve_internal.type_change)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN cast_type = sieve_internal.base_type(change.source)
    OR sieve_internal.value_kind(change.source) || ' to ' || sieve_internal.value_kind(cast_type)
      IN ('string to string', 'whole to whole', 'whole to fraction', 'fraction to fraction');
END
$$;

-- Whether a cast around the column gives what it gave before, as (v)::integer does on text that becomes bigint.
CREATE OR REPLACE FUNCTION sieve_internal.keeps_cast(cast_type oid, change sieve_internal.type_change)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN cast_type = sieve_internal.base_type(change.target) AND NOT change.crosses_zones
    OR sieve_internal.value_kind(change.target) || ' to ' || sieve_internal.value_kind(cast_type) IN (
      'whole to whole', 'whole to fraction', 'fraction to fraction', 'string to string', 'enum to string',
      'json to json');
END
$$;

-- SQL that turns the new value back into the old one, for every value of the new type; NULL if there is none.
CREATE OR REPLACE FUNCTION sieve_internal.build_way_back(column_sql text, change sieve_internal.type_change)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  kind CONSTANT text := sieve_internal.change_kind(change);
  source_sql CONSTANT text := sieve_internal.type_sql(sieve_internal.base_type(change.source));
  zone CONSTANT text := sieve_internal.option_zone(change.options);
BEGIN
  IF sieve_internal.converts_elements(change) THEN
    RETURN NULL;
  ELSIF kind = 'local to instant' THEN
    RETURN format('CAST(%s AT TIME ZONE %L AS %s)', column_sql, zone, source_sql);
  ELSIF kind = 'instant to local' THEN
    RETURN format('(CAST(%s AS timestamp) AT TIME ZONE %L)', column_sql, zone);
  ELSIF kind = 'boolean to whole' THEN
    RETURN format('(%s <> 0)', column_sql);
  ELSIF kind IN ('local to local', 'fraction to whole', 'string to string', 'string to enum') THEN
    RETURN format('CAST(%s AS %s)', column_sql, source_sql);
  END IF;
  RETURN NULL;
END
$$;
