-- The type under all domains. Built-in types, whose OIDs are below 10000, are never domains.
CREATE OR REPLACE FUNCTION sieve_internal.base_type(type_oid oid)
RETURNS oid
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  under oid;
BEGIN
  WHILE type_oid >= 10000 LOOP
    SELECT typbasetype INTO under FROM pg_type WHERE oid = type_oid AND typtype = 'd';
    EXIT WHEN under IS NULL;
    type_oid := under;
  END LOOP;
  RETURN type_oid;
END
$$;

-- The type, then each type under it if it is a domain.
CREATE OR REPLACE FUNCTION sieve_internal.domain_chain(type_oid oid)
RETURNS oid[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  chain oid[] := '{}';
BEGIN
  WHILE type_oid <> 0 LOOP
    chain := chain || type_oid;
    SELECT typbasetype INTO type_oid FROM pg_type WHERE oid = type_oid;
  END LOOP;
  RETURN chain;
END
$$;

-- A type's id. Under our search_path, format_type adds the schema outside pg_catalog.
CREATE OR REPLACE FUNCTION sieve_internal.type_id(type_oid oid)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN format_type(type_oid, NULL);

-- A type's name for SQL that runs under any search_path, with no length or precision.
CREATE OR REPLACE FUNCTION sieve_internal.type_sql(type_oid oid)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  -- The modifier -1 keeps "character" and "bit" from meaning a length of one.
  printed CONSTANT text := format_type(type_oid, -1);
BEGIN
  -- These are keywords, which no schema can shadow.
  IF strpos(printed, '.') > 0 OR rtrim(printed, '[]') = ANY ('{boolean,smallint,integer,bigint,numeric,real,
    double precision,character varying,bit varying,interval,time without time zone,time with time zone,
    timestamp without time zone,timestamp with time zone}'::text[]) THEN
    RETURN printed;
  END IF;
  -- Only pg_catalog and pg_temp are on our search_path, and only the second holds users' types.
  RETURN CASE WHEN type_oid < 16384 THEN 'pg_catalog.' ELSE 'pg_temp.' END || printed;
END
$$;
