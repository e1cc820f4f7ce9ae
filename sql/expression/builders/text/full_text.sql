-- A text may be too long for a tsvector. If an index holds every row's, none is.
CREATE OR REPLACE FUNCTION sieve_internal.has_full_text_index(rel oid, column_name text, config regconfig)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN EXISTS (
    SELECT FROM pg_index, generate_series(1, indnkeyatts) place
    WHERE indrelid = rel AND indisvalid AND indpred IS NULL AND pg_get_indexdef(indexrelid, place, false) IN (
      format('to_tsvector(%L::regconfig, %I)', config, column_name),
      format('to_tsvector(%L::regconfig, (%I)::text)', config, column_name)));
END
$$;

-- The configuration that the option names, with its schema. Without one it is looked for on the caller's search path.
CREATE OR REPLACE FUNCTION sieve_internal.find_text_search_config(context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  written CONSTANT text := context.options ->> 'text_search_config';
  parts CONSTANT text[] := sieve_internal.split_qualified_name(written);
  config text;
BEGIN
  SELECT format('%I.%I', nspname, cfgname) INTO config
  FROM pg_ts_config JOIN pg_namespace n ON n.oid = cfgnamespace
  WHERE cfgname = parts[cardinality(parts)] AND has_schema_privilege(n.oid, 'USAGE')
    AND CASE WHEN cardinality(parts) = 2 THEN nspname = parts[1] ELSE nspname = ANY (context.schemas) END
  ORDER BY array_position(context.schemas, nspname) LIMIT 1;
  IF NOT FOUND THEN
    PERFORM sieve_internal.raise_fault('invalid_option', '/options/text_search_config', format(
      'There is no text search configuration %s. Name it as in SQL, with its schema if need be.%s',
      sieve_internal.quote_value(written),
      sieve_internal.suggest(written, ARRAY(SELECT cfgname::text FROM pg_ts_config))));
  END IF;
  RETURN config;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.build_full_text(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  config CONSTANT text := CASE WHEN context.options ? 'text_search_config'
    THEN sieve_internal.find_text_search_config(context) ELSE current_setting('default_text_search_config') END;
  config_sql CONSTANT text := quote_literal(config) || '::pg_catalog.regconfig';
  words CONSTANT sieve_internal.term := sieve_internal.require_as(args[2], 'string_like', definition, path, context);
  search sieve_internal.term := sieve_internal.fill_template(
    'pg_catalog.websearch_to_tsquery(%2$s, %1$s)', 'tsquery', ARRAY[words], ARRAY[config_sql]);
  document sieve_internal.term := args[1];
  term sieve_internal.term;
BEGIN
  IF document.type IS DISTINCT FROM 'tsvector'::regtype THEN
    document := coalesce(sieve_internal.accept_as(document, 'string_like', context), document);
    IF document.family IS DISTINCT FROM 'string' AND document.family IS DISTINCT FROM 'json' THEN
      RETURN sieve_internal.refuse_types(definition, args, path);
    END IF;
    document := sieve_internal.fill_template(
      'pg_catalog.to_tsvector(%2$s, %1$s)', 'tsvector', ARRAY[document], ARRAY[config_sql]);
  END IF;
  IF search.is_constant THEN
    search := sieve_internal.guarded(search, context);
  END IF;
  term := sieve_internal.fill_template('(%s OPERATOR(pg_catalog.@@) %s)', 'boolean', ARRAY[document, search]);

  -- A guard would keep an index from serving, so it is left out where no row can raise an error. A very long search
  -- can overflow the stack on whichever row it is first tried.
  IF context.guard IS NOT NULL AND length(words.written) <= 2000 AND args[1].attnum IS NOT NULL THEN
    IF args[1].type = 'tsvector'::regtype
      OR sieve_internal.has_full_text_index(context.rel, args[1].column_name, config::regconfig)
    THEN
      RETURN term;
    END IF;
  END IF;
  RETURN sieve_internal.guarded(term, context);
END
$$;
