-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_nl()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "",
    "folded": "",
    "months": {
     "januari": "01", "februari": "02", "maart": "03", "april": "04", "mei": "05", "juni": "06", "juli": "07",
     "augustus": "08", "september": "09", "oktober": "10", "november": "11", "december": "12", "jan": "01",
     "feb": "02", "mrt": "03", "apr": "04", "jun": "06", "jul": "07", "aug": "08", "sep": "09", "okt": "10",
     "nov": "11", "dec": "12"},
    "words": {
     "eergisteren": "day before yesterday", "gisteren": "yesterday", "vandaag": "today", "morgen": "tomorrow",
     "overmorgen": "day after tomorrow", "nu": "now", "januari": "january", "februari": "february", "maart": "march",
     "april": "april", "mei": "may", "juni": "june", "juli": "july", "augustus": "august", "september": "september",
     "oktober": "october", "november": "november", "december": "december", "jan": "january", "feb": "february",
     "mrt": "march", "apr": "april", "jun": "june", "jul": "july", "aug": "august", "sep": "september",
     "okt": "october", "nov": "november", "dec": "december", "zondag": "sunday", "maandag": "monday",
     "dinsdag": "tuesday", "woensdag": "wednesday", "donderdag": "thursday", "vrijdag": "friday",
     "zaterdag": "saturday", "zo": "sunday", "ma": "monday", "di": "tuesday", "wo": "wednesday", "do": "thursday",
     "vr": "friday", "za": "saturday", "k 1": "q1", "k 2": "q2", "k 3": "q3", "k 4": "q4", "v chr": "bc",
     "n chr": "ad", "middernacht": "midnight", "s ochtends": "in the morning", "s middags": "in the afternoon",
     "s avonds": "in the evening", "s nachts": "at night", "ochtend": "in the morning", "middag": "in the afternoon",
     "avond": "in the evening", "nacht": "at night", "jaar": "year", "jr": "year", "kwartaal": "quarter",
     "kwartalen": "quarter", "kwart": "quarter", "maand": "month", "maanden": "month", "mnd": "month", "week": "week",
     "weken": "week", "wk": "week", "wkn": "week", "dag": "day", "dagen": "day", "minuut": "minute",
     "minuten": "minute", "min": "minute", "seconde": "second", "seconden": "second", "sec": "second",
     "geleden": "ago", "dgn": "day", "over": "in|", "om": "at", "e": "th", "dit": "this", "volgend": "next",
     "deze": "this", "volgende": "next", "een": "1", "twee": "2", "drie": "3", "vier": "4", "vijf": "5", "zes": "6",
     "zeven": "7", "acht": "8", "negen": "9", "tien": "10", "elf": "11", "twaalf": "12", "dertien": "13",
     "veertien": "14", "vijftien": "15", "zestien": "16", "zeventien": "17", "achttien": "18", "negentien": "19",
     "eerste": "1th", "tweede": "2th", "derde": "3th", "h": "h", "de": "th|", "het": "", "op": "", "van": "",
     "ste": "th", "mar": "march", "sept": "september", "u": "h", "uur": "h", "en": "and", "tot": "to",
     "tot en met": "to", "t m": "to", "sinds": "since", "vanaf": "starting", "voor": "before", "na": "after",
     "tussen": "between", "in": "in", "vorig": "last", "vorige": "last", "afgelopen": "past", "laatste": "past",
     "half": "half", "halve": "half", "terug": "ago", "komend": "next", "komende": "next", "aanstaande": "next",
     "volledige": "complete", "ouder dan": "older than", "vanochtend": "today in the morning",
     "vanmorgen": "today in the morning", "vanmiddag": "today in the afternoon", "vanavond": "tonight",
     "vannacht": "today at night", "morgenochtend": "tomorrow in the morning",
     "morgenmiddag": "tomorrow in the afternoon", "morgenavond": "tomorrow in the evening",
     "gisterenochtend": "yesterday in the morning", "gisterochtend": "yesterday in the morning",
     "gisterenmiddag": "yesterday in the afternoon", "gistermiddag": "yesterday in the afternoon",
     "gisterenavond": "last night", "gisteravond": "last night", "boekjaar": "fiscal year"}
  }'::pg_catalog.jsonb;
END
$$;
