-- The "relation" and "filter" that stand beside an aggregate's arguments.
CREATE OR REPLACE FUNCTION sieve_internal.read_aggregate_keys(node sieve_internal.node, given jsonb)
RETURNS sieve_internal.node
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF jsonb_typeof(given -> 'relation') <> 'string' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', node.keys_path || '/relation', format(
      '"relation" must be the name of a relation, not %s.', sieve_internal.quote_json(given -> 'relation')));
  ELSIF given -> 'filter' = 'null' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', node.keys_path || '/filter',
      'The filter is null, which may be a slip. For all rows, leave "filter" out or send {"and": []}.');
  END IF;
  node.relation := given ->> 'relation';
  node.filter := given -> 'filter';
  RETURN node;
END
$$;
