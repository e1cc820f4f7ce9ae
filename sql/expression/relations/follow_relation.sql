-- The condition that joins the two tables of a relation, with the key's own operators. Either column may be hidden.
CREATE OR REPLACE FUNCTION sieve_internal.build_link(
  relation sieve_internal.relation, rel oid, alias text, other_alias text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  referring_rel CONSTANT oid := CASE WHEN relation.is_incoming THEN relation.other ELSE rel END;
  referenced_rel CONSTANT oid := CASE WHEN relation.is_incoming THEN rel ELSE relation.other END;
  aliases CONSTANT text[] := CASE WHEN relation.is_incoming THEN ARRAY[alias, other_alias]
    ELSE ARRAY[other_alias, alias] END;
  pair record;
  operator text;
  tests text[];
BEGIN
  FOR i IN 1..cardinality(relation.referring) LOOP
    SELECT referenced.atttypid AS referenced_type, referring.atttypid AS referring_type,
      concat(aliases[1], '.', quote_ident(referenced.attname), sieve_internal.base_cast(referenced.atttypid)) AS lhs,
      concat(aliases[2], '.', quote_ident(referring.attname), sieve_internal.base_cast(referring.atttypid)) AS rhs,
      CASE WHEN referring.attcollation NOT IN (0, referenced.attcollation)
        THEN sieve_internal.collation_sql(referenced.attcollation) END AS collation_sql
    INTO pair
    FROM pg_attribute referenced, pg_attribute referring
    WHERE referenced.attrelid = referenced_rel AND referenced.attnum = relation.referenced[i]
      AND referring.attrelid = referring_rel AND referring.attnum = relation.referring[i];

    IF relation.operators IS NOT NULL THEN
      operator := sieve_internal.name_operator(relation.operators[i]);
    ELSE
      operator := sieve_internal.declared_equality(pair.referenced_type, pair.referring_type, relation);
    END IF;
    tests := tests || concat('(', pair.lhs, ' ', operator, ' ', pair.rhs, ' COLLATE ' || pair.collation_sql, ')');
  END LOOP;
  RETURN array_to_string(tests, ' AND ');
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.declared_equality(
  referenced oid, referring oid, relation sieve_internal.relation)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  types CONSTANT regtype[] := ARRAY[sieve_internal.base_type(referenced), sieve_internal.base_type(referring)];
  operator CONSTANT text := sieve_internal.operator_sql('=', types[1], types[2]);
BEGIN
  IF sieve_internal.probe_type('%s %3$s %2$s', types, ARRAY[operator]) IS NULL THEN
    PERFORM sieve_internal.raise_fault('invalid_option', '/options/foreign_keys/' || (-1 - relation.key_id), format(
      'The declared key %s joins %s to %s, which cannot be compared.',
      sieve_internal.quote_value(relation.name), types[2], types[1]));
  END IF;
  RETURN operator;
END
$$;

-- The context of the table at the other end of a relation.
CREATE OR REPLACE FUNCTION sieve_internal.enter_relation(
  relation sieve_internal.relation, path text, context sieve_internal.context)
RETURNS sieve_internal.context
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  related sieve_internal.context := context;
BEGIN
  related.tally.relations := (context.tally).relations + 1;
  PERFORM sieve_internal.check_relation_count((related.tally).relations, path);
  related.level := context.level + 1;
  IF relation.limits IS NOT NULL THEN
    related.options := sieve_internal.options_beyond(relation, context.options);
    related.options_path := sieve_internal.pointer_to(context.options_path || '/allow_relations', relation.allowed_as);
  END IF;
  related := sieve_internal.apply_guards(sieve_internal.open_table(
    related, relation.other, sieve_internal.free_alias('related_' || related.level, context.root_alias)));

  -- A foreign key does not reach inheritance children.
  related.source := concat(CASE WHEN related.kind = 'r' AND relation.key_id > 0 THEN 'ONLY ' END,
    related.table_sql, ' AS ', related.alias);
  related.link := concat_ws(' AND ',
    related.guard, sieve_internal.build_link(relation, context.rel, context.alias, related.alias));
  -- A related row is in scope only as the partner of a row that is.
  IF context.guard IS NOT NULL OR related.guard IS NOT NULL THEN
    related.guard := '(' || concat_ws(' AND ', context.guard, related.link) || ')';
  END IF;
  RETURN related;
END
$$;

-- The context of the rows that refer to this one.
CREATE OR REPLACE FUNCTION sieve_internal.follow_to_children(name text, path text, context sieve_internal.context)
RETURNS sieve_internal.context
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN sieve_internal.enter_relation(sieve_internal.find_relation(name, true, path, context), path, context);
END
$$;

-- The context of the row that this one refers to, over each key in `via`. Its source and link cover the whole way.
CREATE OR REPLACE FUNCTION sieve_internal.follow_to_parent(via jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.context
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  step_path text;
  sources text[];
  links text[];
BEGIN
  FOR i IN 0..jsonb_array_length(via) - 1 LOOP
    step_path := concat(path, '/', i);
    context := sieve_internal.enter_relation(
      sieve_internal.find_relation(via ->> i, false, step_path, context), step_path, context);
    sources := sources || context.source;
    links := links || context.link;
  END LOOP;
  -- With commas, the planner would weigh every order of a long chain.
  context.source := array_to_string(sources, ' CROSS JOIN ');
  context.link := array_to_string(links, ' AND ');
  RETURN context;
END
$$;

-- A column of a row that this one refers to. `keys_path` is the object that holds "via".
CREATE OR REPLACE FUNCTION sieve_internal.find_parent_column(
  reference jsonb, via jsonb, path text, keys_path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  parent CONSTANT sieve_internal.context := sieve_internal.follow_to_parent(via, keys_path || '/via', context);
  rows_sql CONSTANT text := concat('FROM ', parent.source, ' WHERE ', parent.link);
  term sieve_internal.term := sieve_internal.find_column(reference, path, parent);
BEGIN
  term.via := ROW(term.sql, rows_sql, parent.guard);
  term.sql := concat('(SELECT ', term.sql, ' ', rows_sql, ')');
  term.attnum := NULL;
  term.not_null := false;
  term.tally := parent.tally;
  RETURN term;
END
$$;
