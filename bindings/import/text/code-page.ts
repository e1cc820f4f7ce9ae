// chardet needs far more text than a few accented names, so Latin code pages are told apart by their alphabets.
import chardet from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = ['àâæçéèêëîïôœùûü', 'äöüßé', 'áéíñóúüºª', 'áâãàçéêíóôõúºª', 'æøåé', 'åäöéšž', 'àèéìòóù'];
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž', 'äöüß'];

/** With the accented letters of each language that they serve. The more common page comes first, and wins a tie. */
const LATIN_PAGES: [encoding: string, alphabets: string[]][] = [
  ['windows-1252', WESTERN],
  ['windows-1254', ['âçğıöşü']],
  ['windows-1250', CENTRAL],
  // Icelandic has the same bytes as Turkish, and is rarer.
  ['windows-1252', [...WESTERN, 'áðéíóúýþæö']],
  ['windows-1257', ['ąčęėįšųūž', 'āčēģīķļņšūž']],
  ['iso-8859-2', CENTRAL],
  ['macintosh', WESTERN],
  ['cp850', WESTERN],
];

const OTHER_SCRIPTS: Record<string, RegExp> = {
  'windows-1251': /\p{Script=Cyrillic}/u,
  'koi8-r': /\p{Script=Cyrillic}/u,
  'windows-1253': /\p{Script=Greek}/u,
  'windows-1255': /\p{Script=Hebrew}/u,
  'windows-1256': /\p{Script=Arabic}/u,
  shift_jis: /[\p{Script=Han}\p{scx=Hiragana}\p{scx=Katakana}]/u,
  'euc-jp': /[\p{Script=Han}\p{scx=Hiragana}\p{scx=Katakana}]/u,
  gb18030: /\p{Script=Han}/u,
  big5: /\p{Script=Han}/u,
  'euc-kr': /\p{Script=Hangul}/u,
};

/**
 * The bytes, in hex, of the characters in everyday use. These pages read much of each other's text, but mostly as rare
 * characters. The page with the fewest comes first, since a text is the least likely to fit it by chance.
 */
const EVERYDAY_BYTES: Record<string, RegExp> = {
  'euc-kr': /^(b.|c[0-8])[a-f].$/,
  gb18030: /^([bc].|d[0-7])[a-f].$/,
  'euc-jp': /^(a[145]|[bc].)[a-f].$/,
  shift_jis: /^(8[1-389a-f]|9[0-8])..$/,
  big5: /^(a[4-9a-f]|b.|c[0-6])..$/,
};

/** Signs are at home beside a word or a number, and apostrophes and dashes also inside a word. */
const USUAL_SIGNS = /^[€£¥§©®°±×µ¿¡«“„‘•·…½¼¾]+|[€£¥¢©®°™²³»”“‘…]+$|[’´–—\u00a0]/g;

const WORD = /[A-Za-z\P{ASCII}]+/gu;

function listOddWords(text: string): string[] {
  return [...new Set(text.match(WORD))].filter((word) => /\P{ASCII}/u.test(word)).slice(0, 2000);
}

function isLatinWord(word: string, alphabets: string[]): boolean {
  const letters = word.replace(USUAL_SIGNS, '').replaceAll('İ', 'I');
  const accented = letters.toLowerCase().match(/\P{ASCII}/gu) ?? [];
  if (/\p{Ll}(?=\P{ASCII})\p{Lu}|^\p{Ll}(?<=\P{ASCII})\p{Lu}|\P{ASCII}{4}/u.test(letters)) return false;
  if (accented.length > 1 && accented.length === letters.length) return false;
  return alphabets.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
}

/** The share of the words beyond ASCII that make sense in this encoding. */
function rate(sample: Buffer, encoding: string, makesSense: (word: string) => boolean): number {
  const words = listOddWords(iconv.decode(sample, encoding));
  return words.filter(makesSense).length / (words.length || 1);
}

function isInScript(word: string, encoding: string): boolean {
  const letters = word.match(/\p{L}/gu) ?? [];
  if (letters.length === 0 || /\p{So}|\p{Ll}\p{Lu}/u.test(word)) return false;
  return letters.every((letter) => OTHER_SCRIPTS[encoding]?.test(letter));
}

function isEverydayWord(word: string, encoding: string): boolean {
  if (!isInScript(word, encoding)) return false;
  const everyday = EVERYDAY_BYTES[encoding];
  // In an alphabet, a word has only letters and their marks, and perhaps Arabic punctuation after them.
  if (!everyday) return /^\p{L}[\p{L}\p{M}]*[\u060c\u061b\u061f]?$/u.test(word.replace(USUAL_SIGNS, ''));
  return (word.match(/\p{L}/gu) ?? []).every((letter) => everyday.test(iconv.encode(letter, encoding).toString('hex')));
}

function guessOtherScript(sample: Buffer): string | undefined {
  const runs = sample.toString('latin1').match(/(?:[\x80-\xff][\x40-\x7e]?)+/g) ?? [];
  const matches = chardet.analyse(Buffer.from(runs.join(' '), 'latin1'));
  const listAbove = (least: number): string[] =>
    matches
      .filter(({ confidence }) => confidence > least)
      .map(({ name }) =>
        name.toLowerCase().replace('iso-8859-7', 'windows-1253').replace('iso-8859-8', 'windows-1255'),
      );
  // chardet gives 10 to every multi-byte encoding that a short text merely does not break.
  const candidates = [...listAbove(10), 'windows-1251', ...Object.keys(EVERYDAY_BYTES), ...listAbove(0)];
  const findBy = (makesSense: typeof isInScript): string | undefined =>
    [...new Set(candidates)].find((encoding) => rate(sample, encoding, (word) => makesSense(word, encoding)) >= 0.7);
  return findBy(isEverydayWord) ?? findBy(isInScript);
}

/** The code page in which text that is not Unicode makes the most sense, or none if it makes little in any. */
export function guessCodePage(sample: Buffer): string | undefined {
  let best = { encoding: '', share: 0 };
  for (const [encoding, alphabets] of LATIN_PAGES) {
    const share = rate(sample, encoding, (word) => isLatinWord(word, alphabets));
    if (share > best.share) best = { encoding, share };
  }
  if (best.share >= 0.9) return best.encoding;
  return guessOtherScript(sample) ?? (best.share >= 0.6 ? best.encoding : undefined);
}

/** The other code pages that a few words fit as well as the guessed one. More words leave little to chance. */
export function listRivals(sample: Buffer, guessed: string): string[] {
  if (!(guessed in EVERYDAY_BYTES) || listOddWords(iconv.decode(sample, guessed)).length > 20) return [];
  return Object.keys(EVERYDAY_BYTES).filter(
    (encoding) => encoding !== guessed && rate(sample, encoding, (word) => isEverydayWord(word, encoding)) === 1,
  );
}

/** A few words by which a person can tell whether the guess is right. */
export function showOddWords(sample: Buffer, encoding: string): string[] {
  return listOddWords(iconv.decode(sample, encoding)).slice(0, 3);
}
