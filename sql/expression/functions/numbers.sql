CREATE OR REPLACE FUNCTION sieve_internal.number_functions()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json$[
  {"id": "add", "name": "plus", "description": "The sum. Also for dates, times and durations.", "role": "transform",
    "returns": "numeric", "parameters": [{"name": "lhs", "accept": "numeric"}, {"name": "rhs", "accept": "numeric"}],
    "builder": "arithmetic", "operator": "+"},
  {"id": "subtract", "name": "minus", "description": "The difference. Also for dates, times and durations.",
    "role": "transform", "returns": "numeric",
    "parameters": [{"name": "lhs", "accept": "numeric"}, {"name": "rhs", "accept": "numeric"}],
    "builder": "arithmetic", "operator": "-"},
  {"id": "multiply", "name": "times", "description": "The product. Also for a duration.", "role": "transform",
    "returns": "numeric", "parameters": [{"name": "lhs", "accept": "numeric"}, {"name": "rhs", "accept": "numeric"}],
    "builder": "arithmetic", "operator": "*"},
  {"id": "divide", "name": "divided by", "description": "The quotient, never truncated. Dividing by zero is an error.",
    "role": "transform", "returns": "numeric",
    "parameters": [{"name": "lhs", "accept": "numeric"}, {"name": "rhs", "accept": "numeric"}],
    "builder": "arithmetic", "operator": "/"},
  {"id": "abs", "name": "absolute value", "description": "The number without its sign.", "role": "transform",
    "returns": "numeric", "parameters": [{"name": "value", "accept": "numeric"}], "sql": "pg_catalog.abs(%s)",
    "type": "argument"},
  {"id": "round", "name": "rounded",
    "description": "The number rounded to `digits` decimal places, or to a whole number. Halves go away from zero.",
    "role": "transform", "returns": "numeric",
    "parameters": [{"name": "value", "accept": "numeric", "exact": true},
      {"name": "digits", "accept": "numeric", "optional": true, "type": "integer", "default": "0"}],
    "sql": "pg_catalog.round(%s::numeric, %s)", "grouping": true},
  {"id": "floor_to", "name": "in steps of",
    "description": "The greatest multiple of `step` that is not above the number.", "role": "transform",
    "returns": "numeric",
    "parameters": [{"name": "value", "accept": "numeric", "exact": true},
      {"name": "step", "accept": "numeric", "exact": true, "positive": true}],
    "sql": "sieve_internal.floor_to(%s::numeric, %s::numeric)", "grouping": true}
]$json$::jsonb;
