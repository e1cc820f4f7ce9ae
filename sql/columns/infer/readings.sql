-- A reading is one way to take a column of text. Every value must match its `pattern` (in any case) and convert to its
-- `type` with its `options`, and each of `needs` must match some value. `choice` is the date order or decimal
-- separator that it stands for. With `sure`, a short value that matches is known to convert. `shortcut` names a test
-- in canonical_spellings.sql that accepts the commonest spelling for less than the pattern costs.
CREATE OR REPLACE FUNCTION sieve_internal.make_reading(
  type_name text, pattern text, options jsonb DEFAULT '{}', needs text[] DEFAULT '{}', choice text DEFAULT NULL,
  sure boolean DEFAULT false, shortcut text DEFAULT NULL, note text DEFAULT NULL)
RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
RETURN jsonb_build_object('type', type_name, 'pattern', pattern, 'options', options, 'needs', needs, 'choice', choice,
  'sure', sure, 'shortcut', shortcut, 'note', note);

CREATE OR REPLACE FUNCTION sieve_internal.cell_padding()
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN E' \t\r\n\u00a0';

-- The pattern of a whole cell, which may be padded or blank.
CREATE OR REPLACE FUNCTION sieve_internal.cell_pattern(pattern text)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '^[' || sieve_internal.cell_padding() || ']*(?:(?:' || pattern
  || ')[' || sieve_internal.cell_padding() || ']*)?$';

CREATE OR REPLACE FUNCTION sieve_internal.all_match(sample text[], pattern text)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  whole_cell CONSTANT text := sieve_internal.cell_pattern(pattern);
  cell text;
BEGIN
  FOREACH cell IN ARRAY sample LOOP
    IF cell COLLATE "C" !~* whole_cell THEN
      RETURN false;
    END IF;
  END LOOP;
  RETURN true;
END
$$;

-- The families of readings, in the order tried. A `gate` is a loose pattern that saves trying each reading.
-- A value that matches `depends`, and not `unless`, has a meaning that hangs on the family's `option`.
-- One that matches `settles` can be read in only one way.
-- `doubt` is the note for a column that fits no reading, but matches `resembles` or else the gate in more than
-- three values out of four, or in its `share` of them.
CREATE OR REPLACE FUNCTION sieve_internal.reading_families()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN $json$[
  {"name": "boolean", "gate": "true|false|yes|no|on|off|[tfyn]", "share": 1,
    "doubt": "T, F, Y, N, NO, on and off are read as booleans only where both answers occur."},
  {"name": "number", "gate": "[^0-9a-z]{0,3}[0-9][^a-z:/]*(?:e[-+]?[0-9]+)?",
    "option": "decimal_separator", "depends": "[.,][0-9]", "settles": "[0-9][.,][0-9][0-9]?(?![0-9])",
    "doubt": "These look like codes or versions, or follow no one number format."},
  {"name": "money", "gate": "[^0-9]{0,14}[0-9][^a-z:/]*(?:[a-z][^0-9 ]{0,11})?",
    "resembles": "[^ ]{0,3}[$£¥€￥₹] ?[-0-9(].*|[^a-z]*[0-9].?[a-z]{0,2}[$£¥€][a-z]{0,2}[)]?",
    "doubt": "These may be amounts, but follow no one currency and number format. The option currency can name one.",
    "option": "decimal_separator", "depends": "[.,][0-9]", "settles": "[0-9][.,][0-9][0-9]?(?![0-9])"},
  {"name": "date", "gate": "(?:[^0-9 ]+ +){0,3}[0-9]+[^0-9:].*[0-9].*|[0-9]{4}:.* .*|[0-9]{14}z",
    "resembles": "(?:[0-9]{1,2}[.]? (?:de )?[^0-9 ]+ (?:de )?[0-9]{4}|[0-9]{4}[^0-9]+[0-9]+[^0-9]+[0-9]).*|[0-9/]+/.*",
    "doubt": "These may be dates, but lack a part, or need the option time_zone for a zone or language for a month.",
    "option": "date_order", "depends": "^[^0-9a-z]*[0-9]{1,2}[-/.][0-9]",
    "unless": "^[^0-9]*0?([1-9][0-9]?)[-/.]0?\\1[-/.][0-9]{4}"},
  {"name": "time", "gate": "[0-9]+(?::[0-9]|.?[ap][.]?m).*",
    "doubt": "These are no plain times: an offset needs a date, and 25:30 may be hours or minutes."},
  {"name": "interval", "gate": "-?p[-0-9t].*|[-+]?[0-9].*"},
  {"name": "uuid", "gate": "[0-9a-f]+-[0-9a-f-]+"},
  {"name": "email", "gate": ".+@.+"},
  {"name": "uri", "gate": "[a-z][a-z0-9+.-]+:.+"},
  {"name": "json", "gate": "[[{].*"}
]$json$::jsonb;

CREATE OR REPLACE FUNCTION sieve_internal.list_readings(family text, sample text[], options jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  label CONSTANT text := '[a-z0-9](?:[a-z0-9-]*[a-z0-9])?';
BEGIN
  CASE family
    WHEN 'boolean' THEN
      -- A column of F, ON or NO alone is more likely a sex, a province or Norway. (?c) makes case count.
      RETURN ARRAY[
        sieve_internal.make_reading('boolean', 'true|false|yes|no',
          needs => '{(?c)[a-zTFY]}', sure => true, shortcut => 'boolean'),
        sieve_internal.make_reading('boolean', 'true|false|yes|no|[yn]', needs => '{y|true,n|false}'),
        sieve_internal.make_reading('boolean', 'true|false|[tf]', needs => '{t,f}'),
        sieve_internal.make_reading('boolean', 'on|off', needs => '{on,off}')];
    WHEN 'number' THEN
      RETURN sieve_internal.number_readings(options) || sieve_internal.percentage_readings(options);
    WHEN 'money' THEN
      RETURN sieve_internal.money_readings(sample, options);
    WHEN 'date' THEN
      RETURN sieve_internal.moment_readings(sample, options);
    WHEN 'time' THEN
      RETURN sieve_internal.with_rounding_readings(ARRAY[sieve_internal.make_reading('time without time zone',
        sieve_internal.clock_pattern() || '|24:00(?::00)?', shortcut => 'time')], options);
    WHEN 'interval' THEN
      RETURN sieve_internal.interval_readings();
    WHEN 'uuid' THEN
      RETURN ARRAY[sieve_internal.make_reading('uuid',
        '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}', sure => true, shortcut => 'uuid')];
    WHEN 'email' THEN
      -- The domain needs a name after a dot, or "react@18.2" would pass.
      RETURN ARRAY[sieve_internal.make_reading('sieve.email',
        format('[a-z0-9.!#$%%&''*+=?^_`{|}~-]+@(?:%s[.])+(?:[a-z][a-z]+|xn--%1$s)', label), sure => true)];
    WHEN 'uri' THEN
      -- By RFC 3986 alone, "Note:this" and "C:\dir" would pass.
      RETURN ARRAY[sieve_internal.make_reading('sieve.uri',
        '(?:[a-z][a-z0-9+.-]+://|mailto:|urn:|tel:[+]|data:[a-z]+/)[^[:space:]<>"]+', shortcut => 'uri')];
    ELSE
      RETURN ARRAY[sieve_internal.make_reading('jsonb', '[[].*[]]|[{].*[}]', shortcut => 'json')];
  END CASE;
END
$$;
