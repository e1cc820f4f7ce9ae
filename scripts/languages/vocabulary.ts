/** Letters that Unicode does not decompose, but that people type without their stroke. */
const PLAIN_LETTERS: Record<string, string> = { ł: 'l', ø: 'o', ı: 'i', đ: 'd', ς: 'σ' };

/** A letter or a text in lower case and without accents. */
export function fold(text: string): string {
  const bare = text.normalize('NFD').replace(/[\p{M}\u00adºª°]/gu, '');
  return bare.toLowerCase().replace(/./gu, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** The folded words and numbers of a phrase, as translate_words in SQL finds them. */
export function wordsOf(phrase: string): string[] {
  return fold(phrase.replace(/[’ʼ]/g, ' ')).match(/\p{L}+|\d+/gu) ?? [];
}

/** A language's words and phrases, each with the English that it can mean. */
export class Vocabulary {
  readonly meanings = new Map<string, string[]>();
  /** The letters beyond ASCII that its words have. */
  readonly letters = new Set<string>();

  add(phrase: string, meaning: string): void {
    const key = wordsOf(phrase).join(' ');
    const known = this.meanings.get(key) ?? [];
    if (key !== '' && !known.includes(meaning)) this.meanings.set(key, [...known, meaning]);
    for (const letter of phrase.match(/(?![a-zºªʼ])\p{L}/giu) ?? []) this.letters.add(letter);
  }

  of(phrase: string): string[] {
    return this.meanings.get(wordsOf(phrase).join(' ')) ?? [];
  }

  forget(phrase: string, isWrong: (meaning: string) => boolean): void {
    const key = wordsOf(phrase).join(' ');
    const kept = this.of(key).filter((meaning) => !isWrong(meaning));
    if (kept.length > 0) this.meanings.set(key, kept);
    else this.meanings.delete(key);
  }
}
