-- docs/adding-a-function.md explains the keys of an entry.
CREATE OR REPLACE FUNCTION sieve_internal.logic_functions()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json$[
  {"id": "literal", "name": "value", "description": "A constant, read as the type that it meets.",
    "role": "value", "returns": "any", "parameters": [{"name": "value", "accept": "literal"}], "builder": "literal"},
  {"id": "column", "aliases": ["column_reference", "column_name"], "name": "column",
    "description": "A column by name. With `via`, a column of a row that this one refers to.",
    "role": "value", "returns": "any", "parameters": [{"name": "column", "accept": "column"}], "builder": "column"},
  {"id": "attnum", "aliases": ["column_id"], "name": "column number", "description": "A column by its attnum.",
    "role": "value", "returns": "any", "parameters": [{"name": "column", "accept": "column"}], "builder": "column"},
  {"id": "list", "name": "list", "description": "A list of expressions, for `in` and the array functions.",
    "role": "value", "returns": {"id": "list", "accept": "A"}, "generics": [{"name": "A", "accept": "any"}],
    "parameters": [{"name": "values", "accept": "A", "variadic": true, "optional": true}], "builder": "list"},
  {"id": "coalesce", "name": "first filled", "description": "The first argument that is not NULL.",
    "role": "transform", "returns": "A", "generics": [{"name": "A", "accept": "any"}],
    "parameters": [{"name": "values", "accept": "A", "variadic": true}], "takes_null": true, "builder": "coalesce"},

  {"id": "and", "name": "all of", "description": "Every argument holds. True for none.",
    "role": "logical", "returns": "boolean",
    "parameters": [{"name": "values", "accept": "boolean", "variadic": true, "optional": true}],
    "builder": "junction", "operator": "AND", "empty": "true"},
  {"id": "or", "name": "any of", "description": "At least one argument holds. False for none.",
    "role": "logical", "returns": "boolean",
    "parameters": [{"name": "values", "accept": "boolean", "variadic": true, "optional": true}],
    "builder": "junction", "operator": "OR", "empty": "false"},
  {"id": "not", "name": "not", "description": "The argument is false. NULL stays NULL.",
    "role": "logical", "returns": "boolean", "parameters": [{"name": "value", "accept": "boolean"}],
    "sql": "(NOT %s)", "never_raises": true},

  {"id": "some", "name": "some related row", "description": "A row that refers to this one passes the filter.",
    "role": "logical", "returns": "boolean", "parameters": [{"name": "filter", "accept": "boolean"}],
    "builder": "relation", "test": "%s", "negated": false},
  {"id": "every", "name": "every related row",
    "description": "All rows that refer to this one pass the filter. True if there are none.",
    "role": "logical", "returns": "boolean", "parameters": [{"name": "filter", "accept": "boolean"}],
    "builder": "relation", "test": "%s IS NOT TRUE", "negated": true},
  {"id": "none", "name": "no related row", "description": "No row that refers to this one passes the filter.",
    "role": "logical", "returns": "boolean", "parameters": [{"name": "filter", "accept": "boolean"}],
    "builder": "relation", "test": "%s", "negated": true}
]$json$::jsonb;
