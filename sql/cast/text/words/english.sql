-- The words that people type, in lower case, each with its meaning.

CREATE OR REPLACE FUNCTION sieve_internal.month_words()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "january": 1, "jan": 1, "february": 2, "feb": 2, "march": 3, "mar": 3, "april": 4, "apr": 4, "may": 5,
  "june": 6, "jun": 6, "july": 7, "jul": 7, "august": 8, "aug": 8, "september": 9, "sept": 9, "sep": 9,
  "october": 10, "oct": 10, "november": 11, "nov": 11, "december": 12, "dec": 12
}'::jsonb;

CREATE OR REPLACE FUNCTION sieve_internal.weekday_words()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "monday": 1, "mon": 1, "tuesday": 2, "tues": 2, "tue": 2, "wednesday": 3, "weds": 3, "wed": 3,
  "thursday": 4, "thurs": 4, "thur": 4, "thu": 4, "friday": 5, "fri": 5, "saturday": 6, "sat": 6, "sunday": 7, "sun": 7,
  "mondays": 1, "tuesdays": 2, "wednesdays": 3, "thursdays": 4, "fridays": 5, "saturdays": 6, "sundays": 7
}'::jsonb;

-- Any name of a month, for a regular expression.
CREATE OR REPLACE FUNCTION sieve_internal.month_pattern()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (SELECT '(?:' || string_agg(word, '|') || ')' FROM jsonb_object_keys(sieve_internal.month_words()) word);

-- Each spelling of a unit, with its name in unit_sizes.
CREATE OR REPLACE FUNCTION sieve_internal.unit_words()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "millennium": "millennium", "millennia": "millennium", "millenniums": "millennium",
  "century": "century", "centuries": "century", "decade": "decade", "decades": "decade",
  "year": "year", "years": "year", "yr": "year", "yrs": "year", "y": "year",
  "quarter": "quarter", "quarters": "quarter", "qtr": "quarter", "qtrs": "quarter",
  "month": "month", "months": "month", "mon": "month", "mons": "month", "mo": "month", "mos": "month",
  "fortnight": "fortnight", "fortnights": "fortnight",
  "week": "week", "weeks": "week", "wk": "week", "wks": "week", "w": "week",
  "day": "day", "days": "day", "d": "day",
  "hour": "hour", "hours": "hour", "hr": "hour", "hrs": "hour", "h": "hour",
  "minute": "minute", "minutes": "minute", "min": "minute", "mins": "minute", "m": "minute",
  "second": "second", "seconds": "second", "sec": "second", "secs": "second", "s": "second",
  "millisecond": "millisecond", "milliseconds": "millisecond", "msec": "millisecond", "msecs": "millisecond",
  "ms": "millisecond", "microsecond": "microsecond", "microseconds": "microsecond", "usec": "microsecond",
  "usecs": "microsecond", "us": "microsecond", "µs": "microsecond", "μs": "microsecond"
}'::jsonb;

-- Months, days and microseconds: the three parts of an interval.
CREATE OR REPLACE FUNCTION sieve_internal.unit_sizes()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "millennium": [12000, 0, 0], "century": [1200, 0, 0], "decade": [120, 0, 0], "year": [12, 0, 0],
  "quarter": [3, 0, 0], "month": [1, 0, 0], "fortnight": [0, 14, 0], "week": [0, 7, 0], "day": [0, 1, 0],
  "hour": [0, 0, 3600000000], "minute": [0, 0, 60000000], "second": [0, 0, 1000000],
  "millisecond": [0, 0, 1000], "microsecond": [0, 0, 1]
}'::jsonb;

CREATE OR REPLACE FUNCTION sieve_internal.count_words()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "a": 1, "an": 1, "one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "nine": 9,
  "ten": 10, "eleven": 11, "twelve": 12, "thirteen": 13, "fourteen": 14, "fifteen": 15, "sixteen": 16, "seventeen": 17,
  "eighteen": 18, "nineteen": 19, "twenty": 20, "thirty": 30, "forty": 40, "fifty": 50, "sixty": 60, "seventy": 70,
  "eighty": 80, "ninety": 90
}'::jsonb;

CREATE OR REPLACE FUNCTION sieve_internal.ordinal_words()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "first": 1, "second": 2, "third": 3, "fourth": 4, "fifth": 5, "sixth": 6, "seventh": 7, "eighth": 8, "ninth": 9,
  "tenth": 10, "eleventh": 11, "twelfth": 12, "thirteenth": 13, "fourteenth": 14, "fifteenth": 15, "sixteenth": 16,
  "seventeenth": 17, "eighteenth": 18, "nineteenth": 19, "twentieth": 20, "thirtieth": 30
}'::jsonb;

-- Days from today.
CREATE OR REPLACE FUNCTION sieve_internal.day_words()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{"yesterday": -1, "today": 0, "tomorrow": 1, "tmr": 1, "tmrw": 1, "overmorrow": 2}'::jsonb;

-- Weekdays or calendar periods from the present one.
CREATE OR REPLACE FUNCTION sieve_internal.step_words()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{"last": -1, "previous": -1, "this": 0, "current": 0, "next": 1}'::jsonb;

CREATE OR REPLACE FUNCTION sieve_internal.clock_words()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{"noon": "12:00", "midday": "12:00", "midnight": "00:00", "allballs": "00:00z"}'::jsonb;

CREATE OR REPLACE FUNCTION sieve_internal.boolean_words()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "true": true, "t": true, "yes": true, "y": true, "on": true, "1": true,
  "false": false, "f": false, "no": false, "n": false, "off": false, "0": false
}'::jsonb;

-- What stands before the slash in IANA's names of zones.
CREATE OR REPLACE FUNCTION sieve_internal.zone_regions()
RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{africa,america,antarctica,arctic,asia,atlantic,australia,brazil,canada,chile,etc,europe,indian,mexico,pacific,
  us}'::text[];
