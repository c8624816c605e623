import js from '@eslint/js';
import globals from 'globals';

export default [
  {ignores: ['build/']},
  js.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'max-len': ['error', {code: 120, ignoreUrls: true, ignoreStrings: true, ignoreTemplateLiterals: true}],
    },
  },
  {
    files: ['web/**'],
    languageOptions: {
      globals: {...globals.browser, createModule: 'readonly'},
    },
  },
  // Tests hold functions that run in the page.
  {ignores: ['web/**'], languageOptions: {globals: {...globals.node, ...globals.browser, hazroute: 'readonly'}}},
];
