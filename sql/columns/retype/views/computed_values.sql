-- A constant that is compared with the column is converted. One that is compared with a value computed from the column,
-- as in COALESCE(v, w) = 'yes', is not, since the printed query does not tell that value's new type. Mostly the
-- query then fails. This file finds the two cases in which it would work, and choose other rows:
--
--   text   a former varchar is printed with ::text, and the new value's text is another
--   zone   a timestamp meets a timestamptz in the reader's zone
CREATE OR REPLACE FUNCTION sieve_internal.comparison_risk(change sieve_internal.type_change)
RETURNS text
LANGUAGE sql STABLE
RETURN CASE
  WHEN sieve_internal.change_kind(change) IN ('local to instant', 'instant to local') THEN 'zone'
  WHEN sieve_internal.value_kind(change.source) = 'string' AND NOT sieve_internal.keeps_cast('text'::regtype, change)
    THEN 'text'
END;

-- An outline's shape in the words that matter here: {computed} for a column at risk or one of `computed_names`,
-- {constant} for a literal of the old kind of type, and {parsed} for a cast that leaves text behind, as in (v)::date.
-- Each CASE gets brackets, as all other operations have.
CREATE OR REPLACE FUNCTION sieve_internal.mark_computed(
  outline sieve_internal.sql_outline, risk text, computed_names text[])
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  risks CONSTANT text[] := ARRAY(SELECT sieve_internal.comparison_risk(change) FROM unnest(outline.changes) change);
  old_types CONSTANT text :=
    CASE risk WHEN 'text' THEN '::(text|bpchar)([[][]])?$' ELSE '::(date|timestamp.* time zone)([[][]])?$' END;
  last_name CONSTANT text := sieve_internal.printed_name_pattern() || '$';
BEGIN
  RETURN (
    SELECT string_agg(CASE
      WHEN hit[2] = 'changed' AND risks[(outline.mentions ->> piece)::integer] = risk
        OR hit[2] = 'column' AND substring(piece COLLATE "C" FROM last_name) = ANY (computed_names) THEN '{computed}'
      WHEN hit[2] = 'literal' AND piece ~ old_types THEN '{constant}'
      WHEN hit[2] = 'cast' AND risk = 'text' AND piece !~ '^::(text|bpchar|character)' THEN '{parsed}'
      ELSE regexp_replace(regexp_replace(hit[1], '[[:<:]]CASE[[:>:]]', '(CASE', 'g'), '[[:<:]]END[[:>:]]', 'END)', 'g')
    END, '' ORDER BY place)
    FROM regexp_matches(outline.shape, '([{]([a-z]+) ([0-9]+)[}]|[^{]+)', 'g') WITH ORDINALITY listed(hit, place),
      LATERAL (SELECT outline.pieces[hit[3]::integer]) found(piece));
END
$$;

-- Reads a marked shape from its innermost brackets outward. What a pair of them holds becomes {computed} if its value
-- comes from something that is. Gives whether that is compared with a constant, and the names that subqueries give it.
CREATE OR REPLACE FUNCTION sieve_internal.trace_computed(
  outline sieve_internal.sql_outline, marked text, OUT is_compared boolean, OUT names text[])
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  operator CONSTANT text := ' (?:=|<>|<=?|>=?|!?~~?[*]?|IS DISTINCT FROM) (?:ANY |ALL )?';
  operand CONSTANT text := '[{]computed[}](?:[{]cast [0-9]+[}])?';
  comparison CONSTANT text := format('%1$s%2$s[{]constant|[{]constant[}]%2$s[a-z_]*%1$s', operand, operator);
  opened text[] := '{""}';  -- what has been read in each bracket that is still open
  depth integer := 1;
  token text;
  inside text;
BEGIN
  is_compared := false;
  names := '{}';
  FOR token IN SELECT (regexp_matches(marked, '[()]|[^()]+', 'g'))[1] LOOP
    IF token = '(' THEN
      depth := depth + 1;
      opened[depth] := '';
      CONTINUE;
    ELSIF token = ')' THEN
      inside := replace(opened[depth], '{computed}{parsed}', '');
      depth := depth - 1;
      is_compared := is_compared OR inside ~ comparison;
      names := names || ARRAY(
        SELECT substr(sieve_internal.fill_shape(outline, alias[1]), length('AS ') + 1)
        FROM regexp_split_to_table(inside, ',|[[:<:]](?:FROM|UNION)[[:>:]]') item,
          regexp_match(item, '[{]computed[}].* (AS [a-z0-9_]+|[{]other [0-9]+[}])') alias
        WHERE alias IS NOT NULL);
      token := CASE
        WHEN inside = '{constant}' THEN inside
        -- A test, a count and a sort order give no value of the column's type.
        WHEN inside ~ ('^(?! SELECT).*(?:' || operator || '| IS )') OR opened[depth] ~ '[[:<:]]count$' THEN ''
        WHEN regexp_replace(inside, '[[:<:]](?:FROM|BY)[[:>:]].*', '') ~ '[{]computed' THEN '{computed}'
        ELSE ''
      END;
    END IF;
    opened[depth] := opened[depth] || token;
  END LOOP;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.compares_computed_value(outline sieve_internal.sql_outline)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  risk text;
  names text[];
  traced record;
BEGIN
  FOR risk IN SELECT DISTINCT sieve_internal.comparison_risk(change) FROM unnest(outline.changes) change LOOP
    CONTINUE WHEN risk IS NULL;
    names := '{}';
    -- Each round follows the names through one more subquery.
    LOOP
      traced := sieve_internal.trace_computed(outline, sieve_internal.mark_computed(outline, risk, names));
      IF traced.is_compared THEN
        RETURN true;
      END IF;
      EXIT WHEN traced.names <@ names;
      names := names || traced.names;
    END LOOP;
  END LOOP;
  RETURN false;
END
$$;
