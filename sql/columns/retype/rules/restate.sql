-- Whether a part of a shape is within an operand of a division.
CREATE OR REPLACE FUNCTION sieve_internal.is_divided(shape text, part text)
RETURNS boolean
LANGUAGE plpgsql IMMUTABLE
AS $$
DECLARE
  other_brackets CONSTANT text := '[(][^()$]*[)]';
BEGIN
  -- Each operation has its brackets, so only those around the part remain.
  shape := replace(shape, part, '$');
  WHILE shape ~ other_brackets LOOP
    shape := regexp_replace(shape, other_brackets, '', 'g');
  END LOOP;
  RETURN strpos(shape, ' / ') > 0;
END
$$;

-- SQL for a mention of a changed column that is no simple comparison; NULL if its meaning cannot be kept.
CREATE OR REPLACE FUNCTION sieve_internal.restate_mention(outline sieve_internal.sql_outline, part text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  unchanged CONSTANT text := sieve_internal.fill_shape(outline, part);
  operand record;
  kinds text[];
BEGIN
  SELECT * INTO operand FROM sieve_internal.read_outlined_column(outline, part);
  kinds := string_to_array(sieve_internal.change_kind(operand.change), ' to ');
  IF sieve_internal.keeps_all_meaning(operand.change)
    OR sieve_internal.keeps_cast(operand.cast_type, operand.change)
    OR kinds <@ '{fraction}'
    OR kinds <@ '{whole,fraction}' AND operand.cast_type IS NULL AND NOT sieve_internal.is_divided(outline.shape, part)
  THEN
    RETURN unchanged;
  ELSIF outline.usage = 'key' THEN
    -- Queries find an index by its expression, so that stays. On moments, it means the same if it is still immutable.
    RETURN CASE WHEN kinds <@ '{local,instant}' THEN unchanged END;
  END IF;
  RETURN sieve_internal.build_way_back(operand.column_sql, operand.change)
    || coalesce('::' || sieve_internal.type_sql(operand.cast_type), '');
END
$$;

-- Restates the comparisons that can be, and settles what means the same on any type, such as IS NULL.
CREATE OR REPLACE FUNCTION sieve_internal.restate_comparisons(outline sieve_internal.sql_outline, rel oid)
RETURNS sieve_internal.sql_outline
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  neutral_call CONSTANT text := '([[:<:]](?:num_nulls|num_nonnulls|isfinite|cardinality|array_length|array_ndims)[(]'
    '(?:[{][a-z]+ [0-9]+[}], )*)[{]changed';
  parts text[];
  restated text;
BEGIN
  outline := sieve_internal.join_constants(outline);
  outline.shape := regexp_replace(outline.shape, '[{]changed(?= [0-9]+[}] IS (?:NOT )?NULL)', '{settled', 'g');
  WHILE outline.shape ~ neutral_call LOOP
    outline.shape := regexp_replace(outline.shape, neutral_call, $re$\1{settled$re$, 'g');
  END LOOP;
  FOR parts IN SELECT regexp_matches(outline.shape, sieve_internal.comparison_pattern(), 'g') LOOP
    CONTINUE WHEN strpos(parts[1], '{changed') = 0;
    restated := sieve_internal.restate_comparison(outline, parts, rel);
    IF restated IS NOT NULL THEN
      outline := sieve_internal.settle_part(outline, parts[1], restated);
    END IF;
  END LOOP;
  RETURN outline;
END
$$;

-- An expression on the columns of `rel`, so that it means the same after the changes; NULL if it cannot.
CREATE OR REPLACE FUNCTION sieve_internal.restate_expression(
  printed text, rel oid, changes sieve_internal.type_change[], usage text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  mention CONSTANT text := '[(][{]changed [0-9]+[}][)][{]cast [0-9]+[}]|[{]changed [0-9]+[}]';
  mentions jsonb;
  outline sieve_internal.sql_outline;
  part text;
  restated text;
BEGIN
  SELECT jsonb_object_agg(quote_ident((changes[place]).name), place) INTO mentions
  FROM generate_subscripts(changes, 1) place
  WHERE strpos(printed, quote_ident((changes[place]).name)) > 0
    AND (sieve_internal.find_change(rel, (changes[place]).name, changes)).rel = (changes[place]).rel
    AND (sieve_internal.converts_elements(changes[place]) OR NOT sieve_internal.keeps_all_meaning(changes[place]));
  -- A bare column as the key of an index takes on the new type's order and equality.
  IF mentions IS NULL OR usage = 'key' AND mentions ? printed THEN
    RETURN printed;
  END IF;

  outline := sieve_internal.restate_comparisons(sieve_internal.outline_sql(printed, mentions, changes, usage), rel);
  FOR part IN SELECT (regexp_matches(outline.shape, mention, 'g'))[1] LOOP
    restated := sieve_internal.restate_mention(outline, part);
    IF restated IS NULL THEN
      RETURN NULL;
    END IF;
    outline := sieve_internal.settle_part(outline, part, restated);
  END LOOP;
  RETURN sieve_internal.fill_shape(outline, outline.shape);
END
$$;
