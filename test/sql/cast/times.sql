-- Times of day, timestamps and zones.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.cast_to_time(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('6 pm', '18:00:00'), ('6pm', '18:00:00'), ('6.30 P.M.', '18:30:00'), (E'6:30\u202FPM', '18:30:00'),
  ('12 am', '00:00:00'), ('noon', '12:00:00'), ('12 noon', '12:00:00'), ('midnight', '00:00:00'),
  ('24:00', '24:00:00'), ('18h30', '18:30:00'), ('T183000', '18:30:00'), ('12:30:15,5', '12:30:15.5'),
  ('1:02:03.1234560', '01:02:03.123456'), ('now', '15:00:00')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_time(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('13 pm', 'am or pm'), ('0:16 PM', 'am or pm'), ('25:00', '24:00'), ('1830', 'bare number'), ('12:30.5', '12:30.5'),
  ('12:00+05', 'zone'), ('2020-01-01 10:00', 'date'), ('1:02:03.1234567', 'microsecond'), ('pizza', 'pizza')
) cases(typed, cause);

SELECT is(sieve.cast_to_timetz(typed, wednesday('{"time_zone": "Asia/Tokyo"}'))::text, meant, typed)
FROM (VALUES
  ('6 pm +05:30', '18:00:00+05:30'), ('12:30 EST', '12:30:00-05'), ('12:30', '12:30:00+09')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_timetz(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('12:30 Europe/Paris', 'without a date'), ('6:00pm-08', 'space')) cases(typed, cause);

SELECT is(sieve.cast_to_timestamp(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('Feb 15, 2022, 6:30 PM', '2022-02-15 18:30:00'), ('2/15/22 6:30 PM', '2022-02-15 18:30:00'),
  ('2022-W07-2T10:00', '2022-02-15 10:00:00'), ('20220215T1230', '2022-02-15 12:30:00')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_timestamp(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('2022-02-15 12:30Z', 'time_zone'), ('2022-02-15 12:30:-5', '12:30:-5'), ('2022-02-15 +1:30:00', '+1:30:00'),
  ('6 pm', 'no date'), ('300000-01-01', '300000-01-01'), ('2022-02-15 12:30:15.1234567', 'microsecond')
) cases(typed, cause);

SELECT is(sieve.cast_to_timestamp(typed, wednesday('{"time_zone": "+05:30"}'))::text, meant, typed)
FROM (VALUES
  ('2022-02-15 12:30Z', '2022-02-15 18:00:00')) cases(typed, meant);

SELECT is(sieve.cast_to_timestamptz(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('Wed Dec 17 07:37:16 1997 PST', '1997-12-17 15:37:16+00'),
  ('Tue, 15 Feb 2022 12:30:15 +0100', '2022-02-15 11:30:15+00'),
  ('Tue Feb 15 2022 12:30:15 GMT+0100 (Central European Standard Time)', '2022-02-15 11:30:15+00'),
  ('2022-02-15T12:30:15+01:00[Europe/Paris]', '2022-02-15 11:30:15+00'),
  ('15/Feb/2022:12:30:15 +0100', '2022-02-15 11:30:15+00'),
  ('2022-02-15 12:30:15 +0000 UTC', '2022-02-15 12:30:15+00'),
  ('2022-02-15 12:30 Europe/Paris', '2022-02-15 11:30:00+00'), ('20220215T123015Z', '2022-02-15 12:30:15+00')
) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_timestamptz(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('2022-02-15 12:30 UTC+5', 'opposite signs'), ('2022-02-15 12:30 maybe', 'maybe'),
  ('2022-02-15 12:30 Europe/Pariss', 'pariss'), ('2 Feb 2022 10:00 - 11:00', 'left over')) cases(typed, cause);

SELECT * FROM finish();
ROLLBACK;
