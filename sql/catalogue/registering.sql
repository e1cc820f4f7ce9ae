-- What registering a function and a UI type share.

CREATE OR REPLACE FUNCTION sieve_internal.require_owner()
RETURNS void
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  owner CONSTANT oid := (SELECT relowner FROM pg_class WHERE oid = 'sieve_internal.registered_functions'::regclass);
BEGIN
  IF NOT pg_has_role(owner, 'USAGE') THEN
    RAISE insufficient_privilege USING MESSAGE = format(
      'Only the owner of pg-sieve may register and unregister. Do this as role %s.', owner::regrole);
  END IF;
END
$$;

-- Checks a spec against `types`, the JSON type of each key, and drops the keys that are null.
CREATE OR REPLACE FUNCTION sieve_internal.read_spec(spec jsonb, types jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  entry record;
BEGIN
  IF jsonb_typeof(spec) IS DISTINCT FROM 'object' THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'A spec must be an object, not %s.', sieve_internal.quote_json(spec));
  END IF;
  PERFORM sieve_internal.refuse_unknown_key(spec, ARRAY(SELECT jsonb_object_keys(types)), '', 'the spec');
  FOR entry IN SELECT * FROM jsonb_each(spec) LOOP
    IF entry.value = 'null' THEN
      spec := spec - entry.key;
    ELSIF jsonb_typeof(entry.value) <> types ->> entry.key OR entry.value = '""' THEN
      RAISE invalid_parameter_value USING MESSAGE = format('"%s" in the spec must be a JSON %s, not %s.',
        entry.key, types ->> entry.key, sieve_internal.quote_json(entry.value));
    END IF;
  END LOOP;
  RETURN spec;
END
$$;
