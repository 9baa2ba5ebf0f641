import { inspect } from 'node:util'
import Ajv, { str, _, type Options as AjvOptions } from 'ajv'
import addFormats from 'ajv-formats'
import type Ajv2019 from 'ajv/dist/2019'
import type AjvCore from 'ajv/dist/core'
import { InvalidOptionError } from '../errors'
import { applyPlugin, keywordsOf, type Extensions } from './extensions'
import { responseFormats } from './formats'
import { lenientOptions, type Needs } from './settings'

/** The keywords that draft-07 lacks. Ajv's 2019-09 class has them all, and unlike its 2020-12 class it reads draft-07 too. */
export const NEWER_KEYWORDS = new Set([
  'dependentRequired', 'dependentSchemas', 'maxContains', 'minContains', 'unevaluatedItems', 'unevaluatedProperties'
])

/** These are resolved through `$id`s, which a bundled schema no longer has. */
const DYNAMIC_KEYWORDS = ['$dynamicAnchor', '$dynamicRef', '$recursiveAnchor', '$recursiveRef']

/** An instance with the options and plugins of the `ajv` option, which win over those that the app gave to Fastify. */
export function createAjv (option: AjvOptions & { plugins?: unknown }, extensions: Extensions, needs: Needs): AjvCore {
  const { plugins, ...given } = { plugins: [], ...option }
  const options = lenientOptions({ allErrors: true, ...given }, needs)
  const ajv = needs.newerKeywords ? createAjv2019(options) : new Ajv(options)
  for (const keyword of DYNAMIC_KEYWORDS) ajv.removeKeyword(keyword)
  if (options.multipleOfPrecision === undefined) useDecimalMultipleOf(ajv)
  for (const plugin of checkedPlugins(plugins)) applyPlugin(ajv, plugin)
  if (ajv.getKeyword('formatMinimum') === false) addFormats(ajv, { formats: [], keywords: true })

  const known = new Set(keywordsOf(ajv))
  for (const [keyword, definition] of extensions.keywords) {
    if (!known.has(keyword)) ajv.addKeyword(definition ?? keyword)
  }
  for (const [name, format] of Object.entries(responseFormats({ ...extensions.formats, ...ajv.formats }))) {
    if (format !== undefined) ajv.addFormat(name, format)
  }
  return ajv
}

/** Few schemas need this class, and loading it slows start-up, so it is loaded on demand. */
function createAjv2019 (options: AjvOptions): AjvCore {
  const { default: Class } = require('ajv/dist/2019') as { default: typeof Ajv2019 }
  return new Class(options)
}

function checkedPlugins (plugins: unknown): unknown[] {
  if (!Array.isArray(plugins)) {
    throw new InvalidOptionError(`ajv.plugins option should be an array, instead got '${typeof plugins}'`)
  }
  for (const entry of plugins as unknown[]) {
    if (typeof [entry].flat()[0] === 'function') continue
    throw new InvalidOptionError(`ajv.plugins must hold functions or [function, options] pairs, received ${inspect(entry, { depth: 0 })}`)
  }
  return plugins
}

/** Ajv's own keyword divides in binary, and so finds that 19.99 is no multiple of 0.01. */
function useDecimalMultipleOf (ajv: AjvCore): void {
  ajv.removeKeyword('multipleOf')
  ajv.addKeyword({
    keyword: 'multipleOf',
    type: 'number',
    schemaType: 'number',
    errors: false,
    error: {
      message: ({ schemaCode }) => str`must be multiple of ${schemaCode}`,
      params: ({ schemaCode }) => _`{multipleOf: ${schemaCode}}`
    },
    validate (step: number, value: number) {
      if (Number.isInteger(step)) return value % step === 0
      const steps = value / step
      return Math.abs(steps - Math.round(steps)) <= Math.abs(steps) * 2 * Number.EPSILON
    }
  })
}
