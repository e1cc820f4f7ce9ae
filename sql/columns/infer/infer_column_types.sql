-- Picks among a column's readings. `settled` has each option on which the table's unambiguous columns agree.
-- Gives {type, options, notes}, or only {notes} if the column stays as it is.
CREATE OR REPLACE FUNCTION sieve_internal.choose_reading(examined jsonb, settled jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  option CONSTANT text := examined ->> 'option';
  example CONSTANT text := sieve_internal.quote_value(examined ->> 'example');
  chosen jsonb := examined #> '{fits,0}';
  shared jsonb;
  assumed jsonb := '[]';
BEGIN
  IF chosen IS NULL THEN
    RETURN examined;
  ELSIF jsonb_array_length(examined -> 'fits') > 1 THEN
    SELECT fit INTO shared FROM jsonb_array_elements(examined -> 'fits') fit WHERE fit -> 'choice' = settled -> option;
    IF shared IS NOT NULL THEN
      chosen := shared;
      assumed := to_jsonb(format('Values such as %s are read with %s %s, as in the table''s other columns.',
        example, option, settled -> option));
    ELSIF chosen -> 'options' = '{"decimal_separator": "."}' THEN
      assumed := to_jsonb(format(
        'The point in values such as %s is read as a decimal point. '
        'If it separates thousands, set decimal_separator to ",".',
        example));
    ELSE
      RETURN jsonb_build_object('notes', ARRAY[format('Values such as %s are ambiguous. Set the option %s to %s.',
        example, option, (SELECT string_agg((fit -> 'choice')::text, ' or ')
          FROM jsonb_array_elements(examined -> 'fits') fit))]);
    END IF;
  END IF;
  RETURN jsonb_build_object('type', chosen -> 'type', 'options', chosen -> 'options',
    'notes', assumed || (chosen -> 'notes'));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.infer_types(rel regclass, options jsonb, caller_path text)
RETURNS jsonb
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
SET DateStyle = 'ISO'
SET IntervalStyle = 'postgres'
SET extra_float_digits = 1
SET jit = off
SET plan_cache_mode = force_generic_plan
-- Each scan starts at the first row, so that notes name the same values each time.
SET synchronize_seqscans = off
AS $$
DECLARE
  checked CONSTANT jsonb := sieve_internal.check_column_options(options);
  attribute record;
  suggestion jsonb;
  blocked text;
  names text[] := '{}';
  suggestions jsonb[] := '{}';
BEGIN
  PERFORM sieve_internal.open_for_scans(rel, views_too => true, caller_path => caller_path);
  FOR attribute IN
    WITH examined AS MATERIALIZED (
      SELECT a.*, subject, CASE WHEN a.type = ANY ('{text,varchar,bpchar}'::regtype[])
        THEN sieve_internal.examine_text(subject) ELSE '{"notes": []}' END AS own
      FROM sieve_internal.allowed_attributes(rel, checked) a,
        sieve_internal.make_inferred_subject(rel, name, number, checked, caller_path) subject
    ), agreed AS (
      SELECT own ->> 'option' AS option, min(own #>> '{fits,0,choice}') AS choice
      FROM examined WHERE jsonb_array_length(own -> 'fits') = 1
      GROUP BY 1 HAVING count(DISTINCT own #>> '{fits,0,choice}') = 1
    )
    SELECT *, (SELECT jsonb_object_agg(option, choice) FROM agreed) AS settled FROM examined
  LOOP
    suggestion := sieve_internal.choose_reading(attribute.own, attribute.settled);
    blocked := CASE WHEN suggestion ? 'type'
      THEN sieve_internal.explain_blocked_suggestion(attribute.subject, suggestion) END;
    IF blocked IS NOT NULL THEN
      suggestion := jsonb_build_object('notes', ARRAY[blocked]);
    ELSIF suggestion ? 'type' AND row_security_active(rel) THEN
      suggestion := jsonb_insert(suggestion, '{notes,0}', '"Rows that row security hides were not read."');
    END IF;
    names := names || attribute.name::text;
    suggestions := suggestions || (jsonb_build_object('type', sieve_internal.type_id(attribute.type), 'options',
      jsonb_strip_nulls(jsonb_build_object('type_options',
        sieve_internal.read_type_options(attribute.type, attribute.typmod))))
      || suggestion);
  END LOOP;
  RETURN (SELECT coalesce(jsonb_object_agg(name, entry), '{}') FROM unnest(names, suggestions) listed(name, entry));
END
$$;

CREATE OR REPLACE FUNCTION sieve.infer_column_types(rel regclass, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql STABLE
RETURN sieve_internal.infer_types(rel, options, current_setting('search_path'));

COMMENT ON FUNCTION sieve.infer_column_types(regclass, jsonb) IS
$$Reads every row, and suggests for each text column a type that holds all its values. retype_columns takes the result.
Example: SELECT sieve.infer_column_types('orders', '{"date_order": "dmy"}');$$;
