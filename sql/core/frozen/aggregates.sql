-- The digits of PostgreSQL's avg, which would however round a mean above 1e16 to a whole number.
CREATE OR REPLACE FUNCTION sieve_internal.exact_mean(total numeric, size bigint)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN trim_scale((total + 0.0000) / size);

-- The time in UTC, so many seconds after 1970 began. to_timestamp would go through a float.
CREATE OR REPLACE FUNCTION sieve_internal.epoch_to_timestamp(seconds numeric)
RETURNS timestamp
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN seconds = 'NaN' THEN NULL
  WHEN seconds = 'Infinity' THEN 'infinity'
  WHEN seconds = '-Infinity' THEN '-infinity'
  ELSE date '1970-01-01' + div(seconds, 86400)::integer + mod(seconds, 86400) * interval '1 second'
END;

-- The fractions to ask percentile_disc for, so that it gives both neighbours of a percentile. percentile_cont would go
-- through a float, and an array of all values would have to fit in memory.
-- The neighbours are one row apart, but the number of rows is not yet known. So the fractions close in from both sides,
-- in steps too short to pass over the next row.
CREATE OR REPLACE FUNCTION sieve_internal.percentile_probes(fraction numeric)
RETURNS double precision[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN fraction::double precision || ARRAY(
  SELECT least(greatest(fraction::double precision + side * 1.9::double precision ^ -step, 0), 1)
  FROM generate_series(0, 40) step, unnest('{1,-1}'::integer[]) side ORDER BY step, side);

-- How many of `size` values come before a percentile. Between two values it is no whole number.
CREATE OR REPLACE FUNCTION sieve_internal.percentile_place(fraction numeric, size bigint)
RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN fraction * (size - 1);

-- The value at `place` or just before, among those that percentile_disc picked for `probes` from `size` values.
CREATE OR REPLACE FUNCTION sieve_internal.probed_value(
  picked anyarray, probes double precision[], size bigint, place numeric)
RETURNS anyelement
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  wanted CONSTANT double precision := floor(place) + 1;
BEGIN
  FOR i IN 1..cardinality(probes) LOOP
    IF greatest(ceil(probes[i] * size), 1) = wanted THEN
      RETURN picked[i];
    END IF;
  END LOOP;
  RAISE program_limit_exceeded USING MESSAGE = format('%s values are too many for a percentile.', size);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.interpolate(
  picked numeric[], probes double precision[], size bigint, place numeric)
RETURNS numeric
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  low CONSTANT numeric := sieve_internal.probed_value(picked, probes, size, place);
  share CONSTANT numeric := mod(place, 1);
BEGIN
  RETURN trim_scale(CASE WHEN share = 0 THEN low
    ELSE low * (1 - share) + sieve_internal.probed_value(picked, probes, size, place + 1) * share END);
END
$$;

-- An aggregate of amounts with their currency, given the first and last of their currencies. '' stands for none.
CREATE OR REPLACE FUNCTION sieve_internal.in_one_currency(amount numeric, first text, last text, path text)
RETURNS sieve.multicurrency_money
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF first <> last THEN
    PERFORM sieve_internal.raise_fault('invalid_value', path, format(
      'The amounts are in different currencies, such as %s and %s. Keep to one currency with a filter.',
      CASE WHEN first = '' THEN 'none' ELSE sieve_internal.quote_value(first) END, sieve_internal.quote_value(last)),
      '22000');
  END IF;
  RETURN ROW(amount, nullif(first, ''))::sieve.multicurrency_money;
END
$$;

-- Passes on what `collect` found. That stops soon after `most` values, so a longer list may be incomplete.
CREATE OR REPLACE FUNCTION sieve_internal.check_collected(collected anyarray, most integer, path text)
RETURNS anyarray
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF cardinality(collected) > most THEN
    PERFORM sieve_internal.raise_fault('limit_too_large', path, format(
      '"collect" found more than max_limit (%s) values. Give it a "filter", or use count_distinct.', most));
  END IF;
  RETURN collected;
END
$$;
