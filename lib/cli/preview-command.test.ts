import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { itemDraft } from '#lib/fields/item/item-draft.ts';
import { fileWith } from '../../testing/import-files.ts';

function preview(content: string, ...flags: string[]) {
  const command = ['bin/vitrine.js', 'preview', fileWith(content), ...flags];
  return spawnSync(process.execPath, command, { encoding: 'utf8' });
}

test('prints items on standard output and warnings on standard error', () => {
  const { status, stdout, stderr } = preview('Title,Year\n,1840\n');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    ...itemDraft({ name: 'Untitled', year: 1840 }),
    images: [],
  });
  expect(stderr).toMatch(/^warning: row 2: /);
});

test('exits with 1 for a question about the file, and 2 for a wrong option', () => {
  expect(preview('Year\n1840\n')).toMatchObject({ status: 1, stdout: '' });
  expect(preview('Year\n1840\n', '--map', 'name=Title')).toMatchObject({ status: 2, stdout: '' });
});

test('prints the --type option that it would suggest, and takes it', () => {
  const content = 'Title,Uses\nKey,a|b\n';
  const plain = preview(content);
  expect(JSON.parse(plain.stdout).custom).toEqual({ uses: 'a|b' });
  expect(plain.stderr).toContain('--type uses=list');
  const typed = preview(content, '--type', 'uses=list');
  expect(JSON.parse(typed.stdout).custom).toEqual({ uses: ['a', 'b'] });
  expect(typed.stderr).toBe('');
});

test('prints one line for many warnings of a cause, and each of them on request', () => {
  const content = `Title,Year\n${',1840\n'.repeat(5)}`;
  expect(preview(content).stderr).toMatch(
    /^warning: 5 like this \(rows 2, 3, 4, …[^\n]*no name[^\n]*\n$/,
  );
  expect(preview(content, '--all-warnings').stderr.match(/^warning: row \d/gm)).toHaveLength(5);
});

test('points out a column of years, with an option that a shell takes as one word', () => {
  expect(preview("Title,It's $when\nJug,1901\n").stderr).toContain(
    `use --map 'year=It'\\''s $when'\n`,
  );
});
