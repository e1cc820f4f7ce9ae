-- Text keeps its column's collation, and the case-blindness of citext, through every function.

CREATE OR REPLACE FUNCTION sieve_internal.collation_sql(collation_id oid)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (SELECT format('%s.%I', collnamespace::regnamespace, collname) FROM pg_collation WHERE oid = collation_id);
END
$$;

-- With NULL, the database's collation.
CREATE OR REPLACE FUNCTION sieve_internal.collated(term sieve_internal.term, collation_id oid)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  -- It is the one string type that has no collation.
  IF term.type = '"char"'::regtype THEN
    term := sieve_internal.cast_term(term, 'text');
  END IF;
  term.sql := format(
    '(%s COLLATE %s)', term.sql, coalesce(sieve_internal.collation_sql(collation_id), 'pg_catalog."default"'));
  term.collation_id := collation_id;
  RETURN term;
END
$$;

-- Such a collation takes different texts as equal, and PostgreSQL cannot search in them.
CREATE OR REPLACE FUNCTION sieve_internal.is_nondeterministic(collation_id oid)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF collation_id IS NULL THEN
    RETURN false;
  END IF;
  RETURN EXISTS (SELECT FROM pg_collation WHERE oid = collation_id AND NOT collisdeterministic);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.takes_as_equal(collation_id oid, one text, other text)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  are_equal boolean;
BEGIN
  EXECUTE format('SELECT %L = %L COLLATE %s', one, other, sieve_internal.collation_sql(collation_id)) INTO are_equal;
  RETURN are_equal;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.is_citext(type_oid regtype)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF type_oid::oid < 16384 THEN
    RETURN false;
  END IF;
  RETURN EXISTS (SELECT FROM pg_type WHERE oid = type_oid AND typname = 'citext' AND typtype = 'b');
END
$$;

-- Text that was computed from `origin` compares as that does.
CREATE OR REPLACE FUNCTION sieve_internal.compare_like(term sieve_internal.term, origin sieve_internal.term)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF term.collation_id IS NULL AND origin.collation_id IS NOT NULL THEN
    term := sieve_internal.collated(term, origin.collation_id);
  END IF;
  IF sieve_internal.is_citext(origin.type) THEN
    RETURN sieve_internal.cast_term(term, origin.type);
  END IF;
  RETURN term;
END
$$;
