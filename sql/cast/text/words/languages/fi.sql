-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_fi()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÄÖäö",
    "folded": "aoao",
    "months": {
     "tammikuuta": "01", "helmikuuta": "02", "maaliskuuta": "03", "huhtikuuta": "04", "toukokuuta": "05",
     "kesäkuuta": "06", "kesakuuta": "06", "heinäkuuta": "07", "heinakuuta": "07", "elokuuta": "08", "syyskuuta": "09",
     "lokakuuta": "10", "marraskuuta": "11", "joulukuuta": "12", "tammi": "01", "helmi": "02", "maalis": "03",
     "huhti": "04", "touko": "05", "kesä": "06", "kesa": "06", "heinä": "07", "heina": "07", "elo": "08", "syys": "09",
     "loka": "10", "marras": "11", "joulu": "12", "tammikuu": "01", "helmikuu": "02", "maaliskuu": "03",
     "huhtikuu": "04", "toukokuu": "05", "kesäkuu": "06", "kesakuu": "06", "heinäkuu": "07", "heinakuu": "07",
     "elokuu": "08", "syyskuu": "09", "lokakuu": "10", "marraskuu": "11", "joulukuu": "12"},
    "words": {
     "toissa paivana": "day before yesterday", "eilen": "yesterday", "tanaan": "today", "huomenna": "tomorrow",
     "ylihuomenna": "day after tomorrow", "nyt": "now", "tammikuuta": "january", "helmikuuta": "february",
     "maaliskuuta": "march", "huhtikuuta": "april", "toukokuuta": "may", "kesakuuta": "june", "heinakuuta": "july",
     "elokuuta": "august", "syyskuuta": "september", "lokakuuta": "october", "marraskuuta": "november",
     "joulukuuta": "december", "tammi": "january", "helmi": "february", "maalis": "march", "huhti": "april",
     "touko": "may", "kesa": "june", "heina": "july", "elo": "august", "syys": "september", "loka": "october",
     "marras": "november", "joulu": "december", "tammikuu": "january", "helmikuu": "february", "maaliskuu": "march",
     "huhtikuu": "april", "toukokuu": "may", "kesakuu": "june", "heinakuu": "july", "elokuu": "august",
     "syyskuu": "september", "lokakuu": "october", "marraskuu": "november", "joulukuu": "december",
     "sunnuntaina": "sunday", "maanantaina": "monday", "tiistaina": "tuesday", "keskiviikkona": "wednesday",
     "torstaina": "thursday", "perjantaina": "friday", "lauantaina": "saturday", "su": "sunday", "ma": "monday",
     "ti": "tuesday", "ke": "wednesday", "to": "thursday", "pe": "friday", "la": "saturday", "sunnuntai": "sunday",
     "maanantai": "monday", "tiistai": "tuesday", "keskiviikko": "wednesday", "torstai": "thursday",
     "perjantai": "friday", "lauantai": "saturday", "ekr": "bc", "jkr": "ad", "keskiyolla": "midnight", "ap": "am",
     "keskipaivalla": "noon", "ip": "pm", "aamulla": "in the morning", "aamupaivalla": "in the morning",
     "iltapaivalla": "in the afternoon", "illalla": "in the evening", "yolla": "at night", "keskip": "noon",
     "aamup": "in the morning", "iltap": "in the afternoon", "keskiyo": "midnight", "keskipaiva": "noon",
     "aamu": "in the morning", "aamupaiva": "in the morning", "iltapaiva": "in the afternoon",
     "ilta": "in the evening", "yo": "at night", "vuosi": "year", "vuotta": "year", "v": "year",
     "neljannesvuosi": "quarter", "neljannes": "quarter", "neljannesta": "quarter", "q": "quarter",
     "kuukausi": "month", "kuukautta": "month", "kk": "month", "viikko": "week", "viikkoa": "week", "vk": "week",
     "paiva": "day", "paivaa": "day", "pv": "day", "tunti": "hour", "tuntia": "hour", "t": "hour",
     "minuutti": "minute", "minuuttia": "minute", "min": "minute", "sekunti": "second", "sekuntia": "second",
     "s": "second", "sitten": "ago", "neljannesvuotta": "quarter", "vuoden": "year", "paasta": "later",
     "neljannesvuoden": "quarter", "neljanneksen": "quarter", "kuukauden": "month", "viikon": "week", "paivan": "day",
     "tunnin": "hour", "minuutin": "minute", "sekunnin": "second", "vuonna": "year", "viime": "last", "tana": "this",
     "ensi": "next", "neljannesvuonna": "quarter", "kuussa": "month", "tassa": "this", "viikolla": "week",
     "talla": "this", "yksi": "1", "kaksi": "2", "kolme": "3", "nelja": "4", "viisi": "5", "kuusi": "6",
     "seitseman": "7", "kahdeksan": "8", "yhdeksan": "9", "kymmenen": "10", "ensimmainen": "1th", "toinen": "2th",
     "kolmas": "3th", "neljas": "4th", "h": "h", "klo": "clock", "kello": "clock", "ja": "and", "kuluttua": "later",
     "viimeiset": "past", "seuraavat": "next"}
  }'::pg_catalog.jsonb;
END
$$;
