-- After a change with rebuild_views and follow_keys, the whole catalogue is as it was, apart from the types.
BEGIN;
SELECT no_plan();
CREATE SCHEMA shop;
SET LOCAL search_path = shop, public;

-- A row of a catalogue without the columns that a rebuild must change: ids, types, files and statistics.
CREATE FUNCTION public.lasting(stored anyelement, VARIADIC passing text[]) RETURNS jsonb LANGUAGE sql
AS $$SELECT to_jsonb(stored) - 'oid' - passing$$;

CREATE VIEW public.catalogue AS
WITH ids AS (SELECT oid FROM pg_class WHERE relnamespace = 'shop'::regnamespace),
objects(class, id, part, facts) AS (
  SELECT 'pg_class'::regclass, c.oid, 0, lasting(c, 'reltype', 'relfilenode', 'reltoastrelid', 'relpages', 'reltuples',
      'relallvisible', 'relallfrozen', 'relfrozenxid', 'relminmxid')
    || jsonb_build_object('toast', (SELECT reloptions FROM pg_class WHERE oid = c.reltoastrelid),
      'parents', ARRAY(SELECT inhparent::regclass::text FROM pg_inherits WHERE inhrelid = c.oid),
      'query', pg_get_viewdef(c.oid), 'index', pg_get_indexdef(c.oid),
      'flags', (SELECT lasting(i, 'indexrelid', 'indrelid', 'indclass', 'indexprs', 'indpred', 'indcheckxmin')
        FROM pg_index i WHERE indexrelid = c.oid))
  FROM pg_class c WHERE relnamespace = 'shop'::regnamespace
  UNION ALL
  SELECT 'pg_class', attrelid, attnum, lasting(a, 'attrelid', 'atttypid', 'attlen', 'attalign', 'attoptions')
    -- PostgreSQL's own options, such as pg_attver, differ after any rebuild.
    || jsonb_build_object('options', ARRAY(SELECT o FROM unnest(attoptions) o WHERE NOT starts_with(o, 'pg_')),
      'default', (
        SELECT regexp_replace(pg_get_expr(adbin, adrelid), $re$^'(.*)'::bigint$$re$, $re$\1$re$)
        FROM pg_attrdef WHERE (adrelid, adnum) = (attrelid, attnum)))
  FROM pg_attribute a WHERE attrelid IN (TABLE ids) AND attnum > 0
  UNION ALL
  SELECT 'pg_constraint', oid, 0, jsonb_build_array(pg_get_constraintdef(oid), conislocal, coninhcount, conparentid = 0)
  FROM pg_constraint WHERE conrelid IN (TABLE ids)
  UNION ALL
  SELECT 'pg_trigger', oid, 0, jsonb_build_array(pg_get_triggerdef(oid), tgenabled)
  FROM pg_trigger WHERE tgrelid IN (TABLE ids) AND NOT tgisinternal
  UNION ALL
  SELECT 'pg_rewrite', oid, 0, to_jsonb(pg_get_ruledef(oid)) FROM pg_rewrite WHERE ev_class IN (TABLE ids)
  UNION ALL
  SELECT 'pg_statistic_ext', oid, 0, jsonb_build_array(pg_get_statisticsobjdef(oid), stxowner, stxstattarget)
  FROM pg_statistic_ext WHERE stxrelid IN (TABLE ids)
)
SELECT pg_describe_object(class, id, part) AS object, facts, description
FROM objects LEFT JOIN pg_description ON (classoid, objoid, objsubid) = (class, id, part);

CREATE ROLE sieve_maker;
CREATE ROLE sieve_keeper;
CREATE ROLE sieve_lender;
CREATE ROLE sieve_reader;
GRANT sieve_keeper TO sieve_maker;
GRANT SELECT ON public.catalogue TO sieve_maker;
GRANT USAGE, CREATE ON SCHEMA shop TO PUBLIC;
SET LOCAL ROLE sieve_maker;

CREATE TABLE customers (id serial PRIMARY KEY, name text, boss int REFERENCES customers);
CREATE TABLE orders (year int, customer int NOT NULL DEFAULT 1 CHECK (customer > 0), note text)
  PARTITION BY LIST (year);
CREATE TABLE recent PARTITION OF orders DEFAULT;
ALTER TABLE recent ADD CONSTRAINT own_name FOREIGN KEY (customer) REFERENCES customers ON DELETE CASCADE DEFERRABLE;
ALTER TABLE orders ADD CONSTRAINT buyer FOREIGN KEY (customer) REFERENCES customers ON DELETE CASCADE DEFERRABLE;
CREATE INDEX recent_buyers ON recent (abs(customer));
CREATE INDEX ON orders (abs(customer));
ALTER INDEX recent_buyers ALTER 1 SET STATISTICS 5;
CREATE TABLE visits (customer int);
INSERT INTO visits VALUES (9);
ALTER TABLE visits ADD FOREIGN KEY (customer) REFERENCES customers MATCH FULL ON UPDATE SET NULL NOT VALID;
INSERT INTO customers (name) VALUES ('Ann');
INSERT INTO orders (year) VALUES (2024);
GRANT SELECT ON customers, orders TO sieve_keeper;

CREATE VIEW known ("the id", name) WITH (security_barrier) AS SELECT id, name FROM customers WHERE id > 0
  WITH LOCAL CHECK OPTION;
ALTER VIEW known ALTER "the id" SET DEFAULT 7, ALTER name SET DEFAULT current_user;
CREATE FUNCTION ignore() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
CREATE TRIGGER "no deletes" INSTEAD OF DELETE ON known FOR EACH ROW EXECUTE FUNCTION ignore();
CREATE MATERIALIZED VIEW totals WITH (fillfactor = 60, toast.autovacuum_enabled = off) AS
  SELECT customer, max(note) AS note FROM orders JOIN known ON "the id" = customer GROUP BY customer;
CREATE UNIQUE INDEX by_customer ON totals (customer) WITH (fillfactor = 50);
CREATE INDEX by_size ON totals (abs(customer)) WHERE note <> '';
ALTER INDEX by_size ALTER 1 SET STATISTICS 3;
CREATE STATISTICS spread ON customer, note FROM totals;
ALTER MATERIALIZED VIEW totals CLUSTER ON by_customer, ALTER note SET STORAGE external, ALTER note SET COMPRESSION pglz,
  ALTER customer SET STATISTICS 20, ALTER customer SET (n_distinct = -1);
CREATE MATERIALIZED VIEW later AS TABLE totals WITH NO DATA;
CREATE VIEW top AS SELECT customer FROM totals;
CREATE RULE "to the top" AS ON UPDATE TO known DO INSTEAD SELECT customer FROM top WHERE customer = new."the id";

COMMENT ON CONSTRAINT buyer ON orders IS 'a'; COMMENT ON CONSTRAINT own_name ON recent IS 'b';
COMMENT ON VIEW known IS 'it''s \ known'; COMMENT ON COLUMN known."the id" IS 'd'; COMMENT ON INDEX by_size IS 'e';
COMMENT ON TRIGGER "no deletes" ON known IS 'f'; COMMENT ON RULE "to the top" ON known IS 'g';
COMMENT ON MATERIALIZED VIEW totals IS 'h'; COMMENT ON STATISTICS spread IS 'i';
ALTER VIEW known OWNER TO sieve_keeper;
ALTER MATERIALIZED VIEW totals OWNER TO sieve_keeper;
GRANT SELECT, UPDATE ON known TO sieve_lender WITH GRANT OPTION;
GRANT INSERT (name), SELECT (name) ON known TO PUBLIC;
REVOKE TRUNCATE, REFERENCES ON known FROM sieve_keeper;
GRANT SELECT (customer) ON totals TO sieve_reader;
SET LOCAL ROLE sieve_lender;
GRANT SELECT, UPDATE ("the id") ON known TO sieve_reader;
SET LOCAL ROLE sieve_maker;

CREATE TEMP TABLE earlier AS TABLE public.catalogue;
SELECT is(sieve.preview_retype('orders', 'customer', 'bigint', '{"rebuild_views": true, "follow_keys": true}')
  -> 'obstacles', '[]', 'the preview sees nothing in the way');
SELECT sieve.retype_column('orders', 'customer', 'bigint', '{"rebuild_views": true, "follow_keys": true}') IS NULL;
SELECT is(current_user, 'sieve_maker', 'the caller is still itself');
SELECT bag_eq('TABLE public.catalogue', 'TABLE earlier', 'all else is as it was');
SELECT set_eq($$SELECT attrelid::regclass::text FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
    WHERE relnamespace = 'shop'::regnamespace AND relkind IN ('r', 'p', 'v', 'm') AND atttypid = 'bigint'::regtype$$,
  ARRAY['customers', 'orders', 'recent', 'visits', 'known', 'totals', 'later', 'top'], 'the types have changed');
SELECT results_eq('TABLE top', 'VALUES (1::bigint)', 'and the materialized view is filled');

ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO sieve_reader;
SELECT sieve.retype_column('customers', 'id', 'integer', '{"rebuild_views": true, "follow_keys": true}') IS NULL;
-- A list that only names the owner means the same as none.
SELECT bag_eq(format(facts, 'public.catalogue'), format(facts, 'earlier'), 'default privileges add nothing')
FROM (VALUES ($$SELECT object, CASE WHEN jsonb_typeof(facts) = 'object' THEN facts - 'relacl' END,
  coalesce(facts ->> 'relacl', to_jsonb(acldefault('r', (facts ->> 'relowner')::oid))::text) FROM %s$$)) listed(facts);

SELECT * FROM finish();
ROLLBACK;
