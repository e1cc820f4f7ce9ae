-- What a query has used so far of the limits in parse/limits.sql.
CALL sieve_internal.declare_type('tally', $$
  nodes integer,
  literals integer,
  relations integer,
  digits integer              -- what short input is written out to: 1e9000, or a search of many columns
$$);

-- The parts of the subquery that reads a column of a related row.
CALL sieve_internal.declare_type('via', $$
  column_sql text,
  rows_sql text,              -- FROM … WHERE …
  guard text                  -- the related row's
$$);

-- What a node compiles to. A literal or a list stays untyped, with no `sql`, until it meets a type.
CALL sieve_internal.declare_type('term', $$
  sql text,                   -- one operand, in parentheses where needed, that means the same under any search_path
  type regtype,               -- under all domains
  family text,                -- of that type
  declared regtype,           -- a domain over that type, where one is known, or the type itself
  collation_id oid,           -- NULL for the database's

  is_constant boolean,        -- it reads no row
  written text,               -- a literal's value, once it is typed
  calls_registered boolean,   -- a constant that we may not compute: only the query calls users' functions
  is_json_pick boolean,       -- found by json_get, so it takes the JSON type of what it meets
  counts_days boolean,        -- one date minus another, which beside a duration is that many days
  is_count boolean,           -- so results give it as a JSON number, though it is a bigint
  written_with_offset text,   -- what current_time is beside a timetz

  column_name text,
  attnum smallint,            -- only for a column of the context's own table
  not_null boolean,           -- as declared, which is_never_null confirms
  via sieve_internal.via,

  value jsonb,                -- an untyped literal, or a list that holds only literals
  items jsonb,                -- the terms of any other list, as JSON because a type cannot hold itself
  path text,                  -- of the literal or list
  item_path text,             -- of the array that holds a list's literals

  faults jsonb[],             -- {code, path, message, state} for what is reported and not raised at once
  tally sieve_internal.tally  -- set by compile_node
$$);

-- What the compiler knows of the call, and of the table that an expression is about.
CALL sieve_internal.declare_type('context', $$
  options jsonb,              -- checked, with the guards for this table
  options_path text,          -- where these guards stand in the call's options
  registered text[],          -- the ids of users' functions
  schemas name[],             -- the caller's search_path
  scope_now jsonb,            -- the application's `now`, which a cursor does not replace
  reads_rows boolean,         -- the SQL is run at once, so tables are locked as they are opened
  collects_faults boolean,    -- for check_filter
  literal_collation oid,      -- for text literals, in a constant that stands beside a column of that collation
  tally sieve_internal.tally,

  rel oid,
  table_sql text,
  kind "char",                -- its relkind
  has_children boolean,
  alias text,                 -- as SQL
  reads_all boolean,          -- the role may read the whole table
  readable text[],            -- the names of the columns that the role may read, hidden ones too
  columns sieve_internal.term[],  -- the visible ones, in the table's order
  names text[],               -- and their names
  guard text,                 -- true for the rows in scope; NULL if all are

  level integer,              -- how many relations led here
  root_rel oid,
  root_alias text,
  root_limits jsonb,          -- the first table's options, for a relation that leads back to it
  source text,                -- after a relation: this table, for FROM
  link text,                  -- and its scope and the join, for WHERE

  measured sieve_internal.term[],  -- in a measure: its aggregates, which were compiled first
  measured_paths text[]
$$);

-- One node of an expression, whatever its spelling. Its arguments stay as they were sent, so that paths stay true.
CALL sieve_internal.declare_type('node', $$
  definition jsonb,           -- the function's entry in functions/
  builder text,
  value jsonb,                -- a leaf's
  via jsonb,
  relation text,
  filter jsonb,               -- an aggregate's
  args jsonb,                 -- NULL for a leaf
  arg_paths text[],           -- NULL if the arguments are the items of the array at `inner_path`
  inner_path text,
  keys_path text,             -- of the object that holds the node's keys
  has_packed_list boolean     -- the second argument is a list as one literal, which spares each item a node
$$);
