-- The rows behind an entry that has "relation", or "via" without a column. `context` becomes theirs.
CREATE OR REPLACE FUNCTION sieve_internal.read_related_rows(entry jsonb, path text,
  INOUT context sieve_internal.context, OUT related sieve_internal.related_rows)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  via CONSTANT jsonb := sieve_internal.read_via(entry -> 'via', path);
  filter sieve_internal.term;
  row_key sieve_internal.term[];
BEGIN
  related.is_many := entry ? 'relation';
  IF NOT related.is_many THEN
    PERFORM sieve_internal.refuse_unknown_key(entry, '{as,via,select}', path, 'the output of a parent');
    IF via IS NULL THEN
      PERFORM sieve_internal.refuse_query_part(
        entry, path, 'an object with one of "column", "expr", "via" and "relation"');
    END IF;
    context := sieve_internal.follow_to_parent(via, path || '/via', context);
  ELSE
    PERFORM sieve_internal.refuse_unknown_key(
      entry, '{as,relation,select,filter,order,limit}', path, 'the output of a relation');
    IF jsonb_typeof(entry -> 'relation') <> 'string' THEN
      PERFORM sieve_internal.refuse_query_part(entry -> 'relation', path || '/relation', 'the name of a relation');
    -- Leaving "some" out of allow_functions keeps a client from the rows that refer to these.
    ELSIF NOT context.options ? 'allow_relations' AND NOT context.options -> 'allow_functions' ? 'some' THEN
      PERFORM sieve_internal.raise_fault('unknown_relation', path || '/relation', format(
        '%s has no relation %s that can be used here.', context.table_sql,
        sieve_internal.quote_json(entry -> 'relation')));
    END IF;
    context := sieve_internal.follow_to_children(entry ->> 'relation', path || '/relation', context);

    IF entry ? 'filter' THEN
      filter := sieve_internal.compile_filter(entry -> 'filter', path || '/filter', context);
      context.tally := filter.tally;
    END IF;
    related.keys := sieve_internal.read_order(entry -> 'order', path || '/order', context);
    context.tally := sieve_internal.tally_after(related.keys, context.tally);
    row_key := sieve_internal.find_row_key(context);
    related.keys := sieve_internal.complete_order(related.keys, row_key);
    IF NOT sieve_internal.is_total_key(row_key, context) THEN
      related.tie_breakers := sieve_internal.find_tie_breakers(context);
    END IF;
    related.row_limit := sieve_internal.read_row_limit(entry -> 'limit', path || '/limit', context.options);
  END IF;

  related.source := context.source;
  related.condition := concat_ws(' AND ', context.link, filter.sql);
  related.alias := context.alias;
  related.readable := context.readable;
END
$$;
