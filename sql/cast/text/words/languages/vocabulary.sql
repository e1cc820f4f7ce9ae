-- Written by `make languages`; do not edit.
-- A language's letters with their plain forms, its months and its words; NULL for English. Each is a function of its
-- own in PL/pgSQL, so that a connection loads only those that it uses.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary(language text)
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  CASE language
    WHEN 'de' THEN RETURN sieve_internal.vocabulary_de();
    WHEN 'es' THEN RETURN sieve_internal.vocabulary_es();
    WHEN 'fr' THEN RETURN sieve_internal.vocabulary_fr();
    WHEN 'it' THEN RETURN sieve_internal.vocabulary_it();
    WHEN 'nl' THEN RETURN sieve_internal.vocabulary_nl();
    WHEN 'pl' THEN RETURN sieve_internal.vocabulary_pl();
    WHEN 'pt' THEN RETURN sieve_internal.vocabulary_pt();
    WHEN 'sv' THEN RETURN sieve_internal.vocabulary_sv();
    WHEN 'cs' THEN RETURN sieve_internal.vocabulary_cs();
    WHEN 'da' THEN RETURN sieve_internal.vocabulary_da();
    WHEN 'el' THEN RETURN sieve_internal.vocabulary_el();
    WHEN 'fi' THEN RETURN sieve_internal.vocabulary_fi();
    WHEN 'hu' THEN RETURN sieve_internal.vocabulary_hu();
    WHEN 'id' THEN RETURN sieve_internal.vocabulary_id();
    WHEN 'nb' THEN RETURN sieve_internal.vocabulary_nb();
    WHEN 'ro' THEN RETURN sieve_internal.vocabulary_ro();
    WHEN 'ru' THEN RETURN sieve_internal.vocabulary_ru();
    WHEN 'tr' THEN RETURN sieve_internal.vocabulary_tr();
    WHEN 'uk' THEN RETURN sieve_internal.vocabulary_uk();
    ELSE RETURN NULL;
  END CASE;
END
$$;
