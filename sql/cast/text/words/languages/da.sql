-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_da()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÅÆØåø",
    "folded": "aæoao",
    "months": {
     "januar": "01", "februar": "02", "marts": "03", "april": "04", "maj": "05", "juni": "06", "juli": "07",
     "august": "08", "september": "09", "oktober": "10", "november": "11", "december": "12", "jan": "01", "feb": "02",
     "mar": "03", "apr": "04", "jun": "06", "jul": "07", "aug": "08", "sep": "09", "okt": "10", "nov": "11",
     "dec": "12"},
    "words": {
     "i forgars": "day before yesterday", "i gar": "yesterday", "i dag": "today", "i morgen": "tomorrow",
     "i overmorgen": "day after tomorrow", "nu": "now", "januar": "january", "februar": "february", "marts": "march",
     "april": "april", "maj": "may", "juni": "june", "juli": "july", "august": "august", "september": "september",
     "oktober": "october", "november": "november", "december": "december", "jan": "january", "feb": "february",
     "mar": "march", "apr": "april", "jun": "june", "jul": "july", "aug": "august", "sep": "september",
     "okt": "october", "nov": "november", "dec": "december", "sondag": "sunday", "mandag": "monday",
     "tirsdag": "tuesday", "onsdag": "wednesday", "torsdag": "thursday", "fredag": "friday", "lordag": "saturday",
     "son": "sunday", "man": "monday", "tirs": "tuesday", "ons": "wednesday", "tors": "thursday", "fre": "friday",
     "lor": "saturday", "f kr": "bc", "e kr": "ad", "midnat": "midnight", "om morgenen": "in the morning",
     "om formiddagen": "in the morning", "om eftermiddagen": "in the afternoon", "om aftenen": "in the evening",
     "om natten": "at night", "morgen": "in the morning", "formiddag": "in the morning",
     "eftermiddag": "in the afternoon", "aften": "in the evening", "nat": "at night", "ar": "year",
     "kvartal": "quarter", "kvartaler": "quarter", "kvt": "quarter", "maned": "month", "maneder": "month",
     "md": "month", "mdr": "month", "uge": "week", "uger": "week", "dag": "day", "dage": "day", "time": "hour",
     "timer": "hour", "t": "hour", "minut": "minute", "minutter": "minute", "min": "minute", "sekund": "second",
     "sekunder": "second", "sek": "second", "siden": "ago|since", "for": "", "om": "in|", "sidste": "last",
     "i ar": "this year", "næste": "next", "dette": "this", "denne": "this", "pa mandag": "next monday",
     "pa tirsdag": "next tuesday", "pa onsdag": "next wednesday", "pa torsdag": "next thursday",
     "pa fredag": "next friday", "pa lordag": "next saturday", "pa sondag": "next sunday", "en": "1", "to": "2",
     "tre": "3", "fire": "4", "fem": "5", "seks": "6", "syv": "7", "otte": "8", "ni": "9", "ti": "10", "elleve": "11",
     "tolv": "12", "tretten": "13", "fjorten": "14", "femten": "15", "seksten": "16", "sytten": "17", "atten": "18",
     "nitten": "19", "et": "1", "forste": "1th", "anden": "2th", "tredje": "3th", "fjerde": "4th", "andet": "2th",
     "h": "h", "den": "", "d": "", "i": "", "pa": "", "kl": "clock", "klokken": "clock", "til": "to", "fra": "since",
     "og": "and", "mellem": "between", "efter": "after", "seneste": "past"}
  }'::pg_catalog.jsonb;
END
$$;
