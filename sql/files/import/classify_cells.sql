-- Those of the cells that some reading of the family takes.
CREATE OR REPLACE FUNCTION sieve_internal.cells_of_family(cells text[], family jsonb, options jsonb)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  gate CONSTANT text := sieve_internal.cell_pattern(family ->> 'gate');
  gated CONSTANT text[] := ARRAY(SELECT cell FROM unnest(cells) cell WHERE cell COLLATE "C" ~* gate);
  unread text[] := gated;
  pattern text;
BEGIN
  IF gated = '{}' THEN
    RETURN gated;
  END IF;
  FOR pattern IN
    SELECT sieve_internal.cell_pattern(reading ->> 'pattern')
    FROM unnest(sieve_internal.list_readings(family ->> 'name', gated, options)) reading
    UNION ALL
    -- Such as amounts in a second currency, or dates that lack the option to read them.
    SELECT sieve_internal.cell_pattern(family ->> 'resembles') WHERE family ? 'resembles'
  LOOP
    unread := ARRAY(SELECT cell FROM unnest(unread) cell WHERE cell COLLATE "C" !~* pattern);
    EXIT WHEN unread = '{}';
  END LOOP;
  RETURN ARRAY(SELECT unnest(gated) EXCEPT SELECT unnest(unread));
END
$$;

-- What each cell looks like by itself, so that an import can tell a file's titles, header and footer from its data.
-- That is a family of inference, `marker` for a word such as n/a, `code` for other digits and signs, or else `text`.
CREATE OR REPLACE FUNCTION sieve_internal.classify_cells(cells jsonb, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET jit = off
AS $$
DECLARE
  checked CONSTANT jsonb := sieve_internal.check_options(options);
  -- A cell looks like a date or a number in any of the formats, whichever the options choose.
  lenient CONSTANT jsonb := jsonb_strip_nulls(
    jsonb_build_object('percent', 'number', 'language', checked -> 'language', 'currency', checked -> 'currency'));
  marker CONSTANT text := sieve_internal.cell_pattern(sieve_internal.usual_marker_pattern());
  undecided text[] := ARRAY(SELECT jsonb_array_elements_text(cells));
  family jsonb;
  taken text[];
  kinds jsonb := '{}';
BEGIN
  FOR family IN SELECT jsonb_array_elements(sieve_internal.reading_families()) LOOP
    taken := sieve_internal.cells_of_family(undecided, family, lenient);
    CONTINUE WHEN taken = '{}';
    -- One column may hold both of a pair, as 5 beside $5, and 9:30:00 beside 25:30:00.
    kinds := kinds || (
      SELECT jsonb_object_agg(cell, CASE family ->> 'name' WHEN 'money' THEN 'number' WHEN 'interval' THEN 'time'
        ELSE family ->> 'name' END)
      FROM unnest(taken) cell);
    undecided := ARRAY(SELECT unnest(undecided) EXCEPT SELECT unnest(taken));
  END LOOP;

  RETURN (
    SELECT jsonb_agg(CASE
        WHEN checked -> 'null_values' ? btrim(cell) OR cell COLLATE "C" ~* marker THEN 'marker'
        WHEN kinds ? cell THEN kinds ->> cell
        -- Inference leaves 007 as text, but a column may have it beside 118.
        WHEN cell COLLATE "C" ~ '^ *[-+]?[0-9]+(?:[.,][0-9]*)? *$' THEN 'number'
        WHEN cell COLLATE "C" ~ '^[ -@]*[0-9][ -@]*$' THEN 'code'
        ELSE 'text'
      END ORDER BY place)
    FROM jsonb_array_elements_text(cells) WITH ORDINALITY listed(cell, place));
END
$$;
