-- The statement that writes a range of a file's lines, $1 to $2, from its text table to a typed one.
-- The text table numbers its rows in the column " line", a name that no heading gives.

CALL sieve_internal.declare_type('appended_column', $$
  name text,        -- in the typed table
  conversion text   -- SQL for its value, from a row of the text table
$$);

-- An export writes arrays and rows as JSON, so an append reads them that way too.
CREATE OR REPLACE FUNCTION sieve_internal.build_json_reading(change sieve_internal.type_change)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  family CONSTANT text := sieve_internal.type_family(sieve_internal.base_type(change.target));
BEGIN
  IF family NOT IN ('array', 'composite') THEN
    RETURN change.conversion;
  END IF;
  RETURN format('CASE WHEN %I OPERATOR(pg_catalog.~) %L THEN (SELECT field FROM pg_catalog.jsonb_to_record(%s) '
    'AS form(field %s)) ELSE %s END',
    change.name, CASE family WHEN 'array' THEN '^[[].*[]]$' ELSE '^[{].*[}]$' END,
    format('sieve_internal.read_json_cell(%I, %s, %s, %L)', change.name, change.target::bigint, change.typmod,
      change.options),
    change.type_sql, change.conversion);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_json_cell(cell text, target oid, modifier integer, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  RETURN jsonb_build_object('field', sieve_internal.read_field(cell::jsonb, target, modifier, options));
END
$$;

-- `given` is {source, target, options}: a column of the text table, one of the typed table, and how values are written.
CREATE OR REPLACE FUNCTION sieve_internal.plan_appended_column(
  staging regclass, rel regclass, given jsonb, options jsonb, caller_path text)
RETURNS sieve_internal.appended_column
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  target record;
  change sieve_internal.type_change;
BEGIN
  SELECT attname, atttypid, sieve_internal.read_type_options(atttypid, atttypmod) AS type_options INTO target
  FROM pg_attribute WHERE attrelid = rel AND attname = (given ->> 'target')::name;
  change := sieve_internal.plan_type_change(staging, sieve_internal.require_attnum(staging, given ->> 'source', '{}'),
    target.atttypid,
    sieve_internal.check_options(
      options || (given -> 'options') || jsonb_build_object('type_options', target.type_options)),
    caller_path);
  IF change.name IS NULL THEN
    RETURN (target.attname::text, quote_ident(given ->> 'source'));
  END IF;
  PERFORM sieve_internal.require_no_guess(change);
  RETURN (target.attname::text, sieve_internal.build_json_reading(change));
END
$$;

-- SQL that tells whether the row `stored` has the key of the row `incoming`, by the equality of the key's own index.
CREATE OR REPLACE FUNCTION sieve_internal.build_key_match(rel regclass, key_names text[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  condition text;
BEGIN
  SELECT string_agg(concat(
      format('stored.%1$I OPERATOR(%2$s.%3$s) incoming.%1$I', a.attname, o.oprnamespace::regnamespace, o.oprname),
      ' COLLATE ' || c.collnamespace::regnamespace || '.' || quote_ident(c.collname)), ' AND ')
  INTO condition
  FROM pg_index i
    CROSS JOIN unnest(i.indkey::smallint[], i.indclass::oid[], i.indcollation::oid[]) part(attnum, class, collation_id)
    JOIN pg_opclass class ON class.oid = part.class
    JOIN pg_amop equality ON amopfamily = opcfamily AND amoplefttype = opcintype AND amoprighttype = opcintype
      AND amopstrategy = 3
    JOIN pg_operator o ON o.oid = amopopr
    JOIN pg_attribute a ON a.attrelid = rel AND a.attnum = part.attnum
    LEFT JOIN pg_collation c ON c.oid = part.collation_id
  WHERE i.indrelid = rel AND i.indisunique AND i.indisvalid AND i.indpred IS NULL AND i.indexprs IS NULL
  GROUP BY i.indexrelid
  HAVING array_agg(a.attname::text COLLATE "default") <@ key_names AND count(*) = cardinality(key_names)
  ORDER BY i.indexrelid
  LIMIT 1;
  IF condition IS NULL THEN
    PERFORM sieve_internal.raise_fault('invalid_argument', NULL, format(
      'Table %s has no primary key or unique index on just (%s), so a row of the file could match several. '
      'Name such a key (--key), or add one.', rel, array_to_string(key_names, ', ')));
  END IF;
  RETURN condition;
END
$$;

-- The statement gives the number of the file's rows that updated one. With a key, it also notes each in the table
-- sieve_file_keys, whose unique index refuses one that comes twice.
CREATE OR REPLACE FUNCTION sieve_internal.build_append(
  staging regclass, rel regclass, columns sieve_internal.appended_column[], key_names text[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  table_name CONSTANT text := sieve_internal.table_sql(rel);
  lists record;
  incoming text;
  inserting text;
  updating text;
BEGIN
  SELECT string_agg(quote_ident(name), ', ') AS names,
    string_agg(format('%s AS %I', conversion, name), ', ') AS conversions,
    string_agg(quote_ident(name), ', ') FILTER (WHERE name = ANY (key_names)) AS keys,
    string_agg(format('%1$I = incoming.%1$I', name), ', ') FILTER (WHERE name <> ALL (key_names)) AS assignments
  INTO lists FROM unnest(columns);
  incoming := format('SELECT " line", %s FROM %s WHERE " line" OPERATOR(pg_catalog.>=) $1 '
    'AND " line" OPERATOR(pg_catalog.<=) $2', lists.conversions, sieve_internal.table_sql(staging));
  -- As COPY does, it takes the file's values for an identity column.
  inserting := format('INSERT INTO %1$s (%2$s) OVERRIDING SYSTEM VALUE SELECT %2$s', table_name, lists.names);
  IF key_names = '{}' THEN
    RETURN format('WITH inserted AS (%s FROM (%s) AS incoming ORDER BY " line") SELECT 0', inserting, incoming);
  END IF;

  -- ON CONFLICT would ask for every NOT NULL column, also of a row that only updates.
  updating := format(CASE WHEN lists.assignments IS NULL THEN 'SELECT " line" FROM %1$s AS stored, incoming WHERE %3$s'
      ELSE 'UPDATE %1$s AS stored SET %2$s FROM incoming WHERE %3$s RETURNING " line"' END,
    table_name, lists.assignments, sieve_internal.build_key_match(rel, key_names));
  RETURN concat(
    -- The LIMIT cuts nothing. It makes the planner expect few rows, and so look each one up by its key.
    format('WITH incoming AS MATERIALIZED (%s LIMIT $2), updated AS (%s), ', incoming, updating),
    format('noted AS (INSERT INTO pg_temp.sieve_file_keys (%1$s) SELECT %1$s FROM incoming), ', lists.keys),
    -- A full join is never a nested loop, however few rows the planner expects.
    format('inserted AS (%s FROM incoming FULL JOIN updated ON incoming." line" OPERATOR(pg_catalog.=) updated." line" '
      'WHERE updated." line" IS NULL ORDER BY incoming." line") ', inserting),
    'SELECT pg_catalog.count(*) FROM updated');
END
$$;
