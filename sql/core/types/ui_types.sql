-- A database type belongs to the UI type that names it, or a type under it, or else its family.
CREATE OR REPLACE FUNCTION sieve_internal.builtin_ui_types()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json$[
  {"identifier": "boolean", "name": "Boolean", "icon": "check", "family": "boolean", "default_target_type": "boolean"},
  {"identifier": "number", "name": "Number", "icon": "hash", "family": "number", "default_target_type": "numeric"},
  {"identifier": "text", "name": "Text", "icon": "type", "family": "string",
    "default_target_type": "character varying"},
  {"identifier": "money", "name": "Money", "icon": "banknote", "default_target_type": "sieve.decimal_money",
    "db_types": ["money", "sieve.decimal_money", "sieve.multicurrency_money"]},
  {"identifier": "date", "name": "Date", "icon": "calendar", "db_types": ["date"], "default_target_type": "date"},
  {"identifier": "time", "name": "Time", "icon": "clock", "family": "time",
    "default_target_type": "time without time zone"},
  {"identifier": "datetime", "name": "Date and time", "icon": "calendar-clock", "family": "moment",
    "default_target_type": "timestamp with time zone"},
  {"identifier": "duration", "name": "Duration", "icon": "timer", "family": "duration",
    "default_target_type": "interval"},
  {"identifier": "email", "name": "Email", "icon": "at-sign", "db_types": ["sieve.email"],
    "default_target_type": "sieve.email"},
  {"identifier": "uri", "name": "URI", "icon": "link", "db_types": ["sieve.uri"], "default_target_type": "sieve.uri"},
  {"identifier": "json", "name": "JSON", "icon": "braces", "family": "json", "default_target_type": "jsonb"},
  {"identifier": "array", "name": "List", "icon": "list", "family": "array", "default_target_type": null},
  {"identifier": "other", "name": "Other", "icon": "circle-help", "default_target_type": null}
]$json$::jsonb;

CREATE OR REPLACE FUNCTION sieve_internal.ui_type_of(type_oid oid)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  layer oid;
  owner text;
  family text;
BEGIN
  FOREACH layer IN ARRAY sieve_internal.domain_chain(type_oid) LOOP
    owner := coalesce(
      (SELECT identifier FROM sieve_internal.registered_ui_types
        WHERE spec -> 'db_types' ? sieve_internal.type_id(layer)),
      jsonb_path_query_first(sieve_internal.builtin_ui_types(), '$[*] ? (@.db_types[*] == $id).identifier',
        jsonb_build_object('id', sieve_internal.type_id(layer))) #>> '{}');
    IF owner IS NOT NULL THEN
      RETURN owner;
    END IF;
  END LOOP;

  family := sieve_internal.type_family(layer);
  -- The filters of the UI type `array` compare elements.
  IF family = 'array' AND NOT sieve_internal.is_sortable(layer) THEN
    RETURN 'other';
  END IF;
  RETURN coalesce(jsonb_path_query_first(sieve_internal.builtin_ui_types(), '$[*] ? (@.family == $family).identifier',
    jsonb_build_object('family', family)) #>> '{}', 'other');
END
$$;
