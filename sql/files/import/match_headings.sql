-- The column that a heading names: exactly, or else but for case, spaces and signs. NULL if there is not just one.
CREATE OR REPLACE FUNCTION sieve_internal.find_headed_column(rel regclass, spellings text[])
RETURNS name
LANGUAGE sql STABLE
RETURN coalesce(
  (SELECT name FROM sieve_internal.allowed_attributes(rel, '{}') WHERE name::text = ANY (spellings)
    ORDER BY array_position(spellings, name::text COLLATE "default") LIMIT 1),
  (SELECT min(name::text) FROM sieve_internal.allowed_attributes(rel, '{}')
    WHERE translate(lower(name::text COLLATE "default"), ' _-.', '')
      IN (SELECT translate(lower(spelling), ' _-.', '') FROM unnest(spellings) spelling)
    HAVING count(*) = 1));

-- Finds the table's column for each of a file's, which are given as {name, heading}. Without a header they go by their
-- place. Gives {name, type, is_text, is_generated, has_sequence} for each, or null for one that has none.
CREATE OR REPLACE FUNCTION sieve_internal.match_headings(
  rel regclass, file_columns jsonb, has_header boolean, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  allows_loss CONSTANT boolean := sieve_internal.check_options(options) @> '{"allow_loss": true}';
  names CONSTANT text[] := ARRAY(SELECT name FROM sieve_internal.allowed_attributes(rel, '{}') ORDER BY number);
  given record;
  matched text;
  matches text[] := '{}';
BEGIN
  PERFORM sieve_internal.require_table(rel, views_too => false);
  FOR given IN
    SELECT entry ->> 'name' AS name, entry ->> 'heading' AS heading, place
    FROM jsonb_array_elements(file_columns) WITH ORDINALITY listed(entry, place)
  LOOP
    -- A heading that comes twice has been renamed, as it was by the import that made the table.
    matched := CASE WHEN NOT has_header THEN names[given.place] ELSE sieve_internal.find_headed_column(rel,
      CASE WHEN given.heading = ANY (matches) THEN ARRAY[given.name] ELSE ARRAY[given.heading, given.name] END) END;
    IF matched = ANY (matches) THEN
      RAISE duplicate_column USING MESSAGE = format(
        'The file has two headings for the column %s. Rename or remove one.', sieve_internal.quote_value(matched));
    ELSIF matched IS NULL AND btrim(given.heading) <> '' AND NOT allows_loss THEN
      PERFORM sieve_internal.raise_fault('unknown_column', NULL, format(
        'Table %s has no column for the heading %s.%s Rename it, or set allow_loss to leave the column out. '
        'If the file has no header, say so (--header-row 0).', rel, sieve_internal.quote_value(given.heading),
        sieve_internal.suggest(given.name, names)));
    END IF;
    matches := matches || matched;
  END LOOP;

  RETURN (
    SELECT jsonb_agg(CASE WHEN attname IS NOT NULL THEN jsonb_build_object(
        'name', attname, 'type', format_type(atttypid, atttypmod),
        'is_text', sieve_internal.type_family(sieve_internal.base_type(atttypid)) IN ('string', 'enum'),
        'is_generated', attgenerated <> '',
        'has_sequence', pg_get_serial_sequence(rel::text, attname) IS NOT NULL) END
      ORDER BY place)
    FROM unnest(matches) WITH ORDINALITY listed(name, place)
    LEFT JOIN pg_attribute ON attrelid = rel AND attname = name::name);
END
$$;
