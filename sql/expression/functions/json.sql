CREATE OR REPLACE FUNCTION sieve_internal.json_functions()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json$[
  {"id": "json_array_length", "name": "number of items",
    "description": "The length of a JSON array. NULL for other JSON.", "role": "transform", "returns": "numeric",
    "parameters": [{"name": "value", "accept": "json"}],
    "sql": "pg_catalog.jsonb_array_length(sieve_internal.json_array_or_null(%s))", "type": "integer",
    "never_raises": true},
  {"id": "json_array_not_empty", "name": "has items", "description": "The JSON array has items. NULL for other JSON.",
    "role": "condition", "returns": "boolean", "parameters": [{"name": "value", "accept": "json"}],
    "sql": "(sieve_internal.json_array_or_null(%s) OPERATOR(pg_catalog.<>) '[]'::pg_catalog.jsonb)",
    "never_raises": true, "menu": {}},
  {"id": "json_array_contains", "name": "has the items",
    "description": "The JSON array has the item, or all of the items. A string is read as JSON text.",
    "role": "condition", "returns": "boolean",
    "parameters": [{"name": "lhs", "accept": "json"}, {"name": "rhs", "accept": "json"}], "takes_null": true,
    "builder": "json_array_contains", "menu": {}},
  {"id": "json_contains", "name": "contains the JSON", "description": "The first contains the second, as `@>` has it.",
    "role": "condition", "returns": "boolean",
    "parameters": [{"name": "lhs", "accept": "json"}, {"name": "rhs", "accept": "json"}], "takes_null": true,
    "sql": "(%s OPERATOR(pg_catalog.@>) %s)", "never_raises": true, "menu": {}},
  {"id": "json_has_key", "name": "has the key", "description": "The JSON has the key at its top level, as `?` has it.",
    "role": "condition", "returns": "boolean",
    "parameters": [{"name": "lhs", "accept": "json"}, {"name": "rhs", "accept": "string_like"}],
    "sql": "(%s OPERATOR(pg_catalog.?) %s)", "never_raises": true, "menu": {}},
  {"id": "json_get", "name": "value at",
    "description":
      "The value at a path of keys and indexes. It compares by the JSON type of the other side, and is NULL if it has another.",
    "role": "transform", "returns": "json",
    "parameters": [{"name": "value", "accept": "json"}, {"name": "keys", "accept": "any", "variadic": true}],
    "builder": "json_get"},
  {"id": "convert_to_json", "name": "as JSON", "description": "The value as JSON.", "role": "transform",
    "returns": "json", "parameters": [{"name": "value", "accept": "any", "as_json": true}], "sql": "%s",
    "never_raises": true},
  {"id": "element_in_json_array_untyped", "name": "is an item of",
    "description": "The value is an item of the JSON array, with both compared as text. A string is read as JSON text.",
    "role": "condition", "returns": "boolean",
    "parameters": [{"name": "lhs", "accept": "any", "as_json": true}, {"name": "rhs", "accept": "json", "json_text": true}],
    "sql":
      "((%s OPERATOR(pg_catalog.#>>) '{}'::pg_catalog.text[]) OPERATOR(pg_catalog.=) ANY (sieve_internal.json_array_texts(%s)))"}
]$json$::jsonb;
