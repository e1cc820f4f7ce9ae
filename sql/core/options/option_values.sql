-- Options with their defaults. Each takes options that check_options has passed.

CREATE OR REPLACE FUNCTION sieve_internal.option_now(options jsonb)
RETURNS timestamptz
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN options ->> 'now' IS NULL THEN now()
  WHEN substr(options ->> 'now', 11) ~ '[Z+-]' THEN (options ->> 'now')::timestamptz
  ELSE (options ->> 'now')::timestamp AT TIME ZONE sieve_internal.option_zone(options)
END;

-- The first day of the week, from 1 for Monday to 7 for Sunday.
CREATE OR REPLACE FUNCTION sieve_internal.option_week_start(options jsonb)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(
  array_position('{monday,tuesday,wednesday,thursday,friday,saturday,sunday}'::text[], options ->> 'week_start'), 1);

CREATE OR REPLACE FUNCTION sieve_internal.option_date_order(options jsonb)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(options ->> 'date_order', lower(right(current_setting('DateStyle'), 3) COLLATE "C"));

CREATE OR REPLACE FUNCTION sieve_internal.option_today(options jsonb)
RETURNS date
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (sieve_internal.option_now(options) AT TIME ZONE sieve_internal.option_zone(options))::date;

CREATE OR REPLACE FUNCTION sieve_internal.option_two_digit_year_max(options jsonb)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce((options ->> 'two_digit_year_max')::integer, 2069);

CREATE OR REPLACE FUNCTION sieve_internal.option_max_limit(options jsonb)
RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce((options -> 'max_limit')::integer, 10000);

-- The options without those that limit what a query may see or write.
CREATE OR REPLACE FUNCTION sieve_internal.without_guards(options jsonb)
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN options - '{allow_columns,allow_functions,allow_relations,scope,allow_writes,fixed_values,max_affected}'::text[];
