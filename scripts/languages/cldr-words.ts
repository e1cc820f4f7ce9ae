// Turns CLDR's names and patterns into words with English meanings. translate.sql says what each meaning does.
import type { Calendar, Field, Locale, NameTable } from './cldr-files.js';
import { wordsOf, type Vocabulary } from './vocabulary.js';

const englishName = (part: Intl.DateTimeFormatOptions, month: number, day: number): string =>
  new Date(2024, month, day).toLocaleString('en', part).toLowerCase();
export const MONTHS: string[] = Array.from({ length: 12 }, (_, month) => englishName({ month: 'long' }, month, 1));
const WEEKDAYS = Array.from({ length: 7 }, (_, day) => englishName({ weekday: 'long' }, 0, day + 1));
export const UNITS: string[] = ['year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const DAYS = ['day before yesterday', 'yesterday', 'today', 'tomorrow', 'day after tomorrow'];
const DAY_PERIODS: Record<string, string> = {
  midnight: 'midnight',
  noon: 'noon',
  am: 'am',
  pm: 'pm',
  morning: 'in the morning',
  afternoon: 'in the afternoon',
  evening: 'in the evening',
  night: 'at night',
};

/** Each key with each of its names. Narrow names are single letters, which say too little. */
export function namesIn(table: NameTable): [key: string, name: string][] {
  return Object.values(table).flatMap((widths) =>
    Object.entries({ ...widths.wide }).concat(Object.entries({ ...widths.abbreviated })),
  );
}

const phraseOf = (field: Field | undefined, key: string): string =>
  typeof field?.[key] === 'string' ? field[key] : '';

/** A field in full and in short. */
const fieldsOf = ({ fields }: Locale, name: string): (Field | undefined)[] => [fields[name], fields[`${name}-short`]];

function addNames(words: Vocabulary, calendar: Calendar): void {
  for (const [month, name] of namesIn(calendar.months)) words.add(name, MONTHS[Number(month) - 1] ?? '');
  for (const [day, name] of namesIn(calendar.days)) words.add(name, WEEKDAYS.find((one) => one.startsWith(day)) ?? '');
  // "1st quarter" is read word by word, or "1 quarter ago" would begin with it.
  for (const [quarter, name] of namesIn(calendar.quarters)) if (!/^\d/.test(name)) words.add(name, `q${quarter}`);
  for (const era of ['0', '1']) words.add(calendar.eras.eraAbbr[era] ?? '', era === '0' ? 'bc' : 'ad');
  for (const [period, name] of namesIn(calendar.dayPeriods)) {
    const meaning = DAY_PERIODS[period.replace(/\d$/, '')];
    // "Morgen" and "mañana" are tomorrow, and "matin" is the morning before it is the small hours.
    const isTaken = words.of(name).some((known) => DAYS.includes(known) || known.startsWith('in the'));
    if (meaning && !isTaken && !/^[ap] ?m$/.test(wordsOf(name).join(' '))) words.add(name, meaning);
  }
}

/** The words that a date's pattern puts between its numbers, as in "d 'de' MMMM y 'г'." and "{1} 'a' 'las' {0}". */
function addLiterals(words: Vocabulary, calendar: Calendar): void {
  for (const [, literal = '', end] of calendar.dateFormats.long.matchAll(/'([^']+)'([.]?$)?/g)) {
    words.add(literal, end === undefined ? '' : 'th');
  }
  words.add(calendar['dateTimeFormats-atTime'].standard.long.replace(/[{]\d[}]/g, ''), 'at');
  words.add(/^1\P{L}?(\p{L}+) /u.exec(calendar.quarters.format?.wide?.['1'] ?? '')?.[1] ?? '', 'th');
}

/** "vor {0} Tagen" has a marker and a unit. A marker after the amount is a word that ends every unit's pattern. */
function addAmounts(words: Vocabulary, locale: Locale, tense: 'past' | 'future'): void {
  const patterns = UNITS.flatMap((unit) =>
    fieldsOf(locale, unit)
      .flatMap((field) => Object.values(field?.[`relativeTime-type-${tense}`] ?? {}))
      .filter((pattern) => /^[^+−-]*[{]0[}]/.test(pattern))
      .map((pattern) => ({
        unit,
        before: pattern.split('{0}')[0] ?? '',
        after: pattern.split('{0}')[1]?.trim() ?? '',
      })),
  );
  const lastWord = (after: string): string => after.split(/\s/).slice(1).at(-1) ?? '';
  const isMarker = (word: string): boolean =>
    word !== '' && new Set(patterns.filter(({ after }) => lastWord(after) === word).map(({ unit }) => unit)).size > 2;

  for (const { unit, before, after } of patterns) {
    const marker = isMarker(lastWord(after)) ? lastWord(after) : '';
    // Hungarian's "3 hete" says "ago" by its ending.
    if (before === '' && marker === '') continue;
    words.add(after.slice(0, after.length - marker.length), unit);
    words.add(marker, tense === 'past' ? 'ago' : 'later');
    // Danish starts "for 3 dage siden" with a word that is no past without its marker.
    words.add(before, tense === 'future' ? 'in' : marker === '' ? 'back' : '');
    if (tense === 'future') words.add(before, '');
  }
}

function addUnits(words: Vocabulary, locale: Locale): void {
  for (const unit of UNITS) {
    words.add(phraseOf(locale.fields[unit], 'displayName'), unit);
    for (const width of ['long', 'short']) {
      for (const [key, pattern] of Object.entries(locale.units[width]?.[`duration-${unit}`] ?? {})) {
        if (key.includes('unitPattern-count') && pattern.startsWith('{0}')) words.add(pattern.slice(3), unit);
      }
    }
  }
}

/** "la semaine dernière" and "la semaine prochaine" differ in their step. What they share is an article and a noun. */
function addSteps(words: Vocabulary, field: Field | undefined, noun: string): void {
  const [last = '', current = '', next = ''] = ['-1', '0', '1'].map((step) => phraseOf(field, `relative-type-${step}`));
  const shared = wordsOf(last).filter((word) => wordsOf(next).includes(word));
  // Some languages say "Monday next week" for next Monday. Those words are known already.
  if (WEEKDAYS.includes(noun) && wordsOf(last + ' ' + next).some((word) => words.of(word).includes('week'))) return;

  const unknown = shared.filter((word) => words.of(word).length === 0).sort((a, b) => b.length - a.length);
  if (!shared.some((word) => words.of(word).includes(noun)) && !words.of(shared.join(' ')).includes(noun)) {
    words.add(unknown.shift() ?? '', noun);
  }
  if (!words.of(shared.join(' ')).includes(noun)) for (const article of unknown) words.add(article, '');

  for (const [phrase, step] of Object.entries({ [last]: 'last', [current]: 'this', [next]: 'next' })) {
    const [word = '', ...more] = phrase.split(/[\s’-]/).filter((one) => !shared.includes(wordsOf(one).join(' ')));
    const isStep = more.length === 0 && word.length > 2 && wordsOf(phrase).length > 1;
    if (isStep && words.of(word).every((known) => known === step)) words.add(word, step);
    else words.add(phrase, `${step} ${noun}`);
  }
}

/** The numbers that are one word, in the forms that stand before a unit or a month. */
function addNumbers(words: Vocabulary, { numberRules }: Locale): void {
  for (const [name, rules] of Object.entries(numberRules)) {
    const kind =
      /^%spellout-(numbering|cardinal|ordinal)(-(masculine|feminine|neuter|common|reale|adjective|[nrsm]))*$/;
    if (!kind.test(name)) continue;
    const isOrdinal = name.includes('ordinal');
    for (const [number, rule] of rules) {
      const word = /^([\p{L}\u00ad]+)(\[.*\])?;$/u.exec(rule)?.[1];
      if (word && Number(number) >= 1 && Number(number) <= (isOrdinal ? 4 : 60)) {
        words.add(word, isOrdinal ? `${number}th` : number);
      }
    }
  }
}

export function addCldrWords(words: Vocabulary, locale: Locale): void {
  DAYS.forEach((day, place) => {
    words.add(phraseOf(locale.fields.day, `relative-type-${place - 2}`), day);
  });
  words.add(phraseOf(locale.fields.second, 'relative-type-0'), 'now');
  addNames(words, locale.calendar);
  addUnits(words, locale);
  addAmounts(words, locale, 'past');
  addAmounts(words, locale, 'future');
  addLiterals(words, locale.calendar);
  for (const unit of UNITS.slice(0, 4)) addSteps(words, locale.fields[unit], unit);
  for (const weekday of WEEKDAYS) addSteps(words, locale.fields[weekday.slice(0, 3)], weekday);
  addNumbers(words, locale);
}
