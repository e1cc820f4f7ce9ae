BEGIN;
SELECT no_plan();
SET LOCAL TimeZone = 'UTC';
SET LOCAL DateStyle = 'ISO, MDY';
SET LOCAL IntervalStyle = 'postgres';

-- Infers a column of these cells, converts it by the suggestion alone, and gives 'type: value|value' and the notes.
CREATE FUNCTION pg_temp.imported(cells text, options jsonb, OUT result text, OUT notes text) LANGUAGE plpgsql AS $$
DECLARE
  inferred jsonb;
BEGIN
  CREATE TABLE sheet AS SELECT n, v FROM unnest(string_to_array(cells, '|', 'NULL')) WITH ORDINALITY x(v, n);
  inferred := sieve.infer_column_types('sheet', options);
  PERFORM sieve.retype_columns('sheet', inferred);
  notes := (SELECT coalesce(string_agg(note, ' '), '') FROM jsonb_array_elements_text(inferred #> '{v,notes}') note);
  SELECT min(pg_typeof(v)::text) || ': ' || string_agg(coalesce(v::text, 'NULL'), '|' ORDER BY n) INTO result
  FROM sheet;
  DROP TABLE sheet;
END
$$;

-- An empty `note` means that there must be none.
SELECT ARRAY[is(result, expected, cells), CASE WHEN note = '' THEN is(notes, '', cells)
  ELSE alike(notes, '%' || note || '%', cells) END]
  AS tests
INTO TEMP outcomes
FROM (VALUES
  ('Yes|no| TRUE ', '{}'::jsonb, 'boolean: true|false|true', ''),
  ('Y|n', '{}', 'boolean: true|false', ''),
  ('t|f', '{}', 'boolean: true|false', ''),
  ('M|F', '{}', 'text: M|F', ''),
  ('Dock 4|Gate 17', '{}', 'text: Dock 4|Gate 17', ''),
  ('on|OFF', '{}', 'boolean: true|false', ''),
  ('0|1|1', '{}', 'integer: 0|1|1', ''),
  (E'14|| |NULL| 7\u00a0', '{}', 'integer: 14|NULL|NULL|NULL|7', ''),
  ('2147483647|-2147483648', '{}', 'integer: 2147483647|-2147483648', ''),
  ('1|2147483648', '{}', 'bigint: 1|2147483648', ''),
  ('9223372036854775807', '{}', 'bigint: 9223372036854775807', ''),
  ('1|9223372036854775808', '{}', 'numeric: 1|9223372036854775808', ''),
  ('+3|-2|(5)|−1', '{}', 'integer: 3|-2|-5|-1', ''),
  ('1.50|-.5|(12.50)', '{}', 'numeric: 1.50|-0.5|-12.50', ''),
  ('1.5e3|2E-2|1e2', '{}', 'numeric: 1500|0.02|100', ''),
  ('1.234|7,5', '{}', 'numeric: 1234|7.5', ''),
  ('1,234|7.5', '{}', 'numeric: 1234|7.5', ''),
  ('1,234|1,234,567', '{}', 'integer: 1234|1234567', ''),
  ('1.234|1.234.567', '{}', 'integer: 1234|1234567', ''),
  ('1,00,000.5', '{}', 'numeric: 100000.5', ''),
  (E'1 234,5|1\u202f000', '{}', 'numeric: 1234.5|1000', ''),
  ('1''234.50', '{}', 'numeric: 1234.50', ''),
  ('0,123|1,234', '{}', 'numeric: 0.123|1.234', ''),
  ('1.234|12.500', '{}', 'numeric: 1.234|12.500', 'decimal_separator'),
  ('1.234', '{"decimal_separator": ","}', 'integer: 1234', ''),
  ('1,234', '{"decimal_separator": ","}', 'numeric: 1.234', ''),
  ('1,234', '{"group_separator": ","}', 'integer: 1234', ''),
  ('1_000', '{"group_separator": "_"}', 'integer: 1000', ''),
  ('2.6|3', '{"allow_loss": true}', 'numeric: 2.6|3', ''),
  ('$1,200.50|$7|-$3|($4.00)|8', '{}', 'sieve.decimal_money: 1200.50|7|-3|-4.00|8', 'in $'),
  ('12,50 €|1.200 €', '{}', 'sieve.decimal_money: 12.50|1200', 'in €'),
  ('CHF 1''200.50', '{}', 'sieve.decimal_money: 1200.50', 'in CHF'),
  ('R$ 5,50', '{}', 'sieve.decimal_money: 5.50', 'in R$'),
  ('CAD 5', '{"currency": "CAD"}', 'sieve.decimal_money: 5', 'in CAD'),
  ('2021-03-04|2021/3/5|2021-03-06 AD', '{}', 'date: 2021-03-04|2021-03-05|2021-03-06', ''),
  ('06-04-2031|23-04-2031', '{}', 'date: 2031-04-06|2031-04-23', ''),
  ('6/4/2031|4/23/2031|2031-01-02', '{}', 'date: 2031-06-04|2031-04-23|2031-01-02', ''),
  ('03.04.2021', '{"date_order": "dmy"}', 'date: 2021-04-03', ''),
  ('01/01/2020|5/5/2020', '{}', 'date: 2020-01-01|2020-05-05', ''),
  ('6 Aug, 1870|March 3rd, 2021|06-Aug-2021|Fri, 6 Aug 2021', '{}',
    'date: 1870-08-06|2021-03-03|2021-08-06|2021-08-06', ''),
  ('25/12/21|01/02/22', '{}', 'date: 2021-12-25|2022-02-01', 'Two-digit'),
  ('06-Aug-21', '{}', 'date: 2021-08-06', 'Two-digit'),
  ('12/30/69', '{"two_digit_year_max": 2029}', 'date: 1969-12-30', '1930 to 2029'),
  ('99-12-25', '{}', 'date: 1999-12-25', 'ymd'),
  ('2021-03-04T10:00:00.5', '{}', 'timestamp without time zone: 2021-03-04 10:00:00.5', ''),
  ('2021-03-04|2021-03-04 10:00', '{}', 'timestamp without time zone: 2021-03-04 00:00:00|2021-03-04 10:00:00',
    'midnight'),
  ('3/14/2021 6:30 PM', '{}', 'timestamp without time zone: 2021-03-14 18:30:00', ''),
  ('2021-03-04T10:00Z|2021-03-04 10:00 +0200', '{}',
    'timestamp with time zone: 2021-03-04 10:00:00+00|2021-03-04 08:00:00+00', ''),
  ('2021-03-04T10:00Z|2021-03-04 10:00', '{"time_zone": "Asia/Tokyo"}',
    'timestamp with time zone: 2021-03-04 10:00:00+00|2021-03-04 01:00:00+00', 'Asia/Tokyo'),
  ('12:30|6 pm|7:05:01.25|24:00', '{}', 'time without time zone: 12:30:00|18:00:00|07:05:01.25|24:00:00', ''),
  ('12:30:00|25:30:00', '{}', 'interval: 12:30:00|25:30:00', ''),
  ('1h 30m|2h|45m', '{}', 'interval: 01:30:00|02:00:00|00:45:00', ''),
  ('2h|45m', '{}', 'text: 2h|45m', ''),
  ('x|y|y|y|y', '{}', 'text: x|y|y|y|y', ''),
  ('Thu Mar  4 10:00:00 2021', '{}', 'timestamp without time zone: 2021-03-04 10:00:00', ''),
  ('Thu Mar 04 10:00:00 +0100 2021', '{}', 'timestamp with time zone: 2021-03-04 09:00:00+00', ''),
  ('20210304T100000Z', '{}', 'timestamp with time zone: 2021-03-04 10:00:00+00', ''),
  ('2021-03-04 10:00:00,123', '{}', 'timestamp without time zone: 2021-03-04 10:00:00.123', ''),
  ('04MAR2021', '{}', 'date: 2021-03-04', ''),
  ('3 days|1 hour and 5 minutes|P1Y2M|1h 30m', '{}', 'interval: 3 days|01:05:00|1 year 2 mons|01:30:00', ''),
  ('A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11', '{}', 'uuid: a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', ''),
  (' ana@example.org ', '{}', 'sieve.email: ana@example.org', ''),
  ('https://example.org/a?b|mailto:a@b.org', '{}', 'sieve.uri: https://example.org/a?b|mailto:a@b.org', ''),
  ('{"a": 1}|[1]', '{}', 'jsonb: {"a": 1}|[1]', ''),
  ('1er mai 2024|9 DÉC. 2024', '{}', 'date: 2024-05-01|2024-12-09', 'language fr'),
  ('Montag, 7. April 2031', '{}', 'date: 2031-04-07', 'language de'),
  ('4 de marzo de 2031, 9:05', '{}', 'timestamp without time zone: 2031-03-04 09:05:00', 'language es'),
  ('4 marca 2031 r.', '{"language": "pl"}', 'date: 2031-03-04', ''),
  ('15-janv-23', '{}', 'date: 2023-01-15', 'Two-digit'),
  (repeat('3 April 2031|', 45) || '3 Mai 2031', '{}',
    'date: ' || repeat('2031-04-03|', 45) || '2031-05-03', 'language'),
  ('2021.03.04.|2021. 3. 5.', '{}', 'date: 2021-03-04|2021-03-05', ''),
  ('24.03.2021 9.05', '{}', 'timestamp without time zone: 2021-03-24 09:05:00', ''),
  ('Mar 4, 2021 @ 10:00:00.5|2021-03-04T11', '{}',
    'timestamp without time zone: 2021-03-04 10:00:00.5|2021-03-04 11:00:00', ''),
  ('20210304_100000', '{}', 'timestamp without time zone: 2021-03-04 10:00:00', ''),
  ('Thu, 4 Mar 2021 10:00:00 -0500 (EST)|2021-03-04 10:00 PT', '{}',
    'timestamp with time zone: 2021-03-04 15:00:00+00|2021-03-04 18:00:00+00', ''),
  ('2021-03-04 10:00 IST', '{"time_zone": "Asia/Kolkata"}', 'timestamp with time zone: 2021-03-04 04:30:00+00', 'Asia'),
  ('2021-03-04+01:00', '{}', 'timestamp with time zone: 2021-03-03 23:00:00+00', 'first moment'),
  ('10:00:00.123456789', '{"allow_loss": true}', 'time without time zone: 10:00:00.123457', 'rounded'),
  ('3:45|12:10', '{}', 'time without time zone: 03:45:00|12:10:00', 'minutes and seconds'),
  ('3:45|09:10', '{}', 'time without time zone: 03:45:00|09:10:00', ''),
  ('0|3 days', '{}', 'interval: 00:00:00|3 days', ''), ('NO|YES', '{}', 'boolean: false|true', ''),
  ('- €2.50|+ €1.00|€3.00-', '{}', 'sieve.decimal_money: -2.50|1.00|-3.00', 'in €'),
  ('- 2.50|3.00-', '{}', 'numeric: -2.50|-3.00', ''),
  ('12,5 %|0', '{"percent": "fraction"}', 'numeric: 0.125|0', 'fractions'),
  ('1| -99 |n/a', '{"null_values": ["-99", "n/a"]}', 'integer: 1|NULL|NULL', ''),
  ('a|n/a', '{"null_values": ["n/a"]}', 'text: a|n/a', ''),
  ('45292', '{"epoch_unit": "spreadsheet"}', 'integer: 45292', '')
) cases(cells, options, expected, note), pg_temp.imported(cells, options);
SELECT unnest(tests) FROM outcomes;

SELECT is(result || CASE WHEN strpos(notes, note) = 0 THEN ', with notes: ' || notes ELSE '' END, 'text: '
  || cells, cells)
FROM (VALUES
  ('NULL| ', 'no values'), ('00731|52008', '"00731"'), ('007', 'codes'), ('+4915112345', 'codes'), ('+44|+49', 'codes'),
  ('555-1234', ''), ('(555) 123-4567', ''), ('612 345 678', ''), ('555.123.4567', ''), ('123-45-6789', ''),
  ('1.2.3|1.10.12', ''), ('1.2|1.2.3', '"1.2.3"'), ('192.168.100.200', ''), ('10.0.0.1', ''),
  ('12%|7.5%', 'percentages'),
  ('0x1F', ''), ('1_000', ''), ('1e5|12E3', ''), ('1.|2.', ''), ('1,2,3', ''), ('١٢٣', ''), ('Dock 4|Gate 17', ''),
  ('TOP 10|PHP 7', ''), ('1|2|N/A', 'Would be integer but for "N/A"'), ('1.5|2.5|NaN|Infinity', '"NaN"'),
  ('1,234|2,500', 'decimal_separator'), ('1,234|1.234', 'decimal_separator'), ('1.5|2.5|7,5', '"7,5"'),
  ('$1,200', 'decimal_separator'), ('€1.200', 'decimal_separator'), ('$5|$6|€7', 'one currency'),
  ('F|F', 'both'), ('ON', 'both'), ('M|F', ''), ('yes|no|maybe', '"maybe"'), ('true|1', '"1"'),
  ('03/04/2021|05/06/2021', 'date_order'), ('13/04/2021|04/13/2021', 'one date order'), ('21-03-25', 'date_order'),
  ('2021-02-28|2021-02-30', '"2021-02-30"'), ('2020-01-01|0000-00-00', '"0000-00-00"'), ('May|June', ''),
  ('March 2021', ''), ('7/8|1/2', ''), ('2021-03', ''), ('yesterday|2020-01-01', '"yesterday"'),
  ('2021-03-04T10:00Z|2021-03-04 10:00', 'time_zone'), ('2021-03-04 10:00 CST', ''),
  ('2021-03-04 10:00:00.1234567', ''),
  ('12:00+02|13:00-05', 'offset'), ('12:30|25:30', '"25:30"'), ('16:9', ''), ('5m|3d', ''), ('2 days ago', ''),
  ('P1', ''),
  ('1,5 hours', ''), ('d41d8cd98f00b204e9800998ecf8427e', ''), ('react@18.2', ''), ('Note:this', ''), (E'C:\\dir', ''),
  ('www.example.org', ''), ('[draft]', '"[draft]"'), ('{"a": 1, "a": 2}', 'repeats a key'), ('"quoted"|null', ''),
  ('12%', 'Set percent'), ('NA|NA|-|7', 'null_values'), ('2021-03-04|0000-01-01', 'null_values'), ('0000/01/01', ''),
  ('NO|NO', 'both'), ('3/14/2021|3/15/20211|3/16/2021', 'four digits'), ('2021-03-04 10:00 IST', 'time_zone'),
  ('2021-03-04T10:00:00.123456789Z', 'microsecond. Set allow_loss'), ('3 apples 2031', 'language'),
  ('3 janvier 2031|4 März 2031', 'language'), ('- 5|- 6', '')
) cases(cells, note), pg_temp.imported(cells, '{}');

SELECT * FROM finish();
ROLLBACK;
