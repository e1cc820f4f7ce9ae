-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_hu()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÁÉÍÓÖÚÜáéíóöúüŐő",
    "folded": "aeioouuaeioouuoo",
    "months": {
     "január": "01", "januar": "01", "február": "02", "februar": "02", "március": "03", "marcius": "03",
     "április": "04", "aprilis": "04", "május": "05", "majus": "05", "június": "06", "junius": "06", "július": "07",
     "julius": "07", "augusztus": "08", "szeptember": "09", "október": "10", "oktober": "10", "november": "11",
     "december": "12", "jan": "01", "febr": "02", "márc": "03", "marc": "03", "ápr": "04", "apr": "04", "máj": "05",
     "maj": "05", "jún": "06", "jun": "06", "júl": "07", "jul": "07", "aug": "08", "szept": "09", "okt": "10",
     "nov": "11", "dec": "12"},
    "words": {
     "tegnapelott": "day before yesterday", "tegnap": "yesterday", "ma": "today", "holnap": "tomorrow",
     "holnaputan": "day after tomorrow", "most": "now", "januar": "january", "februar": "february", "marcius": "march",
     "aprilis": "april", "majus": "may", "junius": "june", "julius": "july", "augusztus": "august",
     "szeptember": "september", "oktober": "october", "november": "november", "december": "december", "jan": "january",
     "febr": "february", "marc": "march", "apr": "april", "maj": "may", "jun": "june", "jul": "july", "aug": "august",
     "szept": "september", "okt": "october", "nov": "november", "dec": "december", "vasarnap": "sunday",
     "hetfo": "monday", "kedd": "tuesday", "szerda": "wednesday", "csutortok": "thursday", "pentek": "friday",
     "szombat": "saturday", "v": "sunday", "h": "h|monday", "k": "tuesday", "sze": "wednesday", "cs": "thursday",
     "p": "minute|friday", "szo": "saturday", "i negyedev": "q1", "ii negyedev": "q2", "iii negyedev": "q3",
     "iv negyedev": "q4", "i n ev": "q1", "ii n ev": "q2", "iii n ev": "q3", "iv n ev": "q4", "i e": "bc",
     "i sz": "ad", "ejfel": "midnight", "de": "am|in the morning", "del": "noon", "du": "pm|in the afternoon",
     "reggel": "in the morning", "delelott": "in the morning", "delutan": "in the afternoon", "este": "in the evening",
     "ejjel": "at night", "hajnal": "at night", "ev": "year", "negyedev": "quarter", "n ev": "quarter",
     "honap": "month", "het": "week|7", "nap": "day", "ora": "hour", "o": "hour", "perc": "minute",
     "masodperc": "second", "mp": "second", "evvel": "year", "ezelott": "ago", "negyedevvel": "quarter",
     "honappal": "month", "hettel": "week", "nappal": "day", "oraval": "hour", "perccel": "minute",
     "masodperccel": "second", "mulva": "later", "elozo": "last", "ez az ev": "this year", "kovetkezo": "next",
     "ez a negyedev": "this quarter", "ez a honap": "this month", "ez a het": "this week", "ez a hetfo": "this monday",
     "ez a kedd": "this tuesday", "ez a szerda": "this wednesday", "ez a csutortok": "this thursday",
     "ez a pentek": "this friday", "ez a szombat": "this saturday", "ez a vasarnap": "this sunday", "egy": "1",
     "ketto": "2", "harom": "3", "negy": "4", "ot": "5", "hat": "6", "nyolc": "8", "kilenc": "9", "tiz": "10",
     "husz": "20", "harminc": "30", "negyven": "40", "otven": "50", "hatvan": "60", "elso": "1th", "masodik": "2th"}
  }'::pg_catalog.jsonb;
END
$$;
