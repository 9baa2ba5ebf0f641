import type { CodeOptions, Options as AjvOptions } from 'ajv'
import { boundErrors, errorHelpers } from './bounded-errors'

type RegExpEngine = NonNullable<CodeOptions['regExp']>

const NATIVE_REGEXP: RegExpEngine = Object.assign((pattern: string, flags: string) => new RegExp(pattern, flags), { code: 'new RegExp' })

/**
 * The app's Ajv options, changed to take whatever Fastify's serializer takes: unknown keywords and formats, and
 * patterns that are not valid in Unicode mode.
 */
export function lenientOptions (options: AjvOptions, ownProperties: boolean): AjvOptions & { errorHelpers: object } {
  const { regExp = NATIVE_REGEXP, process } = options.code ?? {}
  const compilePattern = (pattern: string, flags: string): ReturnType<RegExpEngine> => {
    try {
      return regExp(pattern, flags)
    } catch {
      return regExp(pattern, '')
    }
  }
  return {
    ...options,
    strictSchema: false,
    strictTypes: false,
    strictTuples: false,
    strictRequired: false,
    strictNumbers: true,
    validateSchema: false,
    addUsedSchema: false,
    logger: false,
    ownProperties: ownProperties || options.ownProperties,
    errorHelpers,
    code: {
      ...options.code,
      regExp: Object.assign(compilePattern, { code: regExp.code }),
      // `boundErrors` knows Ajv's usual output only.
      es5: false,
      process: (source, env) => process?.(boundErrors(source), env) ?? boundErrors(source)
    }
  }
}
