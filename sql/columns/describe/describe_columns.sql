-- Describes all columns that the caller may see, or only the one with that number, which the caller has just added.
CREATE OR REPLACE FUNCTION sieve_internal.describe_attributes(rel regclass, options jsonb, only_number smallint)
RETURNS jsonb
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
SET DateStyle = 'ISO'
SET extra_float_digits = 1
AS $$
DECLARE
  checked CONSTANT jsonb := sieve_internal.check_options(options);
  key_columns smallint[];
BEGIN
  PERFORM sieve_internal.require_table(rel, views_too => true);
  PERFORM sieve_internal.lock_for_reading(rel);
  key_columns := (SELECT conkey FROM pg_constraint WHERE conrelid = rel AND contype = 'p');
  RETURN (
    WITH listed AS (
      SELECT * FROM sieve_internal.allowed_attributes(rel, checked) WHERE only_number IS NULL
      UNION ALL
      SELECT attnum, attname, atttypid, atttypmod FROM pg_attribute WHERE attrelid = rel AND attnum = only_number
    ), types AS MATERIALIZED (
      SELECT type, sieve_internal.ui_type_of(type) AS ui_type, sieve_internal.valid_target_types(type) AS targets,
        sieve_internal.forbids_null(type) AS forbids_null
      FROM listed GROUP BY type
    )
    SELECT coalesce(jsonb_agg(jsonb_build_object(
      'attnum', number,
      'name', name,
      'type', sieve_internal.type_id(type),
      'type_options', sieve_internal.read_type_options(type, typmod),
      'ui_type', ui_type,
      'nullable', NOT (attnotnull OR forbids_null),
      'primary_key', coalesce(number = ANY (key_columns), false),
      'default', CASE WHEN attgenerated = '' THEN pg_get_expr(adbin, adrelid) END,
      'generated', attgenerated <> '' OR attidentity <> '',
      'valid_target_types', targets) ORDER BY number), '[]')
    FROM listed JOIN types USING (type)
      JOIN pg_attribute ON attrelid = rel AND attnum = number
      LEFT JOIN pg_attrdef ON adrelid = rel AND adnum = number);
END
$$;

CREATE OR REPLACE FUNCTION sieve.describe_columns(rel regclass, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql STABLE
RETURN sieve_internal.describe_attributes(rel, options, NULL);

COMMENT ON FUNCTION sieve.describe_columns(regclass, jsonb) IS
$$The columns of a table or view, with their exact types and the types that each can be changed to.
Example: SELECT sieve.describe_columns('pg_catalog.pg_am');$$;
