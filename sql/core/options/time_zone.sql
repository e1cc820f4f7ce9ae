CREATE OR REPLACE FUNCTION sieve_internal.spell_regionless_zone(zone text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN upper(zone COLLATE "C") IN ('UTC', 'Z') THEN 'UTC'
  WHEN zone ~ '^[+-](0[0-9]|1[0-5])(:?[0-5][0-9])?$' THEN
    '<' || zone || '>' || translate(left(zone, 1), '+-', '-+') || substr(zone, 2, 2) || ':'
      || CASE WHEN length(zone) > 3 THEN right(zone, 2) ELSE '00' END
  WHEN zone ~* '^(Etc/GMT([+-]?0|[+]([1-9]|1[0-2])|-([1-9]|1[0-4]))|GMT[+-]?0|EST5EDT|CST6CDT|MST7MDT|PST8PDT)$'
    THEN zone
  -- The IANA names without a region. A colon makes PostgreSQL skip its abbreviations.
  WHEN upper(zone COLLATE "C") = ANY ('{CET,CUBA,EET,EGYPT,EIRE,EST,GB,GB-EIRE,GMT,GREENWICH,HONGKONG,HST,ICELAND,IRAN,
    ISRAEL,JAMAICA,JAPAN,KWAJALEIN,LIBYA,MET,MST,NAVAJO,NZ,NZ-CHAT,POLAND,PORTUGAL,PRC,ROC,ROK,SINGAPORE,TURKEY,UCT,
    UNIVERSAL,W-SU,WET,ZULU}'::text[]) THEN ':' || zone
END;

-- Spells an IANA name or ISO offset so that AT TIME ZONE reads it rightly; NULL if it is neither.
-- Left alone, PostgreSQL takes "+05:30" as west, "CET" as an abbreviation with no summer time, and "Foo3" as a zone.
-- PL/pgSQL, since each caller would otherwise set up all the rare spellings in every transaction.
CREATE OR REPLACE FUNCTION sieve_internal.spell_zone(zone text)
RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
AS $$
BEGIN
  IF zone COLLATE pg_catalog."C" OPERATOR(pg_catalog.~) '^(UTC|[A-Za-z]+(/[A-Za-z_-]+){1,2})$' THEN
    RETURN zone;
  END IF;
  RETURN sieve_internal.spell_regionless_zone(zone);
END
$$;

-- The zone of `time_zone`, for AT TIME ZONE; NULL if the option is not set. Constant options fold it away.
CREATE OR REPLACE FUNCTION sieve_internal.given_zone(options jsonb)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN sieve_internal.spell_zone(options ->> 'time_zone');

-- The zone of `time_zone` or else the connection's, for AT TIME ZONE.
CREATE OR REPLACE FUNCTION sieve_internal.option_zone(options jsonb)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(
  sieve_internal.given_zone(options),
  CASE WHEN current_setting('TimeZone') IN ('CET', 'EET', 'MET', 'WET') THEN ':' ELSE '' END
    || current_setting('TimeZone'));

-- The first moment of a day, also where its midnight is skipped or comes twice. Of two, AT TIME ZONE takes the later.
CREATE OR REPLACE FUNCTION sieve_internal.start_of_day(day date, zone text)
RETURNS timestamptz
LANGUAGE sql STABLE PARALLEL SAFE
RETURN least(day::timestamp AT TIME ZONE zone, CASE
  WHEN day NOT BETWEEN '1800-01-01' AND '200000-01-01' THEN NULL
  -- Midnight by the offset of the day before, if clocks still have that offset then.
  WHEN (((day - 1)::timestamp AT TIME ZONE zone) + interval '24 hours') AT TIME ZONE zone = day
    THEN ((day - 1)::timestamp AT TIME ZONE zone) + interval '24 hours'
END);
