import { inspect } from 'node:util'
import { isRecord } from '@routewright/route-schema'
import Ajv, { str, _, type Options as AjvOptions } from 'ajv'
import addFormats from 'ajv-formats'
import type AjvCore from 'ajv/dist/core'
import { InvalidOptionError } from './errors'
import type { Options } from './types'

/** The instance that the `ajv` option is, or asks for. */
export function resolveAjv (option: Options['ajv'] = {}): AjvCore {
  if (!isRecord(option)) {
    throw new InvalidOptionError(`ajv must be an Ajv instance or an object of Ajv options, received ${inspect(option)}`)
  }
  // Not `instanceof`: the app may have its own copy of Ajv.
  if (typeof option.compile === 'function') return option as unknown as AjvCore

  const { plugins, ...options } = { plugins: [], ...option } as AjvOptions & { plugins: unknown }
  if (!Array.isArray(plugins)) {
    throw new InvalidOptionError(`ajv.plugins option should be an array, instead got '${typeof plugins}'`)
  }
  const ajv = new Ajv({ allErrors: true, ...options })
  if (options.multipleOfPrecision === undefined) useDecimalMultipleOf(ajv)
  for (const entry of plugins) applyPlugin(ajv, entry)
  if (ajv.getKeyword('formatMinimum') === false) addFormats(ajv, { formats: [], keywords: true })
  return ajv
}

function applyPlugin (ajv: Ajv, entry: unknown): void {
  const [plugin, ...options] = Array.isArray(entry) ? entry as unknown[] : [entry]
  if (typeof plugin !== 'function') {
    throw new InvalidOptionError(`ajv.plugins must hold functions or [function, options] pairs, received ${inspect(entry, { depth: 0 })}`)
  }
  Reflect.apply(plugin, undefined, [ajv, ...options])
}

/** Ajv's own keyword divides in binary, and so finds that 19.99 is no multiple of 0.01. */
function useDecimalMultipleOf (ajv: Ajv): void {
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
