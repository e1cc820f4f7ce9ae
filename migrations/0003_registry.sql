-- Up Migration
-- Functions and types are kept by name: OIDs do not survive a dump, and reg* columns block pg_upgrade.
CREATE TABLE sieve_internal.registered_functions (
  id pg_catalog.text PRIMARY KEY,
  signature pg_catalog.text NOT NULL,
  spec pg_catalog.jsonb NOT NULL
);

CREATE TABLE sieve_internal.registered_ui_types (
  identifier pg_catalog.text PRIMARY KEY,
  spec pg_catalog.jsonb NOT NULL
);

GRANT SELECT ON sieve_internal.registered_functions, sieve_internal.registered_ui_types TO PUBLIC;
