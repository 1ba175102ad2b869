import { existsSync, globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { createProgram } from '#lib/cli/main.ts';

const RUNNING = 'docs/running.md';
const PAGES = globSync(['*.md', 'docs/**/*.md']);

const read = (page) => readFileSync(page, 'utf8');
const withoutCodeBlocks = (text) => text.replace(/^```.*?^```/gms, '');

/** The links in some text of a page that stay inside the repository. */
function linksIn(text, page) {
  const prose = withoutCodeBlocks(text).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?![a-z]+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
    file: file ? path.join(path.dirname(page), file) : page,
    anchor,
  }));
}

/** `## Kills, full disks` has the anchor `kills-full-disks`. */
function anchorsOf(page) {
  const headings = withoutCodeBlocks(read(page)).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** The table row in docs/running.md whose first cell has the name. */
function rowOf(name) {
  const firstCell = new RegExp(`^\\|[^|]*\`${name}[ \`].*`, 'm');
  return firstCell.exec(read(RUNNING))?.[0];
}

function commandsBelow(parent, words = []) {
  return parent.commands.flatMap((command) => {
    const name = [...words, command.name()];
    if (command.commands.length > 0) return commandsBelow(command, name);
    return { name: name.join(' '), flags: command.options.map((option) => option.long) };
  });
}

function settingNames() {
  const asked = new Set();
  readSettings(new Proxy({}, { get: (_, name) => void asked.add(name) }));
  return [...asked];
}

describe('the manual', () => {
  it.each(commandsBelow(createProgram()))(
    'has a row for $name, and its options there or in a page that the row links to',
    ({ name, flags }) => {
      const row = rowOf(name);
      expect(row).toBeDefined();
      const text = [row, ...linksIn(row, RUNNING).map(({ file }) => read(file))].join('\n');
      const mentioned = new Set(text.match(/--[a-z-]+/g));
      expect(flags.filter((flag) => !mentioned.has(flag))).toEqual([]);
    },
  );

  it('has a row for every setting', () => {
    const names = settingNames();
    expect(names).toContain('DATABASE_URL');
    expect(names.filter((name) => rowOf(name) === undefined)).toEqual([]);
  });

  it.each(PAGES)('links from %s only to files and headings that exist', (page) => {
    const broken = linksIn(read(page), page).filter(
      ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
    );
    expect(broken).toEqual([]);
  });
});
