-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_it()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "Ìì",
    "folded": "ii",
    "months": {
     "gennaio": "01", "febbraio": "02", "marzo": "03", "aprile": "04", "maggio": "05", "giugno": "06", "luglio": "07",
     "agosto": "08", "settembre": "09", "ottobre": "10", "novembre": "11", "dicembre": "12", "gen": "01", "feb": "02",
     "mar": "03", "apr": "04", "mag": "05", "giu": "06", "lug": "07", "ago": "08", "set": "09", "ott": "10",
     "nov": "11", "dic": "12"},
    "words": {
     "l altro ieri": "day before yesterday", "ieri": "yesterday", "oggi": "today", "domani": "tomorrow",
     "dopodomani": "day after tomorrow", "ora": "hour|now", "gennaio": "january", "febbraio": "february",
     "marzo": "march", "aprile": "april", "maggio": "may", "giugno": "june", "luglio": "july", "agosto": "august",
     "settembre": "september", "ottobre": "october", "novembre": "november", "dicembre": "december", "gen": "january",
     "feb": "february", "mar": "tuesday|march", "apr": "april", "mag": "may", "giu": "june", "lug": "july",
     "ago": "august", "set": "september", "ott": "october", "nov": "november", "dic": "december", "domenica": "sunday",
     "lunedi": "monday", "martedi": "tuesday", "mercoledi": "wednesday", "giovedi": "thursday", "venerdi": "friday",
     "sabato": "saturday", "dom": "sunday", "lun": "monday", "mer": "wednesday", "gio": "thursday", "ven": "friday",
     "sab": "saturday", "t 1": "q1", "t 2": "q2", "t 3": "q3", "t 4": "q4", "a c": "bc", "d c": "ad",
     "mezzanotte": "midnight", "mezzogiorno": "noon", "di mattina": "in the morning",
     "del pomeriggio": "in the afternoon", "di sera": "in the evening", "di notte": "at night",
     "di pomeriggio": "in the afternoon", "mattina": "in the morning", "pomeriggio": "in the afternoon",
     "sera": "in the evening", "notte": "at night", "anno": "year", "anni": "year", "trimestre": "quarter",
     "trimestri": "quarter", "trim": "quarter", "mese": "month", "mesi": "month", "settimana": "week",
     "settimane": "week", "sett": "week", "giorno": "day", "giorni": "day", "ore": "hour|clock", "minuto": "minute",
     "minuti": "minute", "min": "minute", "secondo": "second|2th", "secondi": "second", "s": "second", "fa": "ago",
     "g": "day", "gg": "day", "sec": "second", "tra": "in|between|", "quest": "this", "prossimo": "next",
     "questo": "this", "questa": "this", "prossima": "next", "uno": "1", "due": "2", "tre": "3", "quattro": "4",
     "cinque": "5", "sei": "6", "sette": "7", "otto": "8", "nove": "9", "dieci": "10", "undici": "11", "dodici": "12",
     "tredici": "13", "quattordici": "14", "quindici": "15", "sedici": "16", "diciassette": "17", "diciotto": "18",
     "diciannove": "19", "un": "1", "una": "1", "primo": "1th", "terzo": "3th", "quarto": "4th", "prima": "1th",
     "seconda": "2th", "terza": "3th", "quarta": "4th", "h": "h", "il": "", "lo": "", "la": "", "l": "", "i": "",
     "gli": "", "le": "", "di": "", "del": "", "della": "", "dell": "", "nel": "", "nella": "", "nell": "",
     "negli": "", "nelle": "", "a": "at|to", "alle": "at", "all": "at", "alle ore": "clock", "e": "and", "al": "to",
     "fino a": "to", "fino al": "to", "da": "since", "dal": "since", "dall": "since", "dalle": "since at",
     "a partire da": "starting", "a partire dal": "starting", "prima di": "before", "prima del": "before",
     "dopo": "later|after", "fra": "in|between", "scorso": "last", "scorsa": "last", "scorsi": "last",
     "scorse": "last", "passato": "last", "passata": "last", "ultimo": "past", "ultima": "past", "ultimi": "past",
     "ultime": "past", "prossimi": "next", "prossime": "next", "mezzo": "half", "mezza": "half", "mezz": "half",
     "fine settimana": "weekend", "adesso": "now", "dopo domani": "day after tomorrow", "completi": "complete",
     "complete": "complete", "altroieri": "day before yesterday", "avantieri": "day before yesterday",
     "stamattina": "today in the morning", "stamani": "today in the morning", "stasera": "tonight",
     "stanotte": "today at night", "mattino": "in the morning"}
  }'::pg_catalog.jsonb;
END
$$;
