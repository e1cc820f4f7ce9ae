BEGIN;
SELECT no_plan();

CREATE EXTENSION citext;
CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
CREATE COLLATION plain_letters (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
CREATE TEMP TABLE links (id int PRIMARY KEY, site text, mail text, part text COLLATE caseless);
INSERT INTO links VALUES (1, 'https://example.org', 'a@example.org', 'AMPLE'), (2, 'https://x.org', 'a@x.org', 'y');

SELECT is(ids('links', fn(id, col(name), col('part'))), '1', id || ' looks for text of a nondeterministic collation')
FROM (VALUES ('uri_authority_contains', 'site'), ('email_domain_contains', 'mail')) searches(id, name);

CREATE DOMAIN handle AS citext;
CREATE TEMP TABLE names (
  id int PRIMARY KEY, blind citext, over_blind handle, folded text COLLATE caseless, bare text COLLATE plain_letters,
  turkish text COLLATE "tr-x-icu");
INSERT INTO names VALUES (1, 'Olé Bay', 'Olé Bay', 'Olé Bay', 'Olé Bay', 'IĞDIR'), (2, 'Zed', 'Zed', 'Zed', 'Zed', 'İZMİR');

SELECT is(ids('names', fn(test, fn(transform, col(name)), lit(to_jsonb(wanted)))), '1',
  format('%s of %s of %s ignores case', test, transform, name))
FROM unnest('{blind,over_blind,folded,bare}'::text[]) name,
  (VALUES ('unaccent', 'oLE bAY'), ('trim', 'oLé bAY'), ('to_uppercase', 'olé bay'), ('to_lowercase', 'OLé BAY'),
    ('first_word', 'oLé'), ('first_letter', 'o'), ('coalesce', 'oLé bAY'), ('to_text', 'oLé bAY'),
    ('concat', 'oLé bAY')) transforms(transform, wanted),
  unnest('{equal,contains,starts_with,ends_with,like,matches}'::text[]) test;
SELECT is(ids('names', filter), '1', format('%s on %s ignores case', label, name))
FROM unnest('{blind,over_blind,folded}'::text[]) name, LATERAL (VALUES
  ('a computed constant', fn('equal', col(name), fn('trim', lit('" oLé bAY"')))),
  ('a constant on the left', fn('equal', fn('trim', lit('" oLé bAY"')), col(name))),
  ('a list', fn('in', fn('trim', col(name)), lit('["oLé bAY"]'))),
  ('a list of computed constants', fn('in', col(name), fn('list', fn('trim', lit('" oLé bAY"'))))),
  ('coalesce with computed text', fn('equal', fn('coalesce', col(name), fn('trim', lit('"x"'))), lit('"oLé bAY"'))),
  ('being looked for in a literal', fn('contains', lit('"at oLé bAY"'), col(name)))) filters(label, filter);
SELECT is(ids('names', fn(test, col('turkish'), fn('first_letter', col('folded')))), want,
  test || ': text of a nondeterministic collation is looked for by the collation of the value')
FROM (VALUES ('contains', '2'), ('starts_with', ''), ('matches', '2'), ('contains_case_insensitive', '2'))
  tests(test, want);
ALTER TABLE names ADD initial "char" DEFAULT 'z';
SELECT is(ids('names', fn('starts_with', col('folded'), col('initial'))), '2', 'beside a type that has no collation');
SELECT is(ids('names', fn('contains', col('initial'), fn('first_letter', col('folded')))), '2', 'on either side');
SELECT is(ids('names', fn('contains', col('id'), col('folded'))), '42804 type_mismatch /filter', 'but not in a number');
SELECT is(ids('names', test('folded', 'contains', '"ole"')), '', 'a collation that knows accents keeps them');
SELECT is(ids('names', test('folded', 'contains', '"OLÉ"')), '1', 'and knows the case of every letter');
SELECT is(ids('names', test('bare', 'contains', '"OLE"')), '1', 'one that ignores them ignores them in a search');

SELECT is(ids('names', filter), want, label) FROM (VALUES
  ('both sides lower-cased', fn('equal', fn('to_lowercase', col('turkish')), fn('to_lowercase', lit('"IĞDIR"'))), '1'),
  ('a literal upper-cased', fn('equal', col('turkish'), fn('to_uppercase', lit('"izmir"'))), '2'),
  ('deep in a constant', fn('starts_with', col('turkish'), fn('trim', fn('to_uppercase', lit('" izm"')))), '2'),
  ('in a list', fn('in', col('turkish'), fn('list', fn('to_uppercase', lit('"izmir"')))), '2'),
  ('after another function', fn('equal', fn('to_lowercase', fn('first_word', col('turkish'))), lit('"ığdır"')), '1')
) cases(label, filter, want);

SELECT * FROM finish();
ROLLBACK;
