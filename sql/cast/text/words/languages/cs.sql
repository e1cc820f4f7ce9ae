-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_cs()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÁÉÍÚÝáéíúýČčĚěŘřŠšŮůŽž",
    "folded": "aeiuyaeiuycceerrssuuzz",
    "months": {
     "ledna": "01", "února": "02", "unora": "02", "března": "03", "brezna": "03", "dubna": "04", "května": "05",
     "kvetna": "05", "června": "06", "cervna": "06", "července": "07", "cervence": "07", "srpna": "08", "září": "09",
     "zari": "09", "října": "10", "rijna": "10", "listopadu": "11", "prosince": "12", "led": "01", "úno": "02",
     "uno": "02", "bře": "03", "bre": "03", "dub": "04", "kvě": "05", "kve": "05", "čvn": "06", "cvn": "06",
     "čvc": "07", "cvc": "07", "srp": "08", "zář": "09", "zar": "09", "říj": "10", "rij": "10", "lis": "11",
     "pro": "12", "leden": "01", "únor": "02", "unor": "02", "březen": "03", "brezen": "03", "duben": "04",
     "květen": "05", "kveten": "05", "červen": "06", "cerven": "06", "červenec": "07", "cervenec": "07", "srpen": "08",
     "říjen": "10", "rijen": "10", "listopad": "11", "prosinec": "12"},
    "words": {
     "predevcirem": "day before yesterday", "vcera": "yesterday", "dnes": "today", "zitra": "tomorrow",
     "pozitri": "day after tomorrow", "nyni": "now", "ledna": "january", "unora": "february", "brezna": "march",
     "dubna": "april", "kvetna": "may", "cervna": "june", "cervence": "july", "srpna": "august", "zari": "september",
     "rijna": "october", "listopadu": "november", "prosince": "december", "led": "january", "uno": "february",
     "bre": "march", "dub": "april", "kve": "may", "cvn": "june", "cvc": "july", "srp": "august", "zar": "september",
     "rij": "october", "lis": "november", "pro": "december", "leden": "january", "unor": "february", "brezen": "march",
     "duben": "april", "kveten": "may", "cerven": "june", "cervenec": "july", "srpen": "august", "rijen": "october",
     "listopad": "november", "prosinec": "december", "nedele": "sunday", "pondeli": "monday", "utery": "tuesday",
     "streda": "wednesday", "ctvrtek": "thursday", "patek": "friday", "sobota": "saturday", "ne": "sunday",
     "po": "monday", "ut": "tuesday", "st": "wednesday", "ct": "thursday", "pa": "friday", "so": "saturday",
     "q 1": "q1", "q 2": "q2", "q 3": "q3", "q 4": "q4", "pr n l": "bc", "n l": "ad", "pulnoc": "midnight",
     "dop": "am|in the morning", "poledne": "noon", "odp": "pm|in the afternoon", "rano": "in the morning",
     "dopoledne": "in the morning", "odpoledne": "in the afternoon", "vecer": "in the evening", "v noci": "at night",
     "puln": "midnight", "pol": "noon", "r": "year|in the morning", "vec": "in the evening", "v n": "at night",
     "noc": "at night", "rok": "year", "roky": "year", "roku": "year", "let": "year", "ctvrtleti": "quarter",
     "ctvrtl": "quarter", "mesic": "month", "mesice": "month", "mesicu": "month", "mes": "month", "tyden": "week",
     "tydny": "week", "tydne": "week", "tydnu": "week", "tyd": "week", "den": "day", "dny": "day", "dne": "day",
     "dnu": "day", "hodina": "hour", "hodiny": "hour", "minuta": "minute", "minuty": "minute", "minut": "minute",
     "min": "minute", "sekunda": "second", "sekundy": "second", "sekund": "second", "s": "second", "rokem": "year",
     "pred": "back", "lety": "year", "l": "year", "ctvrtletim": "quarter", "ctvrtletimi": "quarter",
     "mesicem": "month", "mesici": "month", "tydnem": "week", "dnem": "day", "hodinou": "hour", "hodinami": "hour",
     "minutou": "minute", "minutami": "minute", "sekundou": "second", "sekundami": "second", "za": "in|", "dni": "day",
     "hodinu": "hour", "minutu": "minute", "sekundu": "second", "v": "at", "minuly": "last", "tento": "this",
     "pristi": "next", "minule": "last", "toto": "this", "stredu": "wednesday", "minulou": "last", "tuto": "this",
     "sobotu": "saturday", "nedeli": "sunday", "jeden": "1", "dva": "2", "tri": "3", "ctyri": "4", "pet": "5",
     "sest": "6", "sedm": "7", "osm": "8", "devet": "9", "deset": "10", "jedenact": "11", "dvanact": "12",
     "trinact": "13", "ctrnact": "14", "patnact": "15", "sestnact": "16", "sedmnact": "17", "osmnact": "18",
     "devatenact": "19", "padesat": "50", "sedesat": "60", "jedno": "1", "dve": "2", "jedna": "1", "h": "h",
     "do": "to", "az": "to", "od": "since", "a": "and", "mezi": "between", "posledni": "past", "poslednich": "past",
     "pristich": "next", "hod": "h", "hodin": "h"}
  }'::pg_catalog.jsonb;
END
$$;
