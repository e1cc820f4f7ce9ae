-- A result shows an hstore as an object. Gives that as hstore's own text; NULL for any other type or value.
CREATE OR REPLACE FUNCTION sieve_internal.spell_hstore(object jsonb, base oid)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
  SELECT coalesce(string_agg(format('"%s"=>%s', regexp_replace(key, $$["\\]$$, $$\\\&$$, 'g'),
    coalesce('"' || regexp_replace(value, $$["\\]$$, $$\\\&$$, 'g') || '"', 'NULL')), ', '), '')
  FROM jsonb_each_text(object)
  HAVING (SELECT typname = 'hstore' FROM pg_type WHERE oid = base)
    AND NOT object @? 'strict $.* ? (@.type() == "object" || @.type() == "array")');

-- Gives JSON that jsonb_populate_record reads to the value that is meant.
CREATE OR REPLACE FUNCTION sieve_internal.read_field(value jsonb, target oid, modifier integer, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  kind CONSTANT text := jsonb_typeof(value);
  base CONSTANT oid := sieve_internal.cast_base(target);
  base_id CONSTANT text := sieve_internal.type_id(base);
  family CONSTANT text := sieve_internal.cast_family(base_id);
  element oid;
  written text;
BEGIN
  IF kind = 'null' OR family = 'json' THEN
    RETURN value;
  ELSIF kind = 'array' THEN
    element := (SELECT typelem FROM pg_type WHERE oid = base AND typcategory = 'A');
  END IF;

  written := value #>> '{}';
  IF element IS NOT NULL THEN
    -- jsonb_populate_record would take a list among single items as their text.
    IF value @? 'strict $[*] ? (@.type() == "array")' AND value @? 'strict $[*] ? (@.type() != "array")'
      AND sieve_internal.cast_family(sieve_internal.type_id(sieve_internal.cast_base(element))) IS DISTINCT FROM 'json'
    THEN
      PERFORM sieve_internal.refuse_value(written, base_id, 'it mixes lists with single items');
    END IF;
    RETURN (
      SELECT coalesce(jsonb_agg(sieve_internal.read_field(
        item, CASE jsonb_typeof(item) WHEN 'array' THEN base ELSE element END, modifier, options) ORDER BY place), '[]')
      FROM jsonb_array_elements(value) WITH ORDINALITY listed(item, place));
  ELSIF kind = 'object' AND family IS NULL AND sieve_internal.type_family(base) = 'composite' THEN
    RETURN sieve_internal.read_fields(value, base, options);
  ELSIF kind = 'object' AND family IS NULL THEN
    written := coalesce(sieve_internal.spell_hstore(value, base), written);
    -- An empty one is not blank text, which would be NULL.
    IF written = '' THEN
      RETURN '""';
    END IF;
  ELSIF kind <> 'string' AND family <> 'string' THEN
    -- A JSON number is already a number, whatever the options say of separators.
    written := sieve_internal.convert_json(value, base_id, options);
    options := options - 'decimal_separator' - 'group_separator';
    IF base = target AND modifier = -1 THEN
      RETURN to_jsonb(written);
    END IF;
  END IF;

  written := sieve_internal.read_as(written, target, options);
  IF modifier <> -1 AND base = 'numeric'::regtype THEN
    written := sieve_internal.fit_numeric(value #>> '{}', written::numeric, modifier, options);
  ELSIF modifier <> -1 THEN
    written := sieve_internal.fit_modifier(value #>> '{}', written, base, modifier, options);
  END IF;
  RETURN coalesce(to_jsonb(written), 'null');
END
$$;

-- Tries what only the whole value shows: the shape of an array, and the checks of a domain.
CREATE OR REPLACE FUNCTION sieve_internal.require_field_fits(given jsonb, read jsonb, target oid)
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  EXECUTE format('SELECT field IS NULL FROM jsonb_to_record($1) AS form(field %s)', sieve_internal.type_sql(target))
  USING jsonb_build_object('field', read);
EXCEPTION
  WHEN integrity_constraint_violation OR program_limit_exceeded THEN
    PERFORM sieve_internal.refuse_value(
      coalesce(given #>> '{}', 'null'), sieve_internal.type_id(target), left(SQLERRM, 300));
  WHEN invalid_text_representation THEN
    PERFORM sieve_internal.refuse_value(
      given #>> '{}', sieve_internal.type_id(target), 'the lists in an array must be of one length and depth');
END
$$;

-- Reads a field, or says why it cannot be read.
CREATE OR REPLACE FUNCTION sieve_internal.try_field(value jsonb, target oid, modifier integer, options jsonb,
  OUT read jsonb, OUT state text, OUT reason text)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  read := sieve_internal.read_field(value, target, modifier, options);
  IF jsonb_typeof(read) IN ('array', 'object') OR read = 'null' AND target >= 10000 THEN
    PERFORM sieve_internal.require_field_fits(value, read, target);
  END IF;
EXCEPTION WHEN data_exception OR undefined_column THEN
  state := SQLSTATE;
  reason := left(SQLERRM, 1000);
END
$$;

-- A table's visible columns. A composite type has no privileges, so only `allow_columns` hides its fields.
CREATE OR REPLACE FUNCTION sieve_internal.fields_to_suggest(rel oid, allow_columns jsonb)
RETURNS text[]
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ARRAY(
  SELECT attname::text FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
  WHERE attrelid = rel AND CASE WHEN relkind = 'c' THEN NOT attisdropped AND coalesce(allow_columns ? attname, true)
    ELSE sieve_internal.is_visible_column(rel, attnum, attname, allow_columns) END
  ORDER BY attnum);

-- Tries every field before it raises, so that a form can mark all the faulty ones.
CREATE OR REPLACE FUNCTION sieve_internal.read_fields(fields jsonb, row_type oid, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  rel CONSTANT oid := (SELECT typrelid FROM pg_type WHERE oid = row_type);
  field record;
  tried record;
  result jsonb := '{}';
  faults jsonb[];
BEGIN
  FOR field IN
    SELECT given.key, given.value, a.atttypid, a.atttypmod, sieve_internal.pointer_to('/fields', given.key) AS path
    FROM jsonb_each(fields) given
    LEFT JOIN pg_attribute a ON a.attrelid = rel AND a.attname = given.key AND a.attnum > 0 AND NOT a.attisdropped
      AND coalesce(options -> 'allow_columns' ? given.key, true)
    ORDER BY a.attnum, given.key
  LOOP
    IF field.atttypid IS NOT NULL THEN
      tried := sieve_internal.try_field(field.value, field.atttypid, field.atttypmod, options - 'allow_columns');
      IF tried.state IS NULL THEN
        result := result || jsonb_build_object(field.key, tried.read);
      ELSE
        faults := faults || sieve_internal.field_fault(
          CASE tried.state WHEN '42703' THEN 'unknown_column' ELSE 'invalid_value' END, tried.state, field.path,
          field.key, tried.reason);
      END IF;
    ELSIF NOT options @> '{"allow_loss": true}' THEN
      faults := faults || sieve_internal.field_fault('unknown_column', NULL, field.path, field.key,
        'There is no such column. Remove it, or set allow_loss to drop it.'
          || sieve_internal.suggest(field.key, sieve_internal.fields_to_suggest(rel, options -> 'allow_columns')));
    END IF;
  END LOOP;

  IF faults IS NOT NULL THEN
    PERFORM sieve_internal.raise_faults(faults);
  END IF;
  RETURN result;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_record(fields jsonb, row_type regtype, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.base_type(row_type);
BEGIN
  options := sieve_internal.check_options(options) - 'type_options';
  IF NOT EXISTS (SELECT FROM pg_type WHERE oid = base AND typtype = 'c') THEN
    RAISE datatype_mismatch USING MESSAGE = format(
      'The base must be a row of a table or a composite type, not %s. Pass one like NULL::my_table.', row_type);
  ELSIF jsonb_typeof(fields) <> 'object' THEN
    PERFORM sieve_internal.raise_fault('invalid_argument', '/fields', format(
      'The fields must be a JSON object with a key for each column, not %s.', sieve_internal.quote_json(fields)));
  END IF;
  RETURN CASE WHEN fields IS NOT NULL THEN sieve_internal.read_fields(fields, base, options) END;
END
$$;

CREATE OR REPLACE FUNCTION sieve.cast_record(base anyelement, fields jsonb, options jsonb DEFAULT '{}')
RETURNS anyelement
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN pg_catalog.jsonb_populate_record(
    base, sieve_internal.read_record(fields, pg_catalog.pg_typeof(base), options));
END
$$;

COMMENT ON FUNCTION sieve.cast_record(anyelement, jsonb, jsonb) IS
$$Fills a row from JSON with the casts, and names each field that it cannot read.
Example: SELECT sieve.cast_record(NULL::sieve.multicurrency_money, '{"value": "1.234,50", "currency": "EUR"}');$$;
