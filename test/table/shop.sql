CREATE TYPE order_status AS ENUM ('open', 'paid');
CREATE TYPE grade AS ENUM ('classified');
CREATE TABLE regions (id integer PRIMARY KEY, name text NOT NULL, tenant integer NOT NULL);
CREATE TABLE customers (
  id integer PRIMARY KEY, tenant integer NOT NULL, region_id integer REFERENCES regions,
  name text NOT NULL, email text);
CREATE TABLE orders (
  id integer PRIMARY KEY,
  tenant integer NOT NULL,
  customer_id integer REFERENCES customers,
  replaces integer REFERENCES orders,
  status order_status NOT NULL DEFAULT 'open',
  total numeric NOT NULL DEFAULT 0,
  placed date,
  details jsonb,
  secret grade DEFAULT 'classified'
);
COMMENT ON TABLE orders IS 'What was ordered';

INSERT INTO regions VALUES (1, 'North', 1), (2, 'South', 1), (3, 'East', 2);
INSERT INTO customers VALUES (1, 1, 1, 'Ada', 'ada@a.example'), (2, 1, 2, 'Bo', NULL), (3, 2, 3, 'Cy', NULL);
INSERT INTO orders (id, tenant, customer_id, replaces, status, total, placed) VALUES
  (4, 2, 3, NULL, 'paid', 40, '2024-04-01'),
  (1, 1, 1, 4, 'paid', 10, '2024-01-01'),
  (2, 1, 2, 1, 'open', 0, '2024-02-01'),
  (3, 1, 3, 2, 'paid', 30, '2024-03-01');
