import js from '@eslint/js';

// The page's scripts share one scope, and TypeScript checks their names across files.
export default [
  js.configs.recommended,
  { rules: { 'no-undef': 'off', eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error' } },
  { files: ['plots/**/*.js'], languageOptions: { sourceType: 'script' } },
];
