import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder of src/ may import only from the folders before it.
const LAYERS = 'core php xml facts model processors scan report fix config github action cli'.split(' ');
const GITHUB_PACKAGES = { group: ['@actions/*', '@octokit/*'], message: 'Only src/github talks to GitHub.' };
const SIDE_EFFECTS = { group: ['node:fs', 'node:fs/*', 'node:child_process'], message: 'Processors are pure.' };

const layerRules = LAYERS.map((layer, position) => ({
  files: [`src/${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [...(layer === 'github' ? [] : [GITHUB_PACKAGES]), ...(layer === 'processors' ? [SIDE_EFFECTS] : [])],
      },
    ],
    'import-x/no-restricted-paths': [
      'error',
      {
        zones: [{ target: `src/${layer}`, from: [...LAYERS.slice(position + 1), 'index.ts'].map((to) => `src/${to}`) }],
      },
    ],
  },
}));

export default tseslint.config(
  // The Bad, Good and Base folders hold input for the rules, much of it broken on purpose.
  { ignores: ['dist', 'coverage', '.ci/tools', 'fixtures/**/{Bad,Good,Base}'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    plugins: { 'import-x': importX },
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'no-console': 'error',
      eqeqeq: 'error',
    },
  },
  layerRules,
  {
    files: ['src/{model,processors}/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name="WeakMap"]',
          message: 'Use memoizeWeakly, which records what an answer has read.',
        },
      ],
    },
  },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.cjs', '**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
