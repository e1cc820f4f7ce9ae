-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_fr()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÀÈÉÛàèéû",
    "folded": "aeeuaeeu",
    "months": {
     "janvier": "01", "février": "02", "fevrier": "02", "mars": "03", "avril": "04", "mai": "05", "juin": "06",
     "juillet": "07", "août": "08", "aout": "08", "septembre": "09", "octobre": "10", "novembre": "11",
     "décembre": "12", "decembre": "12", "janv": "01", "févr": "02", "fevr": "02", "avr": "04", "juil": "07",
     "sept": "09", "oct": "10", "nov": "11", "déc": "12", "dec": "12", "juill": "07"},
    "words": {
     "avant hier": "day before yesterday", "hier": "yesterday", "aujourd hui": "today", "demain": "tomorrow",
     "apres demain": "day after tomorrow", "maintenant": "now", "janvier": "january", "fevrier": "february",
     "mars": "march", "avril": "april", "mai": "may", "juin": "june", "juillet": "july", "aout": "august",
     "septembre": "september", "octobre": "october", "novembre": "november", "decembre": "december", "janv": "january",
     "fevr": "february", "avr": "april", "juil": "july", "sept": "7|september", "oct": "october", "nov": "november",
     "dec": "december", "dimanche": "sunday", "lundi": "monday", "mardi": "tuesday", "mercredi": "wednesday",
     "jeudi": "thursday", "vendredi": "friday", "samedi": "saturday", "dim": "sunday", "lun": "monday",
     "mar": "tuesday", "mer": "wednesday", "jeu": "thursday", "ven": "friday", "sam": "saturday", "t 1": "q1",
     "t 2": "q2", "t 3": "q3", "t 4": "q4", "av j c": "bc", "ap j c": "ad", "minuit": "midnight", "midi": "noon",
     "du matin": "in the morning", "de l apres midi": "in the afternoon", "du soir": "in the evening",
     "matin": "in the morning", "apres midi": "in the afternoon", "soir": "in the evening", "mat": "in the morning",
     "ap m": "in the afternoon", "annee": "year", "an": "year", "ans": "year", "trimestre": "quarter",
     "trimestres": "quarter", "trim": "quarter", "mois": "month", "m": "m?", "semaine": "week", "semaines": "week",
     "sem": "week", "jour": "day", "jours": "day", "j": "day", "minute": "minute", "minutes": "minute",
     "min": "minute", "seconde": "second", "secondes": "second", "s": "second", "il y a": "back", "a": "at|to",
     "dans": "in|", "er": "th", "l": "", "cette": "this", "prochaine": "next", "le": "",
     "ce trimestre": "this quarter", "prochain": "next", "ce mois ci": "this month", "la": "",
     "ce lundi": "this monday", "ce mardi": "this tuesday", "ce mercredi": "this wednesday",
     "ce jeudi": "this thursday", "ce vendredi": "this friday", "ce samedi": "this saturday",
     "ce dimanche": "this sunday", "un": "1", "deux": "2", "trois": "3", "quatre": "4", "cinq": "5", "six": "6",
     "huit": "8", "neuf": "9", "dix": "10", "onze": "11", "douze": "12", "treize": "13", "quatorze": "14",
     "quinze": "15", "seize": "16", "vingt": "20", "trente": "30", "quarante": "40", "cinquante": "50", "une": "1",
     "premier": "1th", "premiere": "1th", "juill": "july", "du mat": "in the morning",
     "ce trimestre ci": "this quarter", "h": "h", "les": "", "de": "", "du": "", "des": "", "d": "", "en": "",
     "re": "th", "ere": "th", "e": "th", "eme": "th", "fev": "february", "et": "and", "au": "to", "jusqu a": "to",
     "jusqu au": "to", "jusqu en": "to", "depuis": "since", "a partir de": "starting", "a partir du": "starting",
     "avant": "before", "apres": "after", "entre": "between", "plus tard": "later", "dernier": "last",
     "derniere": "last", "derniers": "last", "dernieres": "last", "passe": "last", "passee": "last",
     "precedent": "last", "precedente": "last", "ce": "this", "cet": "this", "ces": "this", "prochains": "next",
     "prochaines": "next", "demi": "half", "demie": "half", "week end": "weekend", "complets": "complete",
     "completes": "complete", "heure": "h", "heures": "h", "mn": "minute", "exercice": "fiscal year"}
  }'::pg_catalog.jsonb;
END
$$;
