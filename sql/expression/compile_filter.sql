-- A whole filter as SQL.
CREATE OR REPLACE FUNCTION sieve_internal.compile_filter(filter jsonb, path text, context jsonb)
RETURNS text
LANGUAGE sql STABLE
RETURN (sieve_internal.compile_node(filter, path, context, 'filter', 1, 0, 0)).term ->> 'sql';

-- Adds the option `scope` as the context's guard. The application wrote it, so no allow list applies to it, and it
-- counts from the application's `now`, not from that of a cursor.
CREATE OR REPLACE FUNCTION sieve_internal.with_scope(context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  options CONSTANT jsonb := context -> 'options';
BEGIN
  IF NOT options ? 'scope' THEN
    RETURN context;
  END IF;
  RETURN context || jsonb_build_object('guard', sieve_internal.compile_filter(
    options -> 'scope',
    (context ->> 'options_path') || '/scope',
    context - 'collect'
      || jsonb_build_object('options', sieve_internal.without_guards(options) - 'now' || (context -> 'own_now'))));
END
$$;

-- The context for a call from outside, with its options checked.
CREATE OR REPLACE FUNCTION sieve_internal.open_context(rel oid, options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  options := CASE WHEN options ? 'time_zone' THEN sieve_internal.check_zoned_options(options)
    ELSE sieve_internal.check_options(options) END;
  RETURN sieve_internal.with_scope(sieve_internal.open_table(
    rel,
    sieve_internal.open_language(options) || jsonb_build_object(
      'options_path', '/options',
      'own_now', CASE WHEN options ? 'now' THEN jsonb_build_object('now', options -> 'now') ELSE '{}' END),
    options ->> 'alias'));
END
$$;

-- The scope and a filter, either of which may be missing, as one condition.
CREATE OR REPLACE FUNCTION sieve_internal.within_scope(condition text, context jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce((context ->> 'guard') || ' AND ' || condition, context ->> 'guard', condition, 'true');
