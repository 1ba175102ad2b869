import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { SHORTCUTS } from './shortcuts.ts';

it('has the same keys, in the same words, as the manual', () => {
  const [, section] = readFileSync('docs/browsing.md', 'utf8').split('## Keys');
  const rows = section.matchAll(/^\| `(.+?)` +\| (.+?) +\|$/gm);
  expect(Array.from(rows, ([, cap, does]) => [cap, does])).toEqual(
    Object.values(SHORTCUTS).map(({ cap, does }) => [cap, does]),
  );
});
