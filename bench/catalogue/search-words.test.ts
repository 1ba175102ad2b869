import { expect, test } from 'vitest';
import { chooseWords, spellingsIn } from './search-words.ts';

test('a word is chosen only if a search for its start and for any part find the same', () => {
  const text = 'Ship, airship; cafe café. Bird (birds) 1840 stamp stamps';
  const spellings = new Map(spellingsIn(text).map((spelling) => [spelling, 1]));
  const { rareWords } = chooseWords({ spellings, terms: ['Seabirds'], itemCount: 1 });
  expect(rareWords).toEqual(['airship', 'stamp', 'stamps']);
});
