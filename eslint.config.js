import js from '@eslint/js';
import next from '@next/eslint-plugin-next';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { layers } from './eslint.layers.js';

const TESTS = ['**/*.test.ts', 'e2e/**', 'testing/**'];

export default defineConfig(
  globalIgnores(['.next/', 'dist/', 'next-env.d.ts', 'test-results/']),
  js.configs.recommended,
  tseslint.configs.strict,
  // TypeScript checks names, and knows the globals of Node and of the browser.
  { rules: { 'no-undef': 'off', eqeqeq: 'error' } },
  {
    files: ['{app,bench,entities,lib,scripts}/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked, tseslint.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  {
    files: ['app/**'],
    extends: [reactHooks.configs.flat.recommended, next.configs['core-web-vitals']],
    // Pictures are resized when they are stored, so next/image would only do it again.
    rules: { '@next/next/no-img-element': 'off' },
  },
  {
    files: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExpressionStatement > CallExpression[callee.object.name=fc][callee.property.name=assert]',
          message: 'Await it, or the test ends before the property has been checked.',
        },
      ],
    },
  },
  layers,
);
