CREATE OR REPLACE FUNCTION sieve.parse_period(value text, options jsonb DEFAULT '{}')
RETURNS tstzrange
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.read_period(value COLLATE "C", sieve_internal.check_options(options));

COMMENT ON FUNCTION sieve.parse_period(text, jsonb) IS $$The moments that a calendar or rolling period covers.
Example: SELECT sieve.parse_period('Q1 2022'); -- ["2022-01-01 00:00:00+00","2022-04-01 00:00:00+00")$$;
