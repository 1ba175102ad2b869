import { globSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

/** The package names that a file imports: `tar/core` gives `tar`. */
function packagesImportedBy(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => !/^(\.|#|node:)/.test(fileName))
    .map(({ fileName }) => /^(@[^/]+\/)?[^/]+/.exec(fileName)[0]);
}

// Only app/ is bundled, so only it may import a development package.
it('installs with the package whatever lib/ and entities/ import', () => {
  const files = globSync('{entities,lib}/**/*.{js,ts}', { exclude: ['**/*.test.ts'] });
  const imported = new Set(files.flatMap(packagesImportedBy));
  expect(imported).toContain('sharp');
  expect([...imported].filter((name) => !(name in manifest.dependencies))).toEqual([]);
});
