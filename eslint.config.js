import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const outerLayers = (...layers) => ({
  group: layers.map((layer) => `**/${layer}/**`),
  message: 'Imports point inward.',
})
const machine = {
  group: ['node:*', '!node:path', '!node:buffer', '!node:crypto', '!node:util', '!node:vm', '@actions/*', '@octokit/*'],
  message: 'Go through a port.',
}
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] })

export default defineConfig(
  { ignores: ['dist', 'coverage', '.cache', '**/fixtures'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.jest } } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['src/core/**/*.ts'],
    rules: {
      ...forbid(outerLayers('ports', 'engine', 'adapters', 'entries'), machine),
      'no-restricted-globals': ['error', 'process', 'fetch'],
      'no-restricted-syntax': [
        'error',
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: 'The clock is a fact.' },
        { selector: "MemberExpression[object.name='Date'][property.name='now']", message: 'The clock is a fact.' },
      ],
    },
  },
  {
    // The code that decides a version is held to a slower pace than the rest.
    files: ['src/core/plan/**/*.ts'],
    rules: { complexity: ['error', 15], '@typescript-eslint/no-non-null-assertion': 'error' },
  },
  { files: ['src/{ports,engine}/**/*.ts'], rules: forbid(outerLayers('adapters', 'entries'), machine) },
  { files: ['src/adapters/**/*.ts'], rules: forbid(outerLayers('engine', 'entries')) },
)
