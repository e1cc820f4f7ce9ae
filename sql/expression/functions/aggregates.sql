-- Each may also have the keys "filter" and "relation". aggregates/ builds them.
CREATE OR REPLACE FUNCTION sieve_internal.aggregate_functions()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json$[
  {"id": "count", "name": "count", "description": "The number of rows, or of those where the value is not NULL.",
    "role": "aggregate", "returns": "numeric", "parameters": [{"name": "value", "accept": "any", "optional": true}],
    "builder": "aggregate", "since": "0.2.0"},
  {"id": "count_distinct", "name": "distinct values", "description": "The number of different values, NULL aside.",
    "role": "aggregate", "returns": "numeric", "parameters": [{"name": "value", "accept": "comparable"}],
    "builder": "aggregate", "since": "0.2.0"},
  {"id": "sum", "name": "sum", "description": "The sum of numbers, amounts or durations.",
    "role": "aggregate", "returns": "numeric", "parameters": [{"name": "value", "accept": "numeric"}],
    "builder": "aggregate", "since": "0.2.0"},
  {"id": "avg", "name": "average", "description": "The mean of numbers, amounts, durations, dates or times.",
    "role": "aggregate", "returns": "numeric", "parameters": [{"name": "value", "accept": "numeric"}],
    "builder": "aggregate", "since": "0.2.0"},
  {"id": "min", "name": "least", "description": "The value that sorts first.",
    "role": "aggregate", "returns": "A", "generics": [{"name": "A", "accept": "comparable"}],
    "parameters": [{"name": "value", "accept": "A"}], "builder": "aggregate", "since": "0.2.0"},
  {"id": "max", "name": "greatest", "description": "The value that sorts last.",
    "role": "aggregate", "returns": "A", "generics": [{"name": "A", "accept": "comparable"}],
    "parameters": [{"name": "value", "accept": "A"}], "builder": "aggregate", "since": "0.2.0"},
  {"id": "median", "name": "median",
    "description": "The middle value. Of two, the mean for numbers and durations, and else the lower.",
    "role": "aggregate", "returns": "A", "generics": [{"name": "A", "accept": "comparable"}],
    "parameters": [{"name": "value", "accept": "A"}], "builder": "aggregate", "since": "0.2.0"},
  {"id": "percentile", "name": "percentile",
    "description": "The value at a `fraction`, from 0 to 1, of the way from the least to the greatest.",
    "role": "aggregate", "returns": "A", "generics": [{"name": "A", "accept": "comparable"}],
    "parameters": [{"name": "value", "accept": "A"}, {"name": "fraction", "accept": "numeric"}],
    "builder": "aggregate", "since": "0.2.0"},
  {"id": "collect", "name": "list of values", "description": "The different values in order, NULL aside, as an array.",
    "role": "aggregate", "returns": {"id": "list", "accept": "A"}, "generics": [{"name": "A", "accept": "comparable"}],
    "parameters": [{"name": "value", "accept": "A"}], "builder": "aggregate", "since": "0.2.0"}
]$json$::jsonb;
