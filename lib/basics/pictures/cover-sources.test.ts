import { expect, it } from 'vitest';
import { coverSources } from './cover-sources.ts';
import { toImageDto } from './renditions.ts';

it('offers each copy by its width, turned as the thumbnail is', () => {
  const hash = 'a'.repeat(64);
  const turned = toImageDto({ hash, name: 'small', rotation: 90 }, { width: 4000, height: 2000 });
  expect(coverSources(turned).split(', ')).toEqual([
    `/images/${hash}/small-90.webp 80w`,
    `/images/${hash}/medium-90.webp 320w`,
    `/images/${hash}/screen-90.webp 800w`,
  ]);
});
