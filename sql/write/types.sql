-- A column that a change writes.
CALL sieve_internal.declare_type('field', $$
  name text,
  attnum smallint,
  declared regtype,
  modifier integer,
  is_identity boolean,
  refusal text,               -- why a client may not write it: closed, fixed or computed
  is_fixed boolean,           -- its value comes from fixed_values
  is_key boolean,             -- of on_conflict
  is_optional boolean,        -- some records lack it
  value_sql text,
  default_sql text,           -- for a record that lacks it
  reset_path text             -- where it stands in `reset`
$$);

-- What may happen behind a write.
CALL sieve_internal.declare_type('storage', $$
  tables oid[],               -- the table, its partitions or heirs, and what a view is made of
  has_triggers boolean,       -- users' own
  has_after_triggers boolean,
  has_instead_trigger boolean,
  may_deny boolean,           -- a trigger or a policy may pass over a row without an error
  deferred text               -- the constraints that would wait for the commit, as a list for SQL
$$);

-- A foreign key whose parent must be in a scope.
CALL sieve_internal.declare_type('parent_check', $$
  names text[],               -- of the key's columns
  referenced text[],          -- for a key to the same table: the columns that they refer to
  source text,                -- the parent's table, for FROM
  alias text,
  link text,                  -- its scope and the join
  may_keep boolean            -- a row may keep the parent that it had
$$);

-- An insert, update or delete, read and checked. plan/ and values/ fill it, and render/ writes SQL from it.
CALL sieve_internal.declare_type('change', $$
  verb text,
  plan sieve_internal.plan,   -- the table, the rows that are meant, and the outputs
  fields sieve_internal.field[],
  storage sieve_internal.storage,
  parents sieve_internal.parent_check[],
  locks_first boolean,        -- the rows are locked before the writing statement looks at them

  -- An insert
  on_conflict text,           -- update, skip or NULL

  -- An update or delete
  by_key boolean,
  most_rows integer,
  expected text[],            -- a condition for each entry of `expect`
  expected_names text[],
  counts_first boolean        -- the statement counts the rows that are meant, to tell why it writes fewer
$$);

-- The part of a statement that differs between the kinds of change.
CALL sieve_internal.declare_type('writing', $$
  queries text,               -- for WITH, the last of them `written`
  stops text,                 -- the arms that check them, as in render/parts.sql
  rows_before text            -- FROM … WHERE … for the stored rows that it changes
$$);

-- The SQL for a change, in the order in which it runs. Only write_sql is always there.
CALL sieve_internal.declare_type('statements', $$
  lock_sql text,
  kept_sql text,              -- lists the parents that the rows have now
  write_sql text,             -- gives the result, or else the written rows for
  report_sql text,            -- which gives it once all triggers have run
  deferred_sql text
$$);

-- What came of running them: the result as JSON text, or an error's fields.
CALL sieve_internal.declare_type('attempt', $$
  result text,
  state text,
  message text,
  detail text,
  schema_name text,
  table_name text,
  column_name text,
  constraint_name text,
  type_name text,
  is_raised boolean           -- by a RAISE in the application's own code, so the message is meant for people
$$);
