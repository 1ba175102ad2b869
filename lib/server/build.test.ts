import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { sourceFingerprint } from './build.ts';

it('finds a build stale after a change to the source, and only then', async () => {
  const root = scratchFolder();
  mkdirSync(`${root}/app/[slug]`, { recursive: true });
  writeFileSync(`${root}/app/[slug]/page.tsx`, 'one');
  const before = await sourceFingerprint(root);

  utimesSync(`${root}/app/[slug]/page.tsx`, 1, 1);
  writeFileSync(`${root}/app/page.test.ts`, 'a test');
  mkdirSync(`${root}/app/openapi.json`);
  writeFileSync(`${root}/README.md`, 'words');
  expect(await sourceFingerprint(root)).toBe(before);

  writeFileSync(`${root}/app/[slug]/page.tsx`, 'two');
  expect(await sourceFingerprint(root)).not.toBe(before);
});

it('finds a build stale after a file is added to public/', async () => {
  const root = scratchFolder();
  mkdirSync(`${root}/public`);
  const before = await sourceFingerprint(root);
  writeFileSync(`${root}/public/favicon.ico`, 'an icon');
  expect(await sourceFingerprint(root)).not.toBe(before);
});
