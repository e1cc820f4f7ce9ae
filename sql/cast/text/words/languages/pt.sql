-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_pt()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "ÀÁÃÇÉÊÓÚàáãçéêóú",
    "folded": "aaaceeouaaaceeou",
    "months": {
     "janeiro": "01", "de janeiro de": "01", "fevereiro": "02", "de fevereiro de": "02", "março": "03", "marco": "03",
     "de março de": "03", "de marco de": "03", "abril": "04", "de abril de": "04", "maio": "05", "de maio de": "05",
     "junho": "06", "de junho de": "06", "julho": "07", "de julho de": "07", "agosto": "08", "de agosto de": "08",
     "setembro": "09", "de setembro de": "09", "outubro": "10", "de outubro de": "10", "novembro": "11",
     "de novembro de": "11", "dezembro": "12", "de dezembro de": "12", "jan": "01", "de jan. de": "01", "fev": "02",
     "de fev. de": "02", "mar": "03", "de mar. de": "03", "abr": "04", "de abr. de": "04", "mai": "05",
     "de mai. de": "05", "jun": "06", "de jun. de": "06", "jul": "07", "de jul. de": "07", "ago": "08",
     "de ago. de": "08", "set": "09", "de set. de": "09", "out": "10", "de out. de": "10", "nov": "11",
     "de nov. de": "11", "dez": "12", "de dez. de": "12"},
    "words": {
     "anteontem": "day before yesterday", "ontem": "yesterday", "hoje": "today", "amanha": "tomorrow",
     "depois de amanha": "day after tomorrow", "agora": "now", "janeiro": "january", "fevereiro": "february",
     "marco": "march", "abril": "april", "maio": "may", "junho": "june", "julho": "july", "agosto": "august",
     "setembro": "september", "outubro": "october", "novembro": "november", "dezembro": "december", "jan": "january",
     "fev": "february", "mar": "march", "abr": "april", "mai": "may", "jun": "june", "jul": "july", "ago": "august",
     "set": "september", "out": "october", "nov": "november", "dez": "10|december", "domingo": "sunday",
     "segunda feira": "monday", "terca feira": "tuesday", "quarta feira": "wednesday", "quinta feira": "thursday",
     "sexta feira": "friday", "sabado": "saturday", "dom": "sunday", "seg": "second|monday", "ter": "tuesday",
     "qua": "wednesday", "qui": "thursday", "sex": "friday", "sab": "saturday", "t 1": "q1", "t 2": "q2", "t 3": "q3",
     "t 4": "q4", "a c": "bc", "d c": "ad", "meia noite": "midnight", "meio dia": "noon", "da manha": "in the morning",
     "da tarde": "in the afternoon", "da noite": "in the evening", "manha": "in the morning",
     "tarde": "in the afternoon", "noite": "in the evening", "ano": "year", "anos": "year", "trimestre": "quarter",
     "trimestres": "quarter", "trim": "quarter", "mes": "month", "meses": "month", "semana": "week", "semanas": "week",
     "sem": "week", "dia": "day", "dias": "day", "minuto": "minute", "minutos": "minute", "min": "minute",
     "segundo": "second|2th", "segundos": "second", "s": "second", "ha": "back", "em": "in|", "de": "", "este": "this",
     "proximo": "next", "esta": "this", "proxima": "next", "um": "1", "dois": "2", "tres": "3", "quatro": "4",
     "cinco": "5", "seis": "6", "sete": "7", "oito": "8", "nove": "9", "onze": "11", "doze": "12", "treze": "13",
     "catorze": "14", "quinze": "15", "dezesseis": "16", "dezessete": "17", "dezoito": "18", "dezenove": "19",
     "vinte": "20", "trinta": "30", "quarenta": "40", "cinquenta": "50", "sessenta": "60", "uma": "1", "duas": "2",
     "primeiro": "1th", "terceiro": "3th", "quarto": "4th", "primeira": "1th", "segunda": "2th|monday",
     "terceira": "3th", "quarta": "4th|wednesday", "terca": "tuesday", "quinta": "thursday", "sexta": "friday",
     "dentro de": "in|", "dezasseis": "16", "dezassete": "17", "dezanove": "19", "h": "h", "o": "", "os": "", "do": "",
     "da": "", "no": "", "na": "", "nos": "", "nas": "", "a": "at|to", "as": "at", "ao": "at|to", "e": "and",
     "ate": "to", "desde": "since", "a partir de": "starting", "a partir do": "starting", "antes de": "before",
     "antes do": "before", "depois de": "after", "depois do": "after", "apos": "after", "entre": "between",
     "depois": "later", "mais tarde": "later", "atras": "ago", "daqui a": "in", "faz": "back", "passado": "last",
     "passada": "last", "anterior": "last", "ultimo": "past", "ultima": "past", "ultimos": "past", "ultimas": "past",
     "neste": "this", "nesta": "this", "esse": "this", "essa": "this", "proximos": "next", "proximas": "next",
     "que vem": "next", "meia": "half", "meio": "half", "hora": "h", "horas": "h", "fim de semana": "weekend",
     "final de semana": "weekend", "completos": "complete", "completas": "complete", "madrugada": "in the morning",
     "da madrugada": "in the morning", "de manha": "in the morning", "a tarde": "in the afternoon",
     "a noite": "in the evening"}
  }'::pg_catalog.jsonb;
END
$$;
