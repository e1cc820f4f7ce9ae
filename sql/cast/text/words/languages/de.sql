-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_de()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÄÖÜäöü",
    "folded": "aouaou",
    "months": {
     "januar": "01", "februar": "02", "märz": "03", "marz": "03", "april": "04", "mai": "05", "juni": "06",
     "juli": "07", "august": "08", "september": "09", "oktober": "10", "november": "11", "dezember": "12", "jan": "01",
     "feb": "02", "apr": "04", "aug": "08", "sept": "09", "okt": "10", "nov": "11", "dez": "12", "mär": "03",
     "mar": "03", "jun": "06", "jul": "07", "sep": "09", "jänner": "01", "janner": "01", "jän": "01"},
    "words": {
     "vorgestern": "day before yesterday", "gestern": "yesterday", "heute": "today", "morgen": "tomorrow",
     "ubermorgen": "day after tomorrow", "jetzt": "now", "januar": "january", "februar": "february", "marz": "march",
     "april": "april", "mai": "may", "juni": "june", "juli": "july", "august": "august", "september": "september",
     "oktober": "october", "november": "november", "dezember": "december", "jan": "january", "feb": "february",
     "apr": "april", "aug": "august", "sept": "september", "okt": "october", "nov": "november", "dez": "december",
     "mar": "march", "jun": "june", "jul": "july", "sep": "september", "sonntag": "sunday", "montag": "monday",
     "dienstag": "tuesday", "mittwoch": "wednesday", "donnerstag": "thursday", "freitag": "friday",
     "samstag": "saturday", "so": "sunday", "mo": "monday", "di": "tuesday", "mi": "wednesday", "do": "thursday",
     "fr": "friday", "sa": "saturday", "q 1": "q1", "q 2": "q2", "q 3": "q3", "q 4": "q4", "v chr": "bc",
     "n chr": "ad", "mitternacht": "midnight", "morgens": "in the morning", "vormittags": "in the morning",
     "mittags": "in the afternoon", "nachmittags": "in the afternoon", "abends": "in the evening",
     "nachts": "at night", "vorm": "in the morning", "nachm": "in the afternoon", "vormittag": "in the morning",
     "nachmittag": "in the afternoon", "abend": "in the evening", "nacht": "at night", "jahr": "year", "jahre": "year",
     "j": "year", "quartal": "quarter", "quartale": "quarter", "quart": "quarter", "monat": "month", "monate": "month",
     "mon": "month", "woche": "week", "wochen": "week", "wo": "week", "tag": "day", "tage": "day", "tg": "day",
     "stunde": "hour", "stunden": "hour", "std": "hour", "minute": "minute", "minuten": "minute", "min": "minute",
     "sekunde": "second", "sekunden": "second", "sek": "second", "vor": "back|before", "jahren": "year",
     "quartalen": "quarter", "monaten": "month", "tagen": "day", "in": "in|", "dieses": "this", "nachstes": "next",
     "diesen": "this", "nachsten": "next", "diese": "this", "nachste": "next", "eins": "1", "zwei": "2", "drei": "3",
     "vier": "4", "funf": "5", "sechs": "6", "sieben": "7", "acht": "8", "neun": "9", "zehn": "10", "elf": "11",
     "zwolf": "12", "sechzehn": "16", "siebzehn": "17", "ein": "1", "eine": "1", "einen": "1", "einer": "1",
     "eines": "1", "einem": "1", "erste": "1th", "zweite": "2th", "dritte": "3th", "vierte": "4th",
     "janner": "january", "h": "h", "am": "", "den": "", "dem": "", "der": "", "die": "", "das": "", "des": "",
     "im": "", "vom": "", "von": "", "zum": "", "zur": "", "te": "th", "ten": "th", "ter": "th", "maerz": "march",
     "mrz": "march", "sonnabend": "saturday", "uhr": "oclock", "um": "at", "und": "and", "bis": "to",
     "bis einschließlich": "to", "seit": "since", "ab": "starting", "nach": "after", "zwischen": "between",
     "spater": "later", "sofort": "now", "letzte": "last", "letzten": "last", "letzter": "last", "letztes": "last",
     "letztem": "last", "vorige": "last", "vorigen": "last", "voriger": "last", "voriges": "last",
     "vergangene": "last", "vergangenen": "last", "vergangener": "last", "vergangenes": "last", "dieser": "this",
     "diesem": "this", "aktuelle": "this", "aktuellen": "this", "aktuelles": "this", "nachster": "next",
     "nachstem": "next", "naechste": "next", "naechsten": "next", "kommende": "next", "kommenden": "next",
     "kommender": "next", "kommendes": "next", "halbe": "half", "halben": "half", "wochenende": "weekend",
     "kw": "week", "mittag": "noon", "vollen": "complete", "volle": "complete", "ganzen": "complete",
     "ganze": "complete", "alter als": "older than", "uebermorgen": "day after tomorrow",
     "heute morgen": "today in the morning", "heute fruh": "today in the morning",
     "gestern morgen": "yesterday in the morning", "fruh": "in the morning", "am morgen": "in the morning",
     "jahres": "year", "monats": "month", "geschaftsjahr": "fiscal year"}
  }'::pg_catalog.jsonb;
END
$$;
