'use strict'

const neostandard = require('neostandard')
const tseslint = require('typescript-eslint')

const source = ['{packages,examples}/*/src/**/*.ts']

module.exports = [
  ...neostandard({ ts: true, noJsx: true, ignores: neostandard.resolveIgnoresFromGitignore() }),
  ...tseslint.configs.recommendedTypeCheckedOnly.map((config) => ({ ...config, files: source })),
  {
    files: source,
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      '@typescript-eslint/no-explicit-any': 'error',
      // Fastify tells promise-style plugins and handlers from callback-style ones by `async`.
      '@typescript-eslint/require-await': 'off',
      'no-void': ['error', { allowAsStatement: true }]
    }
  },
  {
    // Node finds a CommonJS module's named exports only in literal `module.exports.name = …` lines.
    files: ['packages/*/src/index.ts'],
    rules: { '@typescript-eslint/no-unsafe-member-access': 'off', '@typescript-eslint/no-redeclare': 'off' }
  }
]
