-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_ro()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÂÎâîĂăȘșȚț",
    "folded": "aiaiaasstt",
    "months": {
     "ianuarie": "01", "februarie": "02", "martie": "03", "aprilie": "04", "mai": "05", "iunie": "06", "iulie": "07",
     "august": "08", "septembrie": "09", "octombrie": "10", "noiembrie": "11", "decembrie": "12", "ian": "01",
     "feb": "02", "mar": "03", "apr": "04", "iun": "06", "iul": "07", "aug": "08", "sept": "09", "oct": "10",
     "nov": "11", "dec": "12"},
    "words": {
     "alaltaieri": "day before yesterday", "ieri": "yesterday", "azi": "today", "maine": "tomorrow",
     "poimaine": "day after tomorrow", "acum": "back|now", "ianuarie": "january", "februarie": "february",
     "martie": "march", "aprilie": "april", "mai": "may", "iunie": "june", "iulie": "july", "august": "august",
     "septembrie": "september", "octombrie": "october", "noiembrie": "november", "decembrie": "december",
     "ian": "january", "feb": "february", "mar": "tuesday|march", "apr": "april", "iun": "june", "iul": "july",
     "aug": "august", "sept": "september", "oct": "october", "nov": "november", "dec": "december",
     "duminica": "sunday", "luni": "month|monday", "marti": "tuesday", "miercuri": "wednesday", "joi": "thursday",
     "vineri": "friday", "sambata": "saturday", "dum": "sunday", "lun": "monday", "mie": "wednesday", "vin": "friday",
     "sam": "saturday", "trimestrul i": "q1", "trimestrul al ii lea": "q2", "trimestrul al iii lea": "q3",
     "trimestrul al iv lea": "q4", "trim i": "q1", "trim ii": "q2", "trim iii": "q3", "trim iv": "q4", "i hr": "bc",
     "d hr": "ad", "la miezul noptii": "midnight", "la amiaza": "noon", "dimineata": "in the morning",
     "dupa amiaza": "in the afternoon", "seara": "in the evening", "noaptea": "at night", "miezul noptii": "midnight",
     "amiaza": "noon", "an": "year", "ani": "year", "de ani": "year", "trimestru": "quarter", "trimestre": "quarter",
     "de trimestre": "quarter", "trim": "quarter", "luna": "month", "de luni": "month", "saptamana": "week",
     "saptamani": "week", "de saptamani": "week", "sapt": "week", "zi": "day", "zile": "day", "de zile": "day",
     "ora": "hour", "ore": "hour", "de ore": "hour", "minut": "minute", "minute": "minute", "de minute": "minute",
     "min": "minute", "secunda": "second", "secunde": "second", "de secunde": "second", "s": "second", "sec": "second",
     "peste": "in|", "la": "at", "anul": "year", "trecut": "last", "acesta": "this", "viitor": "next",
     "trimestrul": "quarter", "trecuta": "last", "aceasta": "this", "viitoare": "next", "lunea": "monday",
     "martea": "tuesday", "miercurea": "wednesday", "joia": "thursday", "vinerea": "friday", "unu": "1", "doi": "2",
     "trei": "3", "patru": "4", "cinci": "5", "sase": "6", "sapte": "7", "opt": "8", "noua": "9", "zece": "10",
     "unsprezece": "11", "una": "1", "doua": "2", "h": "h"}
  }'::pg_catalog.jsonb;
END
$$;
