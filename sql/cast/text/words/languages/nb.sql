-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_nb()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÅØåø",
    "folded": "aoao",
    "months": {
     "januar": "01", "februar": "02", "mars": "03", "april": "04", "mai": "05", "juni": "06", "juli": "07",
     "august": "08", "september": "09", "oktober": "10", "november": "11", "desember": "12", "jan": "01", "feb": "02",
     "apr": "04", "aug": "08", "sep": "09", "okt": "10", "nov": "11", "des": "12", "mar": "03", "jun": "06",
     "jul": "07"},
    "words": {
     "i forgars": "day before yesterday", "i gar": "yesterday", "i dag": "today", "i morgen": "tomorrow",
     "i overmorgen": "day after tomorrow", "na": "now", "januar": "january", "februar": "february", "mars": "march",
     "april": "april", "mai": "may", "juni": "june", "juli": "july", "august": "august", "september": "september",
     "oktober": "october", "november": "november", "desember": "december", "jan": "january", "feb": "february",
     "apr": "april", "aug": "august", "sep": "september", "okt": "october", "nov": "november", "des": "december",
     "mar": "march", "jun": "june", "jul": "july", "sondag": "sunday|this sunday", "mandag": "monday|this monday",
     "tirsdag": "tuesday|this tuesday", "onsdag": "wednesday|this wednesday", "torsdag": "thursday|this thursday",
     "fredag": "friday|this friday", "lordag": "saturday|this saturday", "son": "sunday", "man": "monday",
     "tir": "tuesday", "ons": "wednesday", "tor": "thursday", "fre": "friday", "lor": "saturday", "k 1": "q1",
     "k 2": "q2", "k 3": "q3", "k 4": "q4", "f kr": "bc", "e kr": "ad", "midnatt": "midnight",
     "pa morgenen": "in the morning", "pa formiddagen": "in the morning", "pa ettermiddagen": "in the afternoon",
     "pa kvelden": "in the evening", "pa natten": "at night", "midn": "midnight", "morg": "in the morning",
     "form": "in the morning", "etterm": "in the afternoon", "kveld": "in the evening", "natt": "at night",
     "morgen": "in the morning", "formiddag": "in the morning", "ettermiddag": "in the afternoon", "ar": "year",
     "kvartal": "quarter", "kvartaler": "quarter", "kvt": "quarter", "maned": "month", "maneder": "month",
     "md": "month", "uke": "week", "uker": "week", "u": "week", "dag": "day", "dogn": "day", "d": "day",
     "time": "hour", "timer": "hour", "t": "hour", "minutt": "minute", "minutter": "minute", "min": "minute",
     "sekund": "second", "sekunder": "second", "sek": "second", "siden": "ago|since", "for": "", "kv": "quarter",
     "om": "in|", "i fjor": "last year", "i ar": "this year", "neste ar": "next year", "forrige": "last",
     "dette kvartalet": "this quarter", "neste": "next", "denne maneden": "this month", "denne uken": "this week",
     "ei": "1", "ett": "1", "tjue": "20", "tretti": "30", "forti": "40", "femti": "50", "seksti": "60",
     "forste": "1th", "andre": "2th", "tredje": "3th", "fjerde": "4th", "h": "h", "den": "", "i": "", "pa": "",
     "kl": "clock", "klokken": "clock", "klokka": "clock", "til": "to", "fra": "since", "og": "and",
     "mellom": "between", "dager": "day", "etter": "after", "siste": "past"}
  }'::pg_catalog.jsonb;
END
$$;
