-- The tables that the examples in this manual use.
CREATE TABLE customers (id integer PRIMARY KEY, name text NOT NULL, email text);
CREATE TABLE orders (
  id integer PRIMARY KEY,
  customer_id integer REFERENCES customers,
  status text NOT NULL,
  total numeric NOT NULL,
  placed_at timestamptz NOT NULL,
  note text
);

INSERT INTO customers VALUES (1, 'Café Nord', 'post@nord.example'), (2, 'Harbour Books', NULL);
INSERT INTO orders VALUES
  (1, 1, 'paid', 120.50, '2024-02-15 09:30Z', NULL),
  (2, 1, 'open', 18.00, '2024-03-04 16:00Z', 'call first'),
  (3, 2, 'paid', 240.00, '2024-03-12 08:15Z', NULL);
