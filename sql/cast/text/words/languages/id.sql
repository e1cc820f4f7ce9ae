-- Written by `make languages`; do not edit. From Unicode CLDR 48.2.0 (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_id()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "",
    "folded": "",
    "months": {
     "januari": "01", "februari": "02", "maret": "03", "april": "04", "mei": "05", "juni": "06", "juli": "07",
     "agustus": "08", "september": "09", "oktober": "10", "november": "11", "desember": "12", "jan": "01", "feb": "02",
     "mar": "03", "apr": "04", "jun": "06", "jul": "07", "agu": "08", "sep": "09", "okt": "10", "nov": "11",
     "des": "12"},
    "words": {
     "kemarin dulu": "day before yesterday", "kemarin": "yesterday", "hari ini": "today", "besok": "tomorrow",
     "lusa": "day after tomorrow", "sekarang": "now", "januari": "january", "februari": "february", "maret": "march",
     "april": "april", "mei": "may", "juni": "june", "juli": "july", "agustus": "august", "september": "september",
     "oktober": "october", "november": "november", "desember": "december", "jan": "january", "feb": "february",
     "mar": "march", "apr": "april", "jun": "june", "jul": "july", "agu": "august", "sep": "september",
     "okt": "october", "nov": "november", "des": "december", "minggu": "week|sunday", "senin": "monday",
     "selasa": "tuesday", "rabu": "wednesday", "kamis": "thursday", "jumat": "friday", "sabtu": "saturday",
     "min": "sunday", "sen": "monday", "sel": "tuesday", "rab": "wednesday", "kam": "thursday", "jum": "friday",
     "sab": "saturday", "kuartal ke 1": "q1", "kuartal ke 2": "q2", "kuartal ke 3": "q3", "kuartal ke 4": "q4",
     "k 1": "q1", "k 2": "q2", "k 3": "q3", "k 4": "q4", "sm": "bc", "m": "ad", "tengah malam": "midnight",
     "tengah hari": "noon", "pagi": "in the morning", "siang": "in the afternoon", "sore": "in the evening",
     "malam": "at night", "tahun": "year", "thn": "year", "kuartal": "quarter", "krt": "quarter", "bulan": "month",
     "bln": "month", "mgg": "week", "hari": "day", "hr": "day", "jam": "hour", "j": "hour", "menit": "minute",
     "mnt": "minute", "detik": "second", "dtk": "second", "tahun yang": "year", "lalu": "ago",
     "kuartal yang": "quarter", "krtl": "quarter", "bulan yang": "month", "minggu yang": "week", "hari yang": "day",
     "h": "h|h?", "jam yang": "hour", "menit yang": "minute", "detik yang": "second", "dalam": "in|", "dlm": "in|",
     "tahun lalu": "last year", "ini": "this", "depan": "next", "kuartal lalu": "last quarter", "berikutnya": "next",
     "bulan lalu": "last month", "minggu lalu": "last week", "senin lalu": "last monday",
     "selasa lalu": "last tuesday", "rabu lalu": "last wednesday", "kamis lalu": "last thursday",
     "jumat lalu": "last friday", "sabtu lalu": "last saturday", "satu": "1", "dua": "2", "tiga": "3", "empat": "4",
     "lima": "5", "enam": "6", "tujuh": "7", "delapan": "8", "sembilan": "9", "sepuluh": "10", "sebelas": "11",
     "pertama": "1th", "pada": "", "tanggal": "", "pukul": "clock", "sampai": "to", "hingga": "to", "sejak": "since",
     "dari": "since", "yang lalu": "ago", "lagi": "later"}
  }'::pg_catalog.jsonb;
END
$$;
