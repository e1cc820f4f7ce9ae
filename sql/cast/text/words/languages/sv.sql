-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_sv()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÄÅÖäåö",
    "folded": "aaoaao",
    "months": {
     "januari": "01", "februari": "02", "mars": "03", "april": "04", "maj": "05", "juni": "06", "juli": "07",
     "augusti": "08", "september": "09", "oktober": "10", "november": "11", "december": "12", "jan": "01", "feb": "02",
     "apr": "04", "aug": "08", "sep": "09", "okt": "10", "nov": "11", "dec": "12"},
    "words": {
     "i forrgar": "day before yesterday", "i gar": "yesterday", "i dag": "today", "i morgon": "tomorrow",
     "i overmorgon": "day after tomorrow", "nu": "now", "januari": "january", "februari": "february", "mars": "march",
     "april": "april", "maj": "may", "juni": "june", "juli": "july", "augusti": "august", "september": "september",
     "oktober": "october", "november": "november", "december": "december", "jan": "january", "feb": "february",
     "apr": "april", "aug": "august", "sep": "september", "okt": "october", "nov": "november", "dec": "december",
     "sondag": "sunday", "mandag": "monday", "tisdag": "tuesday", "onsdag": "wednesday", "torsdag": "thursday",
     "fredag": "friday", "lordag": "saturday", "son": "sunday", "man": "month|monday", "tis": "tuesday",
     "ons": "wednesday", "tors": "thursday", "fre": "friday", "lor": "saturday", "k 1": "q1", "k 2": "q2", "k 3": "q3",
     "k 4": "q4", "f kr": "bc", "e kr": "ad", "midnatt": "midnight", "fm": "am", "em": "pm",
     "pa morgonen": "in the morning", "pa formiddagen": "in the morning", "pa eftermiddagen": "in the afternoon",
     "pa kvallen": "in the evening", "pa natten": "at night", "pa morg": "in the morning", "pa form": "in the morning",
     "pa efterm": "in the afternoon", "morgon": "in the morning", "formiddag": "in the morning",
     "eftermiddag": "in the afternoon", "kvall": "in the evening", "natt": "at night", "form": "in the morning",
     "efterm": "in the afternoon", "ar": "year", "kvartal": "quarter", "kv": "quarter", "manad": "month",
     "manader": "month", "vecka": "week", "veckor": "week", "v": "week", "dag": "day", "dygn": "day", "d": "day",
     "timme": "hour", "timmar": "hour", "tim": "hour", "minut": "minute", "minuter": "minute", "min": "minute",
     "sekund": "second", "sekunder": "second", "s": "second", "sedan": "ago|since", "for": "", "sen": "ago|since",
     "dagar": "day", "om": "in|", "sek": "second", "a": "th", "forra aret": "last year", "i ar": "this year",
     "nasta ar": "next year", "forra kvartalet": "last quarter", "detta kvartal": "this quarter",
     "nasta kvartal": "next quarter", "forra manaden": "last month", "den har manaden": "this month",
     "nasta manad": "next month", "forra veckan": "last week", "denna vecka": "this week", "nasta vecka": "next week",
     "ett": "1", "tva": "2", "tre": "3", "fyra": "4", "fem": "5", "sex": "6", "sju": "7", "atta": "8", "nio": "9",
     "tio": "10", "elva": "11", "tolv": "12", "tretton": "13", "fjorton": "14", "femton": "15", "sexton": "16",
     "sjutton": "17", "arton": "18", "nitton": "19", "tjugo": "20", "trettio": "30", "fyrtio": "40", "femtio": "50",
     "sextio": "60", "en": "1", "forsta": "1th", "andra": "2th", "forste": "1th", "andre": "2th", "tredje": "3th",
     "fjarde": "4th", "h": "h", "den": "", "det": "", "de": "", "i": "", "pa": "", "under": "", "e": "th",
     "mar": "march", "idag": "today", "igar": "yesterday", "imorgon": "tomorrow", "imorn": "tomorrow",
     "forrgar": "day before yesterday", "iforrgar": "day before yesterday", "overmorgon": "day after tomorrow",
     "kl": "clock", "klockan": "clock", "och": "and", "till": "to", "till och med": "to", "t o m": "to",
     "fran": "since", "fran och med": "starting", "fr o m": "starting", "fore": "before", "innan": "before",
     "efter": "after", "mellan": "between", "senare": "later", "forra": "last", "foregaende": "last",
     "senaste": "past", "denna": "this", "detta": "this", "den har": "this", "det har": "this", "nasta": "next",
     "kommande": "next", "halv": "half", "helg": "weekend", "helgen": "weekend", "veckan": "week", "veckorna": "week",
     "dagarna": "day", "dagen": "day", "manaden": "month", "manaderna": "month", "aret": "year", "aren": "year",
     "timmarna": "hour", "i fjol": "last year", "i morse": "today in the morning", "imorse": "today in the morning",
     "i kvall": "tonight", "ikvall": "tonight", "i mandags": "last monday", "i tisdags": "last tuesday",
     "i onsdags": "last wednesday", "i torsdags": "last thursday", "i fredags": "last friday",
     "i lordags": "last saturday", "i sondags": "last sunday", "mandagen": "monday", "tisdagen": "tuesday",
     "onsdagen": "wednesday", "torsdagen": "thursday", "fredagen": "friday", "lordagen": "saturday",
     "sondagen": "sunday"}
  }'::pg_catalog.jsonb;
END
$$;
