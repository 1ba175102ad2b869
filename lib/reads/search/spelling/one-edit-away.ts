function lettersFrom(first: string, last: string): string[] {
  const [start, end] = [first.charCodeAt(0), last.charCodeAt(0)];
  const all = Array.from({ length: end - start + 1 }, (_, at) => String.fromCharCode(start + at));
  return all.filter((character) => /[\p{L}\p{M}]/u.test(character));
}

/**
 * The letters that remain after folding. For other scripts, only the word's own letters are tried.
 */
const ALPHABETS = [
  lettersFrom('a', 'z'), // Latin
  lettersFrom('α', 'ω'), // Greek
  lettersFrom('а', 'џ'), // Cyrillic
  lettersFrom('ա', 'ֆ'), // Armenian
  lettersFrom('ა', 'ჰ'), // Georgian
  lettersFrom('\u05d0', '\u05ea'), // Hebrew
  lettersFrom('\u0621', '\u064a'), // Arabic
  lettersFrom('\u0901', '\u094d'), // Devanagari
];

/** The word with one letter left out, added, replaced or swapped with the next, in every way. */
export function oneEditAway(word: string): string[] {
  const own = Array.from(word);
  const alphabets = ALPHABETS.filter((alphabet) => own.some((letter) => alphabet.includes(letter)));
  const letters = new Set([...own, ...alphabets.flat()]);

  const edited = new Set<string>();
  for (let at = 0; at <= own.length; at += 1) {
    const edit = (removed: number, ...added: string[]): void => {
      edited.add(own.toSpliced(at, removed, ...added).join(''));
    };
    edit(1);
    edit(2, ...own.slice(at, at + 2).reverse());
    for (const letter of letters) {
      edit(0, letter);
      edit(1, letter);
    }
  }
  edited.delete(word);
  return [...edited];
}
