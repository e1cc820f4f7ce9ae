BEGIN;
SELECT no_plan();

CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
CREATE TEMP TABLE links (id int PRIMARY KEY, site text, mail text, part text COLLATE caseless);
INSERT INTO links VALUES (1, 'https://example.org', 'a@example.org', 'AMPLE'), (2, 'https://x.org', 'a@x.org', 'y');

SELECT is(ids('links', fn(id, col(name), col('part'))), '1', id || ' looks for text of a nondeterministic collation')
FROM (VALUES ('uri_authority_contains', 'site'), ('email_domain_contains', 'mail')) searches(id, name);

SELECT * FROM finish();
ROLLBACK;
