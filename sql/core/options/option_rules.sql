-- Every option.
--   type           the JSON type of its value
--   is             what a message says it must be
--   choices        all its values, or
--   pattern        a regular expression for them, or
--   holds          the JSON type of its items or members
--   has_own_check  check_option_itself tests it further
--   guard          it limits what a query may see or do, so it is never null
CREATE OR REPLACE FUNCTION sieve_internal.option_rules()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json${
  "now": {"type": "string", "is": "an ISO 8601 moment such as 2024-03-13T15:00:00Z", "has_own_check": true},
  "time_zone": {"type": "string", "is": "an IANA name such as Europe/Paris, or an offset such as +05:30",
    "has_own_check": true},
  "week_start": {"type": "string", "is": "a weekday from monday to sunday",
    "choices": ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]},
  "date_order": {"type": "string", "is": "dmy, mdy or ymd", "choices": ["dmy", "mdy", "ymd"]},
  "two_digit_year_max": {"type": "number", "is": "a year from 100 to 9999", "pattern": "^[0-9]{3,4}$"},
  "decimal_separator": {"type": "string", "is": "one character that is no digit, letter, sign or space",
    "pattern": "^[^0-9A-Za-z()[:space:]+-]$"},
  "group_separator": {"type": "string", "is": "one character that is no digit, letter or sign, or empty for none",
    "pattern": "^[^0-9A-Za-z()+-]?$"},
  "currency": {"type": "string", "is": "a currency's sign or code, such as $ or EUR",
    "pattern": "^[^0-9()[:space:]+-]{1,12}$"},
  "fiscal_year_start": {"type": "number", "is": "a month from 1 to 12", "pattern": "^([1-9]|1[0-2])$"},
  "language": {"type": "string", "is": "the code of a language that the casts know, such as de or fr",
    "has_own_check": true},
  "null_values": {"type": "array", "is": "a list of the texts that mean NULL, such as [\"NA\"]", "holds": "string"},
  "percent": {"type": "string", "is": "fraction or number", "choices": ["fraction", "number"]},
  "epoch_unit": {"type": "string", "is": "seconds, milliseconds or spreadsheet",
    "choices": ["seconds", "milliseconds", "spreadsheet"]},
  "text_search_config": {"type": "string", "is": "the name of a text search configuration, such as english",
    "pattern": "."},
  "json_as_text": {"type": "boolean", "is": "true or false"},
  "allow_loss": {"type": "boolean", "is": "true or false"},
  "rebuild_views": {"type": "boolean", "is": "true or false"},
  "follow_keys": {"type": "boolean", "is": "true or false"},
  "type_options": {"type": "object", "is": "an object with length, precision, scale or fields", "has_own_check": true},
  "format": {"type": "string", "is": "canonical or iso", "choices": ["canonical", "iso"]},
  "alias": {"type": "string", "is": "a name of 1 to 63 bytes", "has_own_check": true},
  "primary_keys": {"type": "object", "is": "an object with the list of its key's columns for each table",
    "holds": "array", "has_own_check": true},
  "foreign_keys": {"type": "array", "is": "a list of {name, table, columns, foreign_table, foreign_columns}",
    "holds": "object", "has_own_check": true},
  "allow_columns": {"type": "array", "is": "a list of column names", "guard": true, "holds": "string"},
  "allow_functions": {"type": "array", "is": "a list of function ids", "guard": true, "holds": "string"},
  "allow_relations": {"type": "object", "is": "an object with one object of limits for each relation", "guard": true,
    "holds": "object", "has_own_check": true},
  "scope": {"type": "object", "is": "a filter", "guard": true},
  "allow_writes": {"type": "object", "is": "an object with lists of columns for insert and update, and true for delete",
    "guard": true, "has_own_check": true},
  "fixed_values": {"type": "object", "is": "an object with a value for each column", "guard": true},
  "max_affected": {"type": "number", "is": "a whole number from 1 to 999999999", "guard": true,
    "pattern": "^[1-9][0-9]{0,8}$"},
  "keep_deferred": {"type": "boolean", "is": "true or false"},
  "max_limit": {"type": "number", "is": "a whole number from 1 to 999999999", "pattern": "^[1-9][0-9]{0,8}$"}
}$json$::jsonb;
