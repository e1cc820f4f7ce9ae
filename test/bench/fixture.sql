CREATE TABLE events AS
SELECT n::bigint AS id, 'event ' || md5(n::text) AS name, (n::bigint * 7919 % 1000)::integer AS bucket,
  (n::bigint * 104729 % 10000000 / 100.0)::numeric(10, 2) AS amount, date '2015-01-01' + n % 3650 AS day,
  timestamptz '2020-01-01Z' + (n::bigint * 15485863 % 1000003) * interval '97.123 s' AS at,
  make_interval(days => n % 40, secs => n % 86400 * 0.5) AS span, n % 3 = 0 AS flag
FROM generate_series(1, 1000000) n;
ALTER TABLE events ADD PRIMARY KEY (id);
CREATE INDEX ON events (bucket);
CREATE INDEX ON events (at);

CREATE TABLE buckets AS SELECT n AS id, 'bucket ' || n AS name FROM generate_series(0, 999) n;
ALTER TABLE buckets ADD PRIMARY KEY (id);
ALTER TABLE events ADD FOREIGN KEY (bucket) REFERENCES buckets;

CREATE TABLE typed AS SELECT * FROM events WHERE id <= 200000;
CREATE TABLE texts AS
SELECT id::text, name, bucket::text, amount::text, day::text, at::text, span::text, flag::text FROM typed;
CREATE TABLE spelled AS
SELECT to_char(day, 'DD/MM/YYYY') AS day, day::text AS iso_day,
  translate(to_char(amount, 'FM999,990.00'), ',.', '.,') AS amount, amount::text AS plain_amount
FROM typed;
CREATE TABLE untidy AS
SELECT day::text AS iso_day, to_char(day, 'FMDD') || CASE extract(day FROM day) WHEN 1 THEN 'er ' ELSE ' ' END
    || ('{janv.,févr.,mars,avr.,mai,juin,juil.,août,sept.,oct.,nov.,déc.}'::text[])[extract(month FROM day)]
    || to_char(day, ' YYYY') AS french_day,
  CASE WHEN id % 5 > 1 THEN amount::text END AS plain_amount,
  CASE id % 5 WHEN 0 THEN 'NA' WHEN 1 THEN '-' ELSE amount::text END AS marked_amount
FROM typed;

-- For the queries that applications send: some 270 rows for each day.
CREATE TABLE items AS
SELECT n AS id, 'item ' || md5(n::text) AS name, (n * 7919 % 1000)::integer AS qty,
  (n * 104729 % 100000 / 100.0)::numeric(10, 2) AS price, date '2015-01-01' + (n * 31 % 3650)::integer AS day,
  timestamptz '2015-01-01Z' + n * 7927 % 315360000 * interval '1 s' AS at, n * 613 % 8640000 * interval '1 s' AS span,
  n % 3 = 0 AS ok
FROM generate_series(1::bigint, 1000000) n;
ALTER TABLE items ADD PRIMARY KEY (id);
CREATE INDEX ON items (at);
CREATE INDEX ON items (qty);
