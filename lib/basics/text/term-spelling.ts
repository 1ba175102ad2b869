/** A country or topic as it is stored: as typed, less stray spacing, in composed Unicode form. */
export function tidyTerm(name: string): string {
  return name.normalize('NFC').replace(/\s+/g, ' ').trim();
}

/** Equal for spellings that differ only in case, spacing or Unicode form. Accents count. */
export function foldTerm(name: string): string {
  // The round trip through upper case joins what lower case alone keeps apart: ß and ss, ς and σ.
  return tidyTerm(name.normalize('NFKC'))
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .normalize('NFC');
}

/** Drops blanks and repeats, keeping the first spelling of each term. */
export function distinctTerms(names: Iterable<string>): string[] {
  const spellings = new Map<string, string>();
  for (const name of names) {
    const folded = foldTerm(name);
    if (folded !== '' && !spellings.has(folded)) spellings.set(folded, tidyTerm(name));
  }
  return [...spellings.values()];
}
