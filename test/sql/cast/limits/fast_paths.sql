-- Text just outside each fast path. Let in, it would be misread, or refused without its cause.
BEGIN;
SELECT no_plan();

SET LOCAL TimeZone = 'UTC';

SELECT casts_like(target, typed, pattern) FROM (VALUES
  ('smallint', '32768', '22003 %wider type%'), ('integer', '2147483648', '22003 %wider type%'),
  ('bigint', '9223372036854775808', '22003 %wider type%'), ('integer', '-', '22P02 %no digits%'),
  ('real', '8.589973e9', '22000 %would become%'), ('real', '16777217', '22000 %would become%'),
  ('jsonb', '{"a": 1,}', '22P02 %no comma may end%'),
  ('timestamp', '201--07-15 10:11:12', '22007 Cannot read%'),
  ('timestamp', '2012-07-1/ 10:11:12', '22007 Cannot read%'),
  ('timestamp', '2012-11-12T:0:11:12', '22007 Cannot read%'),
  ('timestamp', 'Tue 2012-11-12 10:11', '22007 %is a Monday%'),
  ('timestamp', '2012-11-12 10:11:61 AD', '22008 %00:00 to 24:00%'),
  ('timestamptz', 'Tue 2012-11-12 10:11Z', '22007 %is a Monday%'),
  ('timestamptz', '2012-11-12 10:11:61 UTC', '22008 %00:00 to 24:00%'),
  ('timestamptz', '2012-11-12 10:11:12.1234567 UTC', '22000 %microsecond%'),
  ('timestamptz', '2012-11-12 10:11:1++01', '22007 Cannot read%'),
  ('timestamptz', '2012-11-12 10:11:12+0:', '22007 Cannot read%'),
  ('time', '24:30', '22008 %00:00 to 24:00%'), ('time', '10:60', '22008 %00:00 to 24:00%'),
  ('time', '9:10:61', '22008 %00:00 to 24:00%'), ('time', '30:10:10', '22008 %00:00 to 24:00%'),
  ('time', '13:10 pm', '22008 %1:00 to 12:59%'), ('time', '1:60 pm', '22008 %00:00 to 24:00%'),
  ('time', '1:10:61 pm', '22008 %00:00 to 24:00%'), ('time', '12:11:1Z', '22000 %zone would be lost%'),
  ('date', '40 May 2024', '22008 %no day 40%'), ('date', 'May 40, 2024', '22008 %no day 40%'),
  ('interval', '9999999999:00:00', '22015 Cannot read%'), ('interval', ':10:11:12', '22007 Cannot read%'),
  ('interval', '1::12', '22007 Cannot read%'), ('interval', '3 days 1::12', '22007 Cannot read%'),
  ('interval', '1 day 1::12', '22007 Cannot read%'), ('interval', '3 days :0:11:12', '22007 Cannot read%'),
  ('interval', '1 day :0:11:12', '22007 Cannot read%'), ('interval', ' days 10:11:12', '22007 %no amount%'),
  ('interval', '99999999999 days 10:11:12', '22015 Cannot read%'), ('interval', ' days', '22007 %no amount%'),
  ('interval', '9999999999 days', '22015 Cannot read%'), ('interval', '1:11:12.1234567', '22000 %microsecond%'),
  ('interval', '3 days 10:11:12.1234567', '22000 %microsecond%'), ('interval', '10:11:12..5', '22007 Cannot read%'),
  ('interval', '1 day 1 day 10:11:12.5', '22007 %days twice%'), ('interval', '1:11:12.5 ago', '-01:11:12.5'),
  ('interval', '1 mon 1:60:00', '22007 Cannot read%'), ('interval', '1 mon 1:00:61', '22007 Cannot read%'),
  ('interval', '10:11:012', '22007 Cannot read%'), ('interval', '10:11:12.', '22007 Cannot read%'),
  ('interval', 'P1DT1H1M1.1234567S', '22000 %microsecond%')
) cases(target, typed, pattern);

SELECT casts_like('date', typed, pattern, jsonb_build_object('date_order', date_order)) FROM (VALUES
  ('dmy', '29/2/2023', '22008 %no day 29%'), ('dmy', '1/13/2024', '22008 %no month 13%'),
  ('dmy', '30/13/2024', '22008 %no month 13%'), ('dmy', 'Mon 1/2/2024', '22007 %is a Thursday%'),
  ('mdy', '13/1/2024', '22008 %no month 13%'), ('mdy', '13/30/2024', '22008 %no month 13%')
) cases(date_order, typed, pattern);

SELECT casts_like(target, typed, pattern, options::jsonb) FROM (VALUES
  ('integer', '1,000.5', '22000 %would become%', '{"group_separator": ","}'),
  ('bigint', '1,000.5', '22000 %would become%', '{"group_separator": ","}'),
  ('integer', '10,00', '22P02 %not grouped%', '{"group_separator": ","}'),
  ('bigint', '10,00', '22P02 %not grouped%', '{"group_separator": ","}'),
  ('integer', '3,000,000,000', '22003 %wider type%', '{"group_separator": ","}'),
  ('integer', '300000000000', '22003 %wider type%', '{"group_separator": ","}'),
  ('bigint', '9223372036854775808', '22003 %wider type%', '{"group_separator": ","}'),
  ('numeric', '1,000.5', '22P02 %not grouped%', '{"decimal_separator": ".", "group_separator": " "}'),
  ('numeric', '1^000.5', '1000.5', '{"decimal_separator": ".", "group_separator": "^"}'),
  ('numeric', '1x00.5', '22P02 Cannot read%', '{"decimal_separator": ".", "group_separator": "^"}'),
  ('numeric', '1' || repeat(',000', 80), '22P02 %300 characters%', '{"group_separator": ","}')
) cases(target, typed, pattern, options);

-- Forms and filters have shortcuts of their own.
SELECT alike(outcome_of(format($$sieve.explain_input(%L, %L) ->> 'value'$$, typed, target)), pattern,
  target || ' ' || typed)
FROM (VALUES
  ('integer', '2147483648', '22003 %wider type%'), ('bigint', '9223372036854775808', '22003 %wider type%'),
  ('timestamp', '2024-05-06', '2024-05-06T00:00:00 AD'), ('date', '2024-05-06 10:00:00', '22000 %time of day%'),
  ('timestamp', '2024-05-06 10:00:00+02', '22000 %zone would be lost%'),
  ('timestamptz', '2024-05-06 10:00:00.1234567Z', '22000 %microsecond%'),
  ('integer', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', '22P02 Cannot read%'),
  ('uuid', 'urn:uuid:a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11')
) cases(target, typed, pattern);
SELECT is(sieve.explain_input('2024-05-06 10:00:00', 'timestamptz', '{"time_zone": "Europe/Oslo"}') ->> 'value',
  '2024-05-06T10:00:00+02:00 AD', 'a moment without an offset is in time_zone');

SET LOCAL client_encoding = 'LATIN1';
SELECT is(sieve.cast_to_numeric('5' || chr(8239) || '000'), 5000::numeric,
  'a character that the client''s encoding lacks');
RESET client_encoding;

SELECT * FROM finish();
ROLLBACK;
