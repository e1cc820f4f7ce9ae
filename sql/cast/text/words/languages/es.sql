-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_es()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÁÉÍÑÓÚáéíñóú",
    "folded": "aeinouaeinou",
    "months": {
     "enero": "01", "de enero de": "01", "febrero": "02", "de febrero de": "02", "marzo": "03", "de marzo de": "03",
     "abril": "04", "de abril de": "04", "mayo": "05", "de mayo de": "05", "junio": "06", "de junio de": "06",
     "julio": "07", "de julio de": "07", "agosto": "08", "de agosto de": "08", "septiembre": "09",
     "de septiembre de": "09", "octubre": "10", "de octubre de": "10", "noviembre": "11", "de noviembre de": "11",
     "diciembre": "12", "de diciembre de": "12", "ene": "01", "de ene de": "01", "feb": "02", "de feb de": "02",
     "mar": "03", "de mar de": "03", "abr": "04", "de abr de": "04", "may": "05", "de may de": "05", "jun": "06",
     "de jun de": "06", "jul": "07", "de jul de": "07", "ago": "08", "de ago de": "08", "sept": "09",
     "de sept de": "09", "oct": "10", "de oct de": "10", "nov": "11", "de nov de": "11", "dic": "12",
     "de dic de": "12", "sep": "09", "de sep de": "09", "setiembre": "09", "de setiembre de": "09", "de ene. de": "01",
     "de feb. de": "02", "de mar. de": "03", "de abr. de": "04", "de may. de": "05", "de jun. de": "06",
     "de jul. de": "07", "de ago. de": "08", "set": "09", "de set. de": "09", "de oct. de": "10", "de nov. de": "11",
     "de dic. de": "12"},
    "words": {
     "anteayer": "day before yesterday", "ayer": "yesterday", "hoy": "today", "manana": "tomorrow",
     "pasado manana": "day after tomorrow", "ahora": "now", "enero": "january", "febrero": "february",
     "marzo": "march", "abril": "april", "mayo": "may", "junio": "june", "julio": "july", "agosto": "august",
     "septiembre": "september", "octubre": "october", "noviembre": "november", "diciembre": "december",
     "ene": "january", "feb": "february", "mar": "tuesday|march", "abr": "april", "may": "may", "jun": "june",
     "jul": "july", "ago": "august", "sept": "september", "oct": "october", "nov": "november", "dic": "december",
     "domingo": "sunday", "lunes": "monday", "martes": "tuesday", "miercoles": "wednesday", "jueves": "thursday",
     "viernes": "friday", "sabado": "saturday", "dom": "sunday", "lun": "monday", "mie": "wednesday",
     "jue": "thursday", "vie": "friday", "sab": "saturday", "t 1": "q1", "t 2": "q2", "t 3": "q3", "t 4": "q4",
     "a c": "bc", "d c": "ad", "del mediodia": "noon", "de la madrugada": "in the morning",
     "de la manana": "in the morning", "de la noche": "at night", "mediodia": "noon", "madrugada": "in the morning",
     "noche": "at night", "ano": "year", "anos": "year", "a": "at|to", "trimestre": "quarter", "trimestres": "quarter",
     "trim": "quarter", "mes": "month", "meses": "month", "m": "m?", "semana": "week", "semanas": "week",
     "sem": "week", "dia": "day", "dias": "day", "d": "day", "minuto": "minute", "minutos": "minute", "min": "minute",
     "segundo": "second|2th", "segundos": "second", "s": "second", "hace": "back", "dentro de": "in|", "de": "",
     "er": "th", "el": "", "este": "this", "proximo": "next", "la": "", "esta": "this", "proxima": "next", "uno": "1",
     "dos": "2", "tres": "3", "cuatro": "4", "cinco": "5", "seis": "6", "siete": "7", "ocho": "8", "nueve": "9",
     "diez": "10", "once": "11", "doce": "12", "trece": "13", "catorce": "14", "quince": "15", "dieciseis": "16",
     "veinte": "20", "veintiuno": "21", "veintidos": "22", "veintitres": "23", "veinticuatro": "24",
     "veinticinco": "25", "veintiseis": "26", "treinta": "30", "cuarenta": "40", "cincuenta": "50", "sesenta": "60",
     "un": "1", "veintiun": "21", "una": "1", "veintiuna": "21", "primer": "1th", "tercer": "3th", "cuarto": "4th",
     "primero": "1th", "tercero": "3th", "primera": "1th", "segunda": "2th", "tercera": "3th", "cuarta": "4th",
     "sep": "september", "en": "in|", "trimetres": "quarter", "setiembre": "september", "set": "september",
     "aa": "year", "mm": "month", "sems": "week", "dd": "day", "h": "h", "los": "", "las": "", "del": "", "por": "",
     "ro": "th", "do": "th", "a la": "at", "a las": "at", "y": "and", "al": "to", "hasta": "to", "al mediodia": "noon",
     "medianoche": "midnight", "desde": "since", "a partir de": "starting", "a partir del": "starting",
     "antes de": "before", "antes del": "before", "despues de": "after", "despues del": "after", "entre": "between",
     "despues": "later", "mas tarde": "later", "atras": "ago", "pasado": "last", "pasada": "last", "pasados": "last",
     "pasadas": "last", "anterior": "last", "ultimo": "past", "ultima": "past", "ultimos": "past", "ultimas": "past",
     "proximos": "next", "proximas": "next", "que viene": "next", "siguiente": "next", "media": "half",
     "medio": "half", "fin de semana": "weekend", "completos": "complete", "completas": "complete", "hs": "h",
     "hrs": "h", "hora": "h", "horas": "h", "antier": "day before yesterday", "antes de ayer": "day before yesterday",
     "anoche": "last night", "esta manana": "today in the morning", "por la manana": "in the morning",
     "en la manana": "in the morning", "tarde": "in the afternoon", "de la tarde": "in the afternoon",
     "ano fiscal": "fiscal year"}
  }'::pg_catalog.jsonb;
END
$$;
