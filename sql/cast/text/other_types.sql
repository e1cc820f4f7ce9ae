-- Types that PostgreSQL's own input functions read: enums, networks, arrays, ranges and the rest.

-- A domain's length or precision, to which a plain cast would cut or round; -1 if it has none.
CREATE OR REPLACE FUNCTION sieve_internal.domain_modifier(type_oid oid)
RETURNS integer
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (SELECT max(typtypmod) FROM unnest(sieve_internal.domain_chain(type_oid)) layer JOIN pg_type ON oid = layer);

-- What an input function would drop from this text without a word; NULL if nothing.
CREATE OR REPLACE FUNCTION sieve_internal.describe_input_loss(trimmed text, type_name name)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  quoted CONSTANT text := $re$"(?:[^"\\]|\\.)*"$re$;
BEGIN
  IF type_name = 'tsvector' THEN
    -- Its own syntax quotes each word or gives its places, and has no order to lose.
    IF trimmed !~ $re$^(?:(?:'(?:[^'\\]|''|\\.)+'(?::[0-9A-Da-d,]+)?|\S+:[0-9][0-9A-Da-d,]*)(?:\s+|\Z))+\Z$re$ THEN
      RETURN (
        SELECT 'the order of its words, and those that repeat, would be lost'
        FROM regexp_split_to_table(trimmed, $re$\s+$re$) word
        HAVING string_agg(DISTINCT word, ' ' ORDER BY word) <> trimmed);
    END IF;
  ELSIF type_name = 'hstore' THEN
    RETURN (
      SELECT 'it repeats a key'
      FROM regexp_matches(trimmed, format($re$(%1$s|[^\s,"=]+)\s*=>\s*(?:%1$s|[^\s,"]+)$re$, quoted), 'g') pair
      GROUP BY btrim(pair[1], '"') HAVING count(*) > 1 LIMIT 1);
  END IF;
  RETURN NULL;
END
$$;

-- Refuses text of which an input function would keep only a part. A value that is only compared loses nothing.
CREATE OR REPLACE FUNCTION sieve_internal.require_whole_input(value text, trimmed text, base regtype, options jsonb)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  type_name CONSTANT name := (SELECT typname FROM pg_type WHERE oid = base);
  loss text;
BEGIN
  -- These wrap -1 around, and before PostgreSQL 16 some take any word for 0.
  IF type_name IN ('oid', 'xid', 'xid8', 'cid') AND trimmed !~ '^[+]?[0-9]+$' THEN
    PERFORM sieve_internal.refuse_value(value, type_name::text, 'it must be a whole number without a minus');
  ELSIF NOT options @> '{"allow_loss": null}' THEN
    loss := sieve_internal.describe_input_loss(trimmed, type_name);
    IF loss IS NOT NULL THEN
      PERFORM sieve_internal.refuse_loss(value, sieve_internal.type_id(base), loss, 'accept that', options);
    END IF;
  END IF;
END
$$;
