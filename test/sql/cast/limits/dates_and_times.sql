-- Each check on days, clocks and zones, from both sides of its limit.
BEGIN;
SELECT no_plan();

SET LOCAL TimeZone = 'UTC';

SELECT casts_like(target, typed, pattern, wednesday()) FROM (VALUES
  ('time', '0:30 am', '00:30:00'), ('time', '0:30 pm', '22008 %1:00 to 12:59%'),
  ('time', '24:00:01 Z', '22008 %00:00 to 24:00%'),
  ('time', '10:00:00.' || repeat('0', 30), '10:00:00'), ('time', '10:00:00.' || repeat('0', 31), '22008 Cannot read%'),
  ('time', '24:00:00.' || repeat('0', 30), '24:00:00'), ('time', '24:00:00.' || repeat('0', 31), '22008 Cannot read%'),
  ('time', '1830', '22007 %bare number is no time%'), ('time', 'teatime', '22007 %no time of day%'),
  ('time', '2 days ago please', '22007 %left over%'), ('time', '20240506 AD', '22007 %no time of day%'),
  ('timestamptz', '2024-05-06 10:00:00 +16:00:00', '22007 %no time zone%'),
  ('timestamptz', '2024-05-06 10:00 nowhere', '22007 Cannot read%'),
  ('timestamptz', '2024-05-06 10:00 Middle/Earth', '22007 Cannot read%'),
  ('timestamptz', '2024-05-06 10:00 Japan', '2024-05-06 01:00:00+00'),
  ('timestamptz', '2024-05-06 10:00 Etc/GMT+5', '2024-05-06 15:00:00+00'),
  ('timestamptz', '2024-05-06 10:00 at +02', '22007 Cannot read%'), ('date', '6 May of 12024', '22007 Cannot read%'),
  ('timestamptz', '2 days ago UTC', '22007 Cannot read%'),
  ('date', '2024-W00-1', '22008 %no week 0%'), ('date', '2024-000', '22008 %no such day%'),
  ('date', '+012024-02-30', '22008 %no such day%'),
  ('date', 'infinity', 'infinity'),
  ('date', '5874897-12-31', '5874897-12-31'), ('date', '5874898-01-01', '22008 Cannot read%out of range%'),
  ('date', '4714-11-24 BC', '4714-11-24 BC'), ('date', '4715-12-31 BC', '22008 Cannot read%out of range%'),
  ('date', 'Sunday 6 May 2024', '22007 %is a Monday%'), ('date', 'Monday 7 May 2024', '22007 %is a Tuesday%'),
  ('timestamp', '294276-12-31 10:00', '294276-12-31 10:00:00'), ('timestamp', 'epoch', '1970-01-01 00:00:00'),
  ('date', '2024-05-06 00:00+02', '22000 %zone would be lost%'),
  ('date', '2024-05-06 00:00-02', '22000 %zone would be lost%'),
  ('date', '9 hours from now', '22000 %time of day%'),
  ('timestamp', '4000 years ago', '1977-03-13 15:00:00 BC'), ('timestamp', '4001 years ago', '22008 %4000 years%')
) cases(target, typed, pattern);

SELECT casts_like(target, typed, pattern, wednesday(options::jsonb)) FROM (VALUES
  ('time', '10:00:00.1234567', '10:00:00.123457', '{"allow_loss": true}'),
  ('timetz', '2024-05-06 10:00 Europe/Oslo', '10:00:00+02', '{"allow_loss": true}'),
  ('date', '6 May BC', '22007 %no year%', '{"date_order": "dmy"}'),
  ('date', '06/05/2024', '22007 %year comes last%', '{"date_order": "ymd"}')
) cases(target, typed, pattern, options);

SELECT alike(outcome_of(format('sieve.parse_period(%L, %L)', typed, wednesday())), pattern, typed) FROM (VALUES
  ('next 4000 years', '[%6024-03-13 15:00:00+00"]'), ('next 4001 years', '22008 %4000 years%'),
  ('whenever', '22007 %write one like "last week"%'), ('this decent', '22007 %write one like "last week"%'),
  ('2 days from now', '["2024-03-15 00:00:00+00","2024-03-16 00:00:00+00")'),
  ('until 18:30', '22007 %needs its date%'), ('from 2024-03-01', '22007 %one start and one end%'),
  ('between 2024-03-01', '22007 %one start and one end%'),
  ('2024-05-01 to 15 May', '22007 %only one end has a year%'),
  ('2024-03-02 to 2024-03-01', '22008 %ends before it starts%'),
  ('2024-03-01 10:00 to 2024-03-01 10:00', '["2024-03-01 10:00:00+00","2024-03-01 10:00:00+00"]')
) cases(typed, pattern);
SELECT is(sieve.parse_period('1 May to 15 May', wednesday('{"date_order": "dmy"}')), '[2024-05-01,2024-05-16)',
  'neither end has a year');
SELECT is(sieve.cast_to_date('6th of May of 2024'), '2024-05-06', '"of" before a month and before a year');

-- A cursor holds `now` with its offset, so a later page counts from the same moment in any zone.
CREATE TABLE calls (id int PRIMARY KEY, at timestamptz);
INSERT INTO calls VALUES (1, '2024-03-13 16:00Z'), (2, '2024-03-13 14:00Z'), (3, '2024-03-13 17:00Z');
CREATE TABLE query AS SELECT jsonb_build_object('filter', test('at', 'greater', '"now"'), 'limit', 1) AS body;
UPDATE query SET body = body || jsonb_build_object(
  'after', sieve.list_records('calls', body, '{"now": "2024-03-13T15:00:00"}') -> 'next_cursor');
SET LOCAL TimeZone = 'Asia/Tokyo';
SELECT is(page('calls', body), '3', 'a cursor keeps a now that had no offset') FROM query;

SELECT * FROM finish();
ROLLBACK;
