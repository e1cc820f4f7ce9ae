-- Dates as people and programs write them.
BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

SELECT is(sieve.cast_to_date(typed, wednesday())::text, meant, typed)
FROM (VALUES
  ('6 Aug, 1870', '1870-08-06'), ('March 3rd, 2021', '2021-03-03'), ('the 3rd of MARCH 2021', '2021-03-03'),
  ('03Mar2021', '2021-03-03'), ('Sept. 5,2020', '2020-09-05'), ('08-Jan-99', '1999-01-08'), ('1/7/2022', '2022-01-07'),
  ('12/30/69', '2069-12-30'), ('1/1/70', '1970-01-01'), ('2/29/2024', '2024-02-29'), ('2022-W07-2', '2022-02-15'),
  ('2020W537', '2021-01-03'), ('2022-046', '2022-02-15'), ('20220215', '2022-02-15'), ('J2451187', '1999-01-08'),
  ('Tue, 15 Feb 2022', '2022-02-15'), (E'2022\u201102\u201115\u00A0', '2022-02-15'), ('2022. 02. 15.', '2022-02-15'),
  ('2020-01-01 00:00', '2020-01-01'), ('2020-01-01T00:00:00Z', '2020-01-01'), ('-000021-02-15', '0022-02-15 BC'),
  ('0000-02-29', '0001-02-29 BC'), ('January 8, 99 BC', '0099-01-08 BC'), ('+010101-01-01', '10101-01-01'),
  ('-Infinity', '-infinity'), ('epoch', '1970-01-01')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_date(%L, %L)', typed, wednesday()),
  '22', cause, typed)
FROM (VALUES
  ('7/8', 'date_order'), ('March 3', 'date_order'), ('23/04/2031', 'date_order'), ('2/29/2023', 'no day 29'),
  ('2022-02-30', '2022-02-30'), ('2021-W53-1', 'no week 53'), ('2021-366', 'no such day'),
  ('Mon, 15 Feb 2022', 'Tuesday'), ('pizza', 'pizza'), ('March 2022', 'not a whole date'), ('45000', 'bare number'),
  ('1.2.3', 'four digits'), ('8 Jan 99 AD', 'four digits'), ('1/1/0000', 'no year 0'), ('1-Mar2021', '1-Mar2021'),
  ('2068-/9-03', '2068-/9-03'), ('201--07-15', '201--07-15'), ('2020-01-01 10:00', 'allow_loss'),
  ('2020-01-01 24:00', 'allow_loss'), ('2020-01-01T00:00+05', 'time_zone'), ('9999999-01-01', 'out of range')
) cases(typed, cause);

SELECT is(sieve.cast_to_date(typed, wednesday('{"date_order": "dmy"}'))::text, meant, typed)
FROM (VALUES
  ('1/7/2022', '2022-07-01'), ('29.02.24', '2024-02-29'), ('7/8', '2024-08-07'), ('March 3', '2024-03-03'),
  ('2022-01-07', '2022-01-07')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_date(%L, %L)', typed, wednesday('{"date_order": "dmy"}')),
  '22', cause, typed)
FROM (VALUES
  ('7.8', '7.8'), ('0/0/2022', 'no month 0'), ('4/23/2031', 'date_order')) cases(typed, cause);

SELECT is(sieve.cast_to_date(typed, wednesday('{"date_order": "ymd"}'))::text, meant, typed)
FROM (VALUES
  ('22/1/7', '2022-01-07'), ('7 Jan 2022', '2022-01-07')) cases(typed, meant);

SELECT refuses(format('SELECT sieve.cast_to_date(%L, %L)', typed, wednesday('{"date_order": "ymd"}')),
  '22', cause, typed)
FROM (VALUES
  ('1/7/2022', 'date_order')) cases(typed, cause);

SELECT is(sieve.cast_to_date(typed, wednesday('{"two_digit_year_max": 2029}'))::text, meant, typed)
FROM (VALUES
  ('12/30/69', '1969-12-30'), ('1/1/29', '2029-01-01'), ('1 Jan 30', '1930-01-01')) cases(typed, meant);

SELECT is(sieve.cast_to_date(typed, wednesday('{"allow_loss": true}'))::text, meant, typed)
FROM (VALUES
  ('2020-01-01 10:00', '2020-01-01'), ('2020-01-01 23:00-08', '2020-01-01'), ('now', '2024-03-13')) cases(typed, meant);

SELECT is(sieve.cast_to_date(typed, wednesday('{"time_zone": "Asia/Tokyo"}'))::text, meant, typed)
FROM (VALUES
  ('2020-01-01T15:00Z', '2020-01-02')) cases(typed, meant);

SET LOCAL DateStyle = 'ISO, DMY';
SELECT is(sieve.cast_to_date('1/7/2022'), '2022-07-01', 'DateStyle gives the order');

SELECT * FROM finish();
ROLLBACK;
