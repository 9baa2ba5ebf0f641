import { inspect } from 'node:util'
import type * as AjvModule from 'ajv'
import type { FormatsPlugin } from 'ajv-formats'
import type AjvCore from 'ajv/dist/core'
import { InvalidOptionError } from '../errors'
import { applyPlugin, keywordsOf, type Extensions } from './extensions'
import { responseFormats } from './formats'
import { lenientOptions } from './settings'

/** These are resolved through `$id`s, which a bundled schema no longer has. */
const DYNAMIC_KEYWORDS = ['$dynamicAnchor', '$dynamicRef', '$recursiveAnchor', '$recursiveRef']

/**
 * An instance with the options and plugins of the `ajv` option, which win over those that the app gave to Fastify. Ajv's
 * modules are loaded here, since they slow start-up wherever Fastify has not loaded the same ones.
 */
export function createAjv (option: AjvModule.Options & { plugins?: unknown }, extensions: Extensions, ownProperties: boolean, newerKeywords: boolean): AjvCore {
  const { default: Ajv, str, _ } = (newerKeywords ? require('ajv/dist/2019') : require('ajv')) as typeof AjvModule
  const addFormats = require('ajv-formats') as FormatsPlugin
  const { plugins, ...given } = { plugins: [], ...option }
  const options = lenientOptions({ allErrors: true, ...given }, ownProperties)
  const ajv = new Ajv(options)
  for (const keyword of DYNAMIC_KEYWORDS) ajv.removeKeyword(keyword)
  if (options.multipleOfPrecision === undefined) useDecimalMultipleOf(ajv, { str, _ })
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
function useDecimalMultipleOf (ajv: AjvCore, { str, _ }: Pick<typeof AjvModule, 'str' | '_'>): void {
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
