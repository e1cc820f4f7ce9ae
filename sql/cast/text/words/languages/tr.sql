-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_tr()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÇÖÜçöüĞğıŞş",
    "folded": "coucouggiss",
    "months": {
     "ocak": "01", "Şubat": "02", "şubat": "02", "subat": "02", "mart": "03", "nisan": "04", "mayıs": "05",
     "mayis": "05", "haziran": "06", "temmuz": "07", "ağustos": "08", "agustos": "08", "eylül": "09", "eylul": "09",
     "ekim": "10", "kasım": "11", "kasim": "11", "aralık": "12", "aralik": "12", "oca": "01", "Şub": "02", "şub": "02",
     "sub": "02", "mar": "03", "nis": "04", "may": "05", "haz": "06", "tem": "07", "ağu": "08", "agu": "08",
     "eyl": "09", "eki": "10", "kas": "11", "ara": "12"},
    "words": {
     "evvelsi gun": "day before yesterday", "dun": "yesterday", "bugun": "today", "yarin": "tomorrow",
     "obur gun": "day after tomorrow", "simdi": "now", "ocak": "january", "subat": "february", "mart": "march",
     "nisan": "april", "mayis": "may", "haziran": "june", "temmuz": "july", "agustos": "august", "eylul": "september",
     "ekim": "october", "kasim": "november", "aralik": "december", "oca": "january", "sub": "february", "mar": "march",
     "nis": "april", "may": "may", "haz": "june", "tem": "july", "agu": "august", "eyl": "september", "eki": "october",
     "kas": "november", "ara": "december", "pazar": "sunday", "pazartesi": "monday", "sali": "tuesday",
     "carsamba": "wednesday", "persembe": "thursday", "cuma": "friday", "cumartesi": "saturday", "paz": "sunday",
     "pzt": "monday", "sal": "tuesday", "car": "wednesday", "per": "thursday", "cum": "friday", "cmt": "saturday",
     "c 1": "q1", "c 2": "q2", "c 3": "q3", "c 4": "q4", "mo": "bc", "ms": "ad", "gece yarisi": "midnight", "oo": "am",
     "ogle": "noon", "os": "pm", "sabah": "in the morning", "ogleden once": "in the morning",
     "ogleden sonra": "in the afternoon", "aksamustu": "in the afternoon", "aksam": "in the evening",
     "gece": "at night", "yil": "year", "ceyrek": "quarter", "cey": "quarter", "ay": "month", "hafta": "week",
     "hf": "week", "gun": "day", "saat": "hour", "sa": "hour", "dakika": "minute", "dk": "minute", "saniye": "second",
     "sn": "second", "once": "ago", "cyr": "quarter", "sonra": "later", "gecen": "last", "bu yil": "this year",
     "gelecek": "next", "bu ceyrek": "this quarter", "bu ay": "this month", "bu hafta": "this week",
     "bu pazartesi": "this monday", "bu sali": "this tuesday", "bu carsamba": "this wednesday",
     "bu persembe": "this thursday", "bu cuma": "this friday", "bu cumartesi": "this saturday",
     "bu pazar": "this sunday", "bir": "1", "iki": "2", "uc": "3", "dort": "4", "bes": "5", "alti": "6", "yedi": "7",
     "sekiz": "8", "dokuz": "9", "on": "10", "yirmi": "20", "otuz": "30", "kirk": "40", "elli": "50", "altmis": "60",
     "birinci": "1th", "ikinci": "2th", "ucuncu": "3th", "dorduncu": "4th", "h": "h"}
  }'::pg_catalog.jsonb;
END
$$;
