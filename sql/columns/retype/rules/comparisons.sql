-- Comparisons of a changed column with a constant, a list of constants or another column.

-- Matches a comparison in a shape, and captures: all of it, the left side, the operator, and then either
-- the right side, or ANY or ALL and the list.
CREATE OR REPLACE FUNCTION sieve_internal.comparison_pattern()
RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  constant CONSTANT text := '[{]literal [0-9]+[}]';
  operand CONSTANT text := format('%1$s|[(]%1$s[)][{]cast [0-9]+[}]', '[{](?:changed|column) [0-9]+[}]');
  clock CONSTANT text := format('%1$s|[(]%1$s [+-] %2$s[)]', '(?:now[(][)]|CURRENT_TIMESTAMP)', constant);
  side CONSTANT text := concat_ws('|', constant, operand, clock);
BEGIN
  RETURN format('([(](%1$s) (%2$s) (?:(%1$s)|(ANY|ALL) [(](%1$s)[)])[)])',
    side, '=|<>|<=?|>=?|@>|<@|&&|IS DISTINCT FROM');
END
$$;

-- The other side of a comparison, as the changed column must now meet it; NULL if it cannot, '' if it was blank.
-- `list_side` is 'other' in v = ANY (list), and 'own' in 'a' = ANY (v).
CREATE OR REPLACE FUNCTION sieve_internal.restate_other_side(outline sieve_internal.sql_outline,
  part text, operator text, list_side text, change sieve_internal.type_change, rel oid)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  other_sql CONSTANT text := sieve_internal.fill_shape(outline, part);
  base CONSTANT oid := sieve_internal.cast_base(change.target);
  other record;
  wanted oid;
  constant record;
BEGIN
  -- ISO dates are in the same order as their texts.
  IF NOT sieve_internal.keeps_comparison(change, operator) AND NOT (
    sieve_internal.change_kind(change) IN ('string to local', 'string to instant')
    AND other_sql ~ '^''[0-9]{4}-[0-9]{2}-[0-9]{2}''::')
  THEN
    RETURN NULL;
  ELSIF part ~ 'now|CURRENT' THEN
    RETURN CASE WHEN base = 'timestamptz'::regtype THEN other_sql END;
  END IF;

  SELECT * INTO other FROM sieve_internal.read_outlined_column(outline, part);
  IF other.column_sql IS NULL THEN
    wanted := CASE list_side
      WHEN 'other' THEN (SELECT typarray FROM pg_type WHERE oid = base)
      WHEN 'own' THEN sieve_internal.item_type_of(base)
      ELSE base
    END;
    IF coalesce(wanted, 0) = 0 THEN
      RETURN NULL;
    END IF;
    SELECT * INTO constant
    FROM sieve_internal.convert_constant(other_sql, wanted, list_side IS NOT DISTINCT FROM 'other', change);
    IF NOT constant.converts OR constant.had_blank AND NOT sieve_internal.can_spare_blanks(outline, operator) THEN
      RETURN NULL;
    END IF;
    RETURN CASE WHEN constant.written IS NULL THEN ''
      ELSE format('CAST(%L AS %s)', constant.written, sieve_internal.type_sql(wanted)) END;
  ELSIF (other.change).name IS NULL THEN
    wanted := (SELECT atttypid FROM pg_attribute WHERE attrelid = rel AND quote_ident(attname) = other.column_sql);
    RETURN CASE WHEN other.cast_type IS NULL AND sieve_internal.cast_base(wanted) = base THEN other_sql END;
  END IF;
  RETURN CASE WHEN sieve_internal.change_kind(other.change) = sieve_internal.change_kind(change)
    AND (other.cast_type IS NULL OR sieve_internal.is_incidental_cast(other.cast_type, other.change))
    THEN other.column_sql END;
END
$$;

-- SQL for one match of comparison_pattern that means the same on the new types; NULL if there is none.
CREATE OR REPLACE FUNCTION sieve_internal.restate_comparison(outline sieve_internal.sql_outline, parts text[], rel oid)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  sides text[] := ARRAY[parts[2], coalesce(parts[4], parts[6])];
  operator CONSTANT text := parts[3];
  quantifier CONSTANT text := parts[5];
  own CONSTANT integer := CASE WHEN strpos(sides[1], '{changed') > 0 THEN 1 ELSE 2 END;
  other CONSTANT integer := 3 - own;
  operand record;
BEGIN
  SELECT * INTO operand FROM sieve_internal.read_outlined_column(outline, sides[own]);
  IF operand.cast_type IS NOT NULL AND NOT sieve_internal.is_incidental_cast(operand.cast_type, operand.change) THEN
    RETURN NULL;
  ELSIF operand.cast_type IS NULL AND starts_with(sides[other], '{literal')
    AND sieve_internal.needs_no_new_constant(operand.change, quantifier) THEN
    RETURN sieve_internal.fill_shape(outline, parts[1]);
  END IF;

  sides[own] := operand.column_sql;
  sides[other] := sieve_internal.restate_other_side(outline, sides[other], operator,
    CASE WHEN quantifier IS NULL THEN NULL WHEN own = 1 THEN 'other' ELSE 'own' END, operand.change, rel);
  IF sides[other] IS NULL THEN
    RETURN NULL;
  ELSIF sides[other] = '' THEN
    RETURN CASE WHEN NOT sieve_internal.converts_elements(operand.change)
      THEN sieve_internal.restate_blank_test(outline, operand.column_sql, operator) END;
  END IF;
  RETURN format('(%s %s %s)', sides[1], operator, coalesce(quantifier || ' (' || sides[2] || ')', sides[2]));
END
$$;
