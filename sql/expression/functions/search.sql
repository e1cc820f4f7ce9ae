CREATE OR REPLACE FUNCTION sieve_internal.search_functions()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json$[
  {"id": "search", "since": "0.2.0", "name": "search",
    "description": "Every word or quoted phrase is in one of the values, by default in one of the visible columns.",
    "role": "condition", "returns": "boolean",
    "parameters": [{"name": "words", "accept": "string_like"},
      {"name": "values", "accept": "any", "variadic": true, "optional": true}],
    "builder": "search", "type": "boolean", "joined_by": " AND ", "empty": "true"},
  {"id": "search_rank", "since": "0.2.0", "name": "search rank",
    "description": "A number to order a search by: a whole value is above a prefix, and that above a part.",
    "role": "transform", "returns": "numeric",
    "parameters": [{"name": "words", "accept": "string_like"},
      {"name": "values", "accept": "any", "variadic": true, "optional": true}],
    "builder": "search", "type": "integer", "joined_by": " OPERATOR(pg_catalog.+) ", "empty": "0::integer"}
]$json$::jsonb;
