CALL sieve_internal.declare_type('sort_key', $$
  term sieve_internal.term,
  descending boolean,
  nulls_first boolean,
  never_null boolean,
  label jsonb,                -- what was asked for, by which a cursor knows its order
  subject text,               -- the SQL of what was asked for, before it was made fit for sorting
  group_name text             -- for a key of `group`: its name in results_eq
$$);

-- The related rows behind a nested output.
CALL sieve_internal.declare_type('related_rows', $$
  is_many boolean,            -- children, as an array; else a parent, as an object
  source text,                -- for FROM
  condition text,             -- the join, their scope and their filter
  alias text,
  readable text[],            -- the columns that the role may read
  keys sieve_internal.sort_key[],
  tie_breakers text[],
  row_limit integer
$$);

-- One field of a result. A plan lists them parents first, since a type cannot hold itself.
CALL sieve_internal.declare_type('output', $$
  name text,
  parent integer,             -- the place of the output that it is nested in, or 0
  is_plain boolean,           -- a column under its own name
  term sieve_internal.term,   -- for a value
  related sieve_internal.related_rows  -- for a nested output
$$);

CALL sieve_internal.declare_type('facet', $$
  name text,
  path text,
  term sieve_internal.term,   -- a row's value, or array of values
  is_array boolean,
  value sieve_internal.term,  -- stands for any one value
  selected text[],            -- as a plain cast reads them, NULL aside
  selects_null boolean,
  test text,                  -- true for the rows that are selected; NULL if nothing is
  search text,
  value_limit integer
$$);

-- A query, read and checked. plan/ fills it, and render/ writes SQL from it.
CALL sieve_internal.declare_type('plan', $$
  -- The source
  context sieve_internal.context,
  condition text,             -- the scope and the filter
  duplicates sieve_internal.term[],
  duplicates_among text,      -- the condition for the rows that they are looked for in

  -- The outputs
  outputs sieve_internal.output[],
  is_computed boolean,        -- some are not plain
  by_attnum boolean,          -- results are keyed by attnum

  -- The order
  keys sieve_internal.sort_key[],  -- groups first, and the row's key last
  is_keyed boolean,           -- they tell all rows apart, so a cursor can hold values
  tie_breakers text[],        -- what sorts the rows further if they do not
  grouping jsonb,             -- the query's `group`

  -- The summary
  unselected text,            -- the condition without the facets' selections; NULL if there are no facets or totals
  facets sieve_internal.facet[],
  totals sieve_internal.output[],
  parts sieve_internal.aggregate_part[],  -- of the totals

  -- The page
  page_limit integer,
  page_offset bigint,         -- NULL if it is not known how many rows come before
  bounds sieve_internal.term[],  -- a cursor's values, for each key
  before text,                -- the cursor that the page ends at, or 'end'
  count_mode text,            -- exact, estimated, none or up_to
  count_up_to bigint
$$);

-- How values are written in results.
CALL sieve_internal.declare_type('style', $$
  call text,                  -- a template that formats a date, time or duration
  zoned_call text,            -- the one for a moment
  is_exact boolean            -- large numbers become strings, as JSON needs
$$);
