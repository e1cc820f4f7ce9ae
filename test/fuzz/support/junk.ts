// Values that nobody means, and damage to values that somebody did.
import type { Random } from './random.js';

/** If one of these ran as SQL, it would be a syntax error or call tripwire(). */
export const SQL_TEXTS = [
  `' || public.tripwire() || '`,
  `\\' || public.tripwire() --`,
  `\\'||public.tripwire()||\\'`,
  `'); SELECT public.tripwire(); --`,
  `", public.tripwire() AS "x`,
  `$$ || public.tripwire() || $$`,
  `public.tripwire()`,
  `integer USING public.tripwire()`,
  `*/ public.tripwire() /*`,
  ...[`'`, `\\`, `"`, '%s', '%1$s %L %', '$1', '{week_start}', '{language}'],
];

const ODD_TEXTS = [
  ...['', ' ', '\n', '\u00a0', '\u202e', 'İı', 'ß', '🙂', '٣', '１２', 'e\u0301', 'x'.repeat(70), '9'.repeat(400)],
  ...['null', 'NULL', 'true', 'NaN', 'infinity', '-infinity', '-0', '1e400', '1e-400', '1e999999', '0x1F', '1,234'],
  ...['{}', '[]', '{', '(', '[', '(,)', '{{1},{2,3}}', '{NULL}', '{"a":1,"a":2}', '"\\u0000"', 'empty', '(?', 'a/b~c'],
  ...[
    '4714-11-24 BC',
    '294276-12-31 23:59:59',
    '5874897-12-31',
    '0000-00-00',
    '24:00',
    '178956970 years',
    '2147483648',
  ],
];

/** JSON.stringify would round these, so they travel as strings until `toJson`. */
const NUMBERS = ['1e400', '-1e-400', '1e39', '1e131071', '9223372036854775807', '-9223372036854775809', '1.0', '2.50'];

export const toJson = (value: unknown) => JSON.stringify(value).replace(/"#([-\de.]+)#"/g, '$1');

const KEYS = `type args value column via relation parameter parameters case_sensitive lhs rhs find bucket values literal
  and not columns preproc among expr attnum direction nulls filter order offset now scope a/b~c`.split(/\s+/);

export function createJunk({ below, pick, chance, oneOf, several }: Random) {
  const text = () => pick(pick([SQL_TEXTS, ODD_TEXTS, ODD_TEXTS]));
  const number = () => pick([0, 1, -1, 2, 0.5, 31, 32768, 2147483647, -2147483648, 1e18, `#${pick(NUMBERS)}#`]);
  const key = () => (chance(85) ? pick(KEYS) : text());

  function json(depth = 2): unknown {
    if (depth === 0 || chance(65))
      return oneOf<unknown>(text, text, number, number, key, () => pick([null, true, false]));
    const items = several(0, 3, () => json(depth - 1));
    return chance(50) ? items : Object.fromEntries(items.map((item) => [key(), item]));
  }

  /** Replaces, wraps, drops or adds one part, at any depth. */
  function damage(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || chance(12)) return chance(80) ? json() : [value];
    const entries = Object.entries(value);
    const at = below(entries.length || 1);
    if (entries.length > 0 && chance(75)) entries[at] = [entries[at]![0], damage(entries[at]![1])];
    else entries.splice(at, below(2), ...several(0, 1, (): [string, unknown] => [key(), json()]));
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }

  return { text, number, json, damage };
}
