-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_pl()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÓóĄąĆćĘęŁłŃńŚśŹź",
    "folded": "ooaacceellnnsszz",
    "months": {
     "stycznia": "01", "lutego": "02", "marca": "03", "kwietnia": "04", "maja": "05", "czerwca": "06", "lipca": "07",
     "sierpnia": "08", "września": "09", "wrzesnia": "09", "października": "10", "pazdziernika": "10",
     "listopada": "11", "grudnia": "12", "sty": "01", "lut": "02", "mar": "03", "kwi": "04", "maj": "05", "cze": "06",
     "lip": "07", "sie": "08", "wrz": "09", "paź": "10", "paz": "10", "lis": "11", "gru": "12", "styczeń": "01",
     "styczen": "01", "luty": "02", "marzec": "03", "kwiecień": "04", "kwiecien": "04", "czerwiec": "06",
     "lipiec": "07", "sierpień": "08", "sierpien": "08", "wrzesień": "09", "wrzesien": "09", "październik": "10",
     "pazdziernik": "10", "listopad": "11", "grudzień": "12", "grudzien": "12"},
    "words": {
     "przedwczoraj": "day before yesterday", "wczoraj": "yesterday", "dzisiaj": "today", "jutro": "tomorrow",
     "pojutrze": "day after tomorrow", "teraz": "now", "stycznia": "january", "lutego": "february", "marca": "march",
     "kwietnia": "april", "maja": "may", "czerwca": "june", "lipca": "july", "sierpnia": "august",
     "wrzesnia": "september", "pazdziernika": "october", "listopada": "november", "grudnia": "december",
     "sty": "january", "lut": "february", "mar": "march", "kwi": "april", "maj": "may", "cze": "june", "lip": "july",
     "sie": "august", "wrz": "september", "paz": "october", "lis": "november", "gru": "december", "styczen": "january",
     "luty": "february", "marzec": "march", "kwiecien": "april", "czerwiec": "june", "lipiec": "july",
     "sierpien": "august", "wrzesien": "september", "pazdziernik": "october", "listopad": "november",
     "grudzien": "december", "niedziela": "sunday", "poniedzialek": "monday", "wtorek": "tuesday",
     "sroda": "wednesday", "czwartek": "thursday", "piatek": "friday", "sobota": "saturday", "niedz": "sunday",
     "pon": "monday", "wt": "tuesday", "sr": "wednesday", "czw": "thursday", "pt": "friday", "sob": "saturday",
     "i kwartal": "q1", "ii kwartal": "q2", "iii kwartal": "q3", "iv kwartal": "q4", "i kw": "q1", "ii kw": "q2",
     "iii kw": "q3", "iv kw": "q4", "p n e": "bc", "n e": "ad", "o polnocy": "midnight", "w poludnie": "noon",
     "rano": "in the morning", "przed poludniem": "in the morning", "po poludniu": "in the afternoon",
     "wieczorem": "in the evening", "w nocy": "at night", "polnoc": "midnight", "poludnie": "noon",
     "przedpoludnie": "in the morning", "popoludnie": "in the afternoon", "wieczor": "in the evening",
     "noc": "at night", "rok": "year", "lata": "year", "lat": "year", "roku": "year", "kwartal": "quarter",
     "kwartaly": "quarter", "kwartalow": "quarter", "kwartalu": "quarter", "kw": "quarter", "miesiac": "month",
     "miesiace": "month", "miesiecy": "month", "miesiaca": "month", "mies": "month", "tydzien": "week",
     "tygodnie": "week", "tygodni": "week", "tygodnia": "week", "tydz": "week", "tyg": "week", "dzien": "day",
     "dni": "day", "dnia": "day", "godzina": "hour|clock", "godziny": "hour", "godzin": "hour", "godz": "hour|clock",
     "minuta": "minute", "minuty": "minute", "minut": "minute", "min": "minute", "sekunda": "second",
     "sekundy": "second", "sekund": "second", "sek": "second", "temu": "ago", "godzine": "hour", "minute": "minute",
     "sekunde": "second", "za": "in|", "w": "", "zeszlym": "last", "tym": "this", "przyszlym": "next",
     "kwartale": "quarter", "miesiacu": "month", "tygodniu": "week", "ten": "this", "przyszly": "next",
     "srode": "wednesday", "w te srode": "this wednesday", "przyszla": "next", "sobote": "saturday",
     "w te sobote": "this saturday", "niedziele": "sunday", "w te niedziele": "this sunday", "jeden": "1", "dwa": "2",
     "trzy": "3", "cztery": "4", "piec": "5", "szesc": "6", "siedem": "7", "osiem": "8", "dziewiec": "9",
     "dziesiec": "10", "jedenascie": "11", "dwanascie": "12", "trzynascie": "13", "czternascie": "14",
     "pietnascie": "15", "szesnascie": "16", "siedemnascie": "17", "osiemnascie": "18", "dziewietnascie": "19",
     "jedna": "1", "dwie": "2", "jedno": "1", "pierwszy": "1th", "drugi": "2th", "trzeci": "3th", "czwarty": "4th",
     "pierwsza": "1th", "druga": "2th", "trzecia": "3th", "czwarta": "4th", "pierwsze": "1th", "drugie": "2th",
     "trzecie": "3th", "czwarte": "4th", "h": "h", "we": "", "w ciagu": "", "r": "th", "go": "th", "dzis": "today",
     "o": "at", "godzinie": "clock", "i": "and", "a": "and", "do": "to", "od": "since", "przed": "before",
     "po": "after", "miedzy": "between", "pomiedzy": "between", "pozniej": "later", "pol": "half", "zeszly": "last",
     "zeszla": "last", "zeszlego": "last", "zeszlej": "last", "ubiegly": "last", "ubieglym": "last",
     "ubieglego": "last", "poprzedni": "last", "poprzednim": "last", "ostatni": "past", "ostatnia": "past",
     "ostatnie": "past", "ostatnich": "past", "ostatnim": "past", "ta": "this", "te": "this", "tego": "this",
     "tej": "this", "przyszlego": "next", "nastepny": "next", "nastepna": "next", "nastepnym": "next",
     "nastepne": "next", "nastepnych": "next", "poniedzialku": "monday", "wtorku": "tuesday", "srody": "wednesday",
     "czwartku": "thursday", "piatku": "friday", "soboty": "saturday", "niedzieli": "sunday", "styczniu": "january",
     "lutym": "february", "marcu": "march", "kwietniu": "april", "maju": "may", "czerwcu": "june", "lipcu": "july",
     "sierpniu": "august", "wrzesniu": "september", "pazdzierniku": "october", "listopadzie": "november",
     "grudniu": "december"}
  }'::pg_catalog.jsonb;
END
$$;
