-- How well a text column's name promises a name for its row: the lower, the better. NULL for a secret.
CREATE OR REPLACE FUNCTION sieve_internal.rank_as_label(column_name text, table_name text)
RETURNS integer
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  -- "Last name", lastName and last_name are all last_name.
  words CONSTANT text := btrim(
    lower(regexp_replace(sieve.unaccent(column_name) COLLATE "C", '(?<=[a-z])(?=[A-Z])|[ _-]+', '_', 'g')), '_');
  joined CONSTANT text := replace(words, '_', '');
  own CONSTANT text := lower(translate(table_name, '_- ', '') COLLATE "C");
  -- "company" in company_name, to be held against a table "companies".
  stem CONSTANT text := regexp_replace(joined, '(name|title)$', '');
BEGIN
  RETURN CASE
    WHEN words ~ '(^|_)(password|passwd|pwd|secret|token|hash|salt|api_?key|private_key|ssn)(_|$)' THEN NULL
    WHEN joined = ANY ('{name,title,label,displayname,fullname,nom,nombre,nome,naam,namn,navn,nazwa,titel,titre,titulo,
      titolo,bezeichnung}'::text[]) THEN 1
    WHEN own IN (stem, stem || 's', stem || 'es', left(stem, -1) || 'ies') THEN 2
    WHEN joined = ANY ('{subject,headline,caption,username,nickname,handle,login}'::text[]) THEN 3
    WHEN joined = ANY ('{lastname,surname,familyname}'::text[]) THEN 4
    WHEN joined ~ '(name|title|label)$' THEN 5
    WHEN joined ~ 'e?mail(address)?$' THEN 6
    WHEN words ~ '(^|_)(code|sku|slug|number|no|reference|summary)$' THEN 7
    WHEN words ~ '(^|_)(id|uuid|url|uri|status|state|type|kind|currency|language|locale)$' THEN 9
    ELSE 8
  END;
END
$$;

-- The visible column that best names a row to a person: text, or else a key of one column. NULL if there is neither.
CREATE OR REPLACE FUNCTION sieve_internal.find_label_column(context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  table_name CONSTANT text := (SELECT relname FROM pg_class WHERE oid = context.rel);
  label text;
  row_key sieve_internal.term[];
BEGIN
  SELECT term.column_name INTO label
  FROM unnest(context.columns) term, sieve_internal.rank_as_label(term.column_name, table_name) rank
  WHERE term.family = 'string' AND rank IS NOT NULL
  ORDER BY
    -- A foreign key names another table's row.
    EXISTS (SELECT FROM pg_constraint WHERE conrelid = context.rel AND contype = 'f' AND conkey = ARRAY[term.attnum]),
    rank,
    NOT EXISTS (
      SELECT FROM pg_index
      WHERE indrelid = context.rel AND indisunique AND indnkeyatts = 1 AND indkey[0] = term.attnum),
    NOT term.not_null, term.attnum
  LIMIT 1;
  IF label IS NOT NULL THEN
    RETURN label;
  END IF;
  row_key := sieve_internal.find_row_key(context);
  RETURN CASE WHEN cardinality(row_key) = 1 AND sieve_internal.rank_as_label(row_key[1].column_name, table_name) > 0
    THEN row_key[1].column_name END;
END
$$;
