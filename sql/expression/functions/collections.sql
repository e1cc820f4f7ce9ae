CREATE OR REPLACE FUNCTION sieve_internal.collection_functions()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json$[
  {"id": "array_length", "name": "number of items", "description": "The number of elements, over all dimensions.",
    "role": "transform", "returns": "numeric", "parameters": [{"name": "value", "accept": "array"}],
    "sql": "pg_catalog.cardinality(%s)", "type": "integer", "never_raises": true},
  {"id": "array_contains", "name": "has all of", "description": "The array has all of these elements, or this one.",
    "role": "condition", "returns": "boolean",
    "parameters": [{"name": "lhs", "accept": "array"}, {"name": "rhs", "accept": "array"}], "builder": "array_test",
    "operator": "@>", "menu": {}},
  {"id": "array_overlaps", "name": "has any of", "description": "The arrays share an element.", "role": "condition",
    "returns": "boolean", "parameters": [{"name": "lhs", "accept": "array"}, {"name": "rhs", "accept": "array"}],
    "builder": "array_test", "operator": "&&", "menu": {}},
  {"id": "array_contained_by", "name": "has only", "description": "Every element is one of these.",
    "role": "condition", "returns": "boolean",
    "parameters": [{"name": "lhs", "accept": "array"}, {"name": "rhs", "accept": "array"}], "builder": "array_test",
    "operator": "<@", "menu": {}},
  {"id": "range_contains", "name": "covers",
    "description": "The range or multirange contains a value, or another range.", "role": "condition",
    "returns": "boolean", "parameters": [{"name": "lhs", "accept": "range"}, {"name": "rhs", "accept": "any"}],
    "builder": "range_test", "operator": "@>", "menu": {}},
  {"id": "range_overlaps", "name": "overlaps", "description": "The ranges or multiranges share a value.",
    "role": "condition", "returns": "boolean",
    "parameters": [{"name": "lhs", "accept": "range"}, {"name": "rhs", "accept": "range"}], "builder": "range_test",
    "operator": "&&", "menu": {}},
  {"id": "in_network", "name": "is in the network",
    "description": "The address or network lies in the other network, or is it.", "role": "condition",
    "returns": "boolean", "parameters": [{"name": "lhs", "accept": "network"}, {"name": "rhs", "accept": "network"}],
    "sql": "(%s OPERATOR(pg_catalog.<<=) %s)", "never_raises": true, "menu": {}}
]$json$::jsonb;
