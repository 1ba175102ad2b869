import { Command } from 'commander';
import { expect, test } from 'vitest';
import { addImportFlags, toImportOptions } from './import-flags.ts';

function optionsFrom(line: string) {
  const command = addImportFlags(new Command()).parse(line.split(' '), { from: 'user' });
  return toImportOptions(command.opts());
}

test('turns flags into options', () => {
  const line =
    '--map name=a=b --map images=Front --map images=Back --skip x --skip y ' +
    '--currency eur --delimiter tab --decimal comma --date-order DMY --no-header';
  expect(optionsFrom(line)).toEqual({
    map: { name: 'a=b', images: ['Front', 'Back'] },
    skip: ['x', 'y'],
    currency: 'EUR',
    delimiter: '\t',
    decimal: ',',
    dateOrder: 'dmy',
    header: false,
    footer: true,
  });
});

test.each(['--map name', '--currency euros', '--delimiter ab', '--date-order x', '--header-row x'])(
  'refuses %s, naming the option',
  (line) => {
    const message = expect.stringContaining(line.split(' ')[0] ?? '');
    expect(() => optionsFrom(line)).toThrow(
      expect.objectContaining({ kind: 'malformed', message }),
    );
  },
);
