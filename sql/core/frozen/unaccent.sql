-- Users index this function, so its results must never change. Unicode keeps decompositions stable too.
CREATE OR REPLACE FUNCTION sieve.unaccent(value text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN octet_length(value) = length(value) THEN value ELSE
  normalize(
    replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(
      translate(
        -- Only after Latin and Greek letters, and Cyrillic е: elsewhere a mark makes another letter or sign.
        regexp_replace(normalize(value, NFD) COLLATE "C",
          $re$([A-Za-z\u00C6-\u024F\u0370-\u03FF\u0415\u0435])[\u0300-\u036F]+$re$, $re$\1$re$, 'g'),
        'ØøŁłĐđÐðĦħŦŧıĿŀ', 'OoLlDdDdHhTtiLl'),
      'ß', 'ss'), 'ẞ', 'SS'), 'Æ', 'AE'), 'æ', 'ae'), 'Œ', 'OE'), 'œ', 'oe'),
      'Þ', 'TH'), 'þ', 'th'), 'Ĳ', 'IJ'), 'ĳ', 'ij'),
    NFC) COLLATE "default"
END;

COMMENT ON FUNCTION sieve.unaccent(text) IS
$$Text without the accents on its Latin and Greek letters. It can be indexed.
Example: SELECT sieve.unaccent('Crème brûlée'); -- Creme brulee$$;
