-- The option language. Now is Wednesday 13 March 2024, 15:00 UTC.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.cast_to_timestamp(typed, wednesday(jsonb_build_object('language', language))), meant::timestamp, typed)
FROM (VALUES
  ('de', 'Übermorgen', '2024-03-15'), ('de', 'gestern Abend um 8 Uhr', '2024-03-12 20:00'),
  ('de', 'heute Morgen um 9', '2024-03-13 09:00'), ('de', 'morgen 18.30 Uhr', '2024-03-14 18:30'),
  ('de', 'am Dienstag, den 12. März 2024 um 14:30 Uhr', '2024-03-12 14:30'), ('de', '3. JÄNNER 2031', '2031-01-03'),
  ('de', U&'3. Ma\0308rz 2031', '2031-03-03'), ('de', 'vor einer halben Stunde', '2024-03-13 14:30'),
  ('de', 'vor 2 Tagen um 18 Uhr', '2024-03-11 18:00'), ('de', '2 Tage vor morgen', '2024-03-12'),
  ('de', 'Montag letzter Woche', '2024-03-04'), ('de', 'gestern 6 am', '2024-03-12 06:00'),
  ('es', 'pasado mañana', '2024-03-15'), ('es', 'mañana a las 5 de la tarde', '2024-03-14 17:00'),
  ('es', 'mar, 12 mar 2024', '2024-03-12'), ('es', '3 ago 2023', '2023-08-03'), ('es', '2 min ago', '2024-03-13 14:58'),
  ('es', '1º de mayo de 2024, 6:30 p. m.', '2024-05-01 18:30'), ('es', 'hace tres días', '2024-03-10 15:00'),
  ('fr', 'aujourd’hui à 18h', '2024-03-13 18:00'), ('fr', 'le 1er aout 2031', '2031-08-01'),
  ('fr', '3 sept. 2023', '2023-09-03'), ('fr', 'il y a sept jours', '2024-03-06 15:00'),
  ('fr', 'dans 2h30', '2024-03-13 17:30'), ('fr', '18h 19 avril 2023', '2023-04-19 18:00'),
  ('fr', 'lundi prochain à midi', '2024-03-18 12:00'), ('fr', 'Mar 12, 2024', '2024-03-12'),
  ('fr', 'in an hour', '2024-03-13 16:00'), ('it', 'l''altro ieri alle ore 9', '2024-03-11 09:00'),
  ('it', 'un''ora fa', '2024-03-13 14:00'), ('it', 'ora', '2024-03-13 15:00'), ('it', 'lunedì scorso', '2024-03-11'),
  ('nl', 'vanavond om 8 uur', '2024-03-13 20:00'), ('nl', 'over twee weken', '2024-03-27 15:00'),
  ('nl', 'di 12 mrt 2024', '2024-03-12'), ('pl', 'tydzień temu', '2024-03-06 15:00'),
  ('pl', 'dnia 3 października 2031 r., godz. 14:30', '2031-10-03 14:30'), ('pl', 'w zeszły piątek', '2024-03-08'),
  ('pt', 'seg., 11 de mar. de 2024', '2024-03-11'), ('pt', 'há dez dias', '2024-03-03 15:00'),
  ('pt', '3 dez 2023 às 18h30', '2023-12-03 18:30'), ('sv', 'för 3 mån sedan', '2023-12-13 15:00'),
  ('sv', 'mån 11 mars 2024 kl. 14.30', '2024-03-11 14:30'), ('cs', 'před 3 dny', '2024-03-10 15:00'),
  ('da', 'for 3 dage siden', '2024-03-10 15:00'), ('el', '3 Μαρτίου 2031', '2031-03-03'),
  ('fi', '2 viikon päästä', '2024-03-27 15:00'), ('fi', '2023-04-19T11:45', '2023-04-19 11:45'),
  ('hu', '2031. ápr. 19. 11:45', '2031-04-19 11:45'), ('id', '3 hari yang lalu', '2024-03-10 15:00'),
  ('nb', 'for 3 dager siden', '2024-03-10 15:00'), ('ro', 'peste 2 luni', '2024-05-13 15:00'),
  ('ru', '3 Марта 2031 года', '2031-03-03'), ('ru', 'завтра в 3 часа дня', '2024-03-14 15:00'),
  ('tr', '3 ŞUBAT 2031', '2031-02-03'), ('uk', '3 дні тому', '2024-03-10 15:00'), ('en', 'yesterday', '2024-03-12')
) cases(language, typed, meant);

SELECT is(sieve.parse_period(typed, wednesday(jsonb_build_object('language', language))),
  sieve.parse_period(english, wednesday()), typed)
FROM (VALUES
  ('de', 'in der letzten Woche', 'last week'), ('de', 'in den letzten 30 Tagen', 'last 30 days'),
  ('de', 'die letzten 3 vollen Monate', 'last 3 complete months'), ('de', 'seit 3 Tagen', 'since 3 days ago'),
  ('de', 'vor März 2024', 'before March 2024'), ('de', 'vom 3. bis zum 7. April 2023', 'April 3-7, 2023'),
  ('de', 'älter als 30 Tage', 'older than 30 days'), ('de', 'heute von 9 bis 17 Uhr', 'today 9:00 to 17:00'),
  ('es', 'el año que viene', 'next year'), ('es', 'de febrero a abril de 2023', 'Feb to Apr 2023'),
  ('es', 'primer trimestre de 2023', 'Q1 2023'), ('fr', 'les 3 derniers jours', 'last 3 days'),
  ('fr', 'demain de 9h à 11h30', 'tomorrow 9:00 to 11:30'), ('fr', 'sept-oct 2023', 'Sep to Oct 2023'),
  ('de', 'seit 2 Stunden', 'since 2 hours ago'), ('fr', 'depuis 14h30', 'since 14:30'),
  ('it', 'tra il 3 e il 7 aprile 2023', 'April 3-7, 2023'), ('nl', 'sinds maandag', 'since Monday'),
  ('pl', 'w przyszłym miesiącu', 'next month'), ('pt', 'até ontem', 'until yesterday'), ('sv', 'i år', 'this year')
) cases(language, typed, english);

SELECT casts_like(target, typed, pattern, wednesday(jsonb_build_object('language', language))) FROM (VALUES
  ('de', 'interval', '1 Jahr und 2 Monate', '1 year 2 mons'), ('fr', 'interval', '1 an', '1 year'),
  ('fr', 'interval', '18 h', '18:00:00'), ('fr', 'time', '18 h', '18:00:00'), ('es', 'interval', '1h30m', '01:30:00'),
  ('de', 'interval', 'P1DT2H', '1 day 02:00:00'), ('fr', 'timestamptz', '2023-04-19 11:45 ET', '% 15:45:00+00'),
  ('pl', 'timestamptz', '2023-04-19 11:45 PT', '% 18:45:00+00'), ('de', 'timetz', '12:30 AM CET', '00:30:00+01'),
  ('es', 'timestamp', 'hace 3 m', '22007 %'), ('sv', 'date', 'förra mån', '22007 %'),
  ('de', 'time', '2 Stunden', '22007 %'),
  ('de', 'date', 'Montag', '22007 %weekday%'), ('de', 'date', 'Mo, 12. März 2024', '22007 %Tuesday%'),
  ('de', 'date', '3 mars 2031', '22007 %English or de, set language%'), ('xx', 'date', 'today', '22023 %language%')
) cases(language, target, typed, pattern);

SELECT refuses($$SELECT sieve.parse_period('depuis 14h', '{"language": "fr"}')$$, '22007', '14h',
  'a time or an amount');

SELECT is_empty($$
  SELECT code, typed FROM unnest(sieve_internal.language_codes()) code, jsonb_build_object('language', code) options,
    jsonb_each_text(sieve_internal.vocabulary(code) -> 'months') months(name, month), concat('7 ', name, ' 2031') typed
  WHERE sieve_internal.read_value(typed COLLATE "C", 'date', options) <> format('2031-%s-07 AD', month)
    OR sieve_internal.foreign_month(typed, options) IS DISTINCT FROM month$$,
  'each name of a month is read alike by the fast path and the general one');
SELECT is(sieve.cast_to_timestamp(typed, '{"language": "fr"}'), meant::timestamp, typed)
FROM (VALUES ('1er mars 2031 9:05', '2031-03-01 09:05'), ('15-déc.-2023 23:59:59', '2023-12-15 23:59:59')
) cases(typed, meant);

SELECT * FROM finish();
ROLLBACK;
