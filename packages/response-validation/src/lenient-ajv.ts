import type { AddedFormat } from 'ajv/dist/types'
import { fullFormats } from 'ajv-formats/dist/formats'
import type AjvCore from 'ajv/dist/core'

/**
 * A view of `ajv` that takes whatever Fastify's serializer takes: unknown keywords and formats, and patterns that
 * are not valid in Unicode mode. It has the formats of ajv-formats too. The instance itself stays as it is, since
 * it may be the app's own.
 */
export function lenientView (ajv: AjvCore): AjvCore {
  const { code } = ajv.opts
  const formats = { ...fullFormats as Record<string, AddedFormat>, ...ajv.formats }
  const compilePattern = (pattern: string, flags: string): ReturnType<typeof code.regExp> => {
    try {
      return code.regExp(pattern, flags)
    } catch {
      return code.regExp(pattern, '')
    }
  }
  const opts: AjvCore['opts'] = {
    ...ajv.opts,
    strictSchema: false,
    strictTypes: false,
    strictTuples: false,
    strictRequired: false,
    strictNumbers: true,
    validateSchema: false,
    addUsedSchema: false,
    code: {
      ...code,
      regExp: Object.assign(compilePattern, { code: code.regExp.code }),
      process: (source, env) => appendErrorsInPlace(code.process?.(source, env) ?? source)
    }
  }
  return Object.assign(Object.create(ajv) as AjvCore, {
    opts,
    formats: { ...formats, time: withOptionalZone(formats.time) },
    logger: { log () {}, warn () {}, error () {} },
    appendErrors
  })
}

/** The serializer writes a `Date` in a `time` field as `HH:MM:SS`, where RFC 3339 wants a time zone as well. */
function withOptionalZone (time: AddedFormat | undefined): AddedFormat | undefined {
  if (typeof time !== 'object' || time instanceof RegExp || time.async === true) return time
  const accepts = time.validate as RegExp | ((text: string) => boolean)
  const test = (text: string): boolean => accepts instanceof RegExp ? accepts.test(text) : accepts(text)
  return { ...time, type: 'string', validate: (text: string) => test(text) || test(`${text}Z`) } as AddedFormat
}

/** Ajv copies all errors so far for each `$ref` that fails, which is quadratic in the number of bad items. */
function appendErrorsInPlace (source: string): string {
  return source.replaceAll(' : vErrors.concat(', ' : self.appendErrors(vErrors, ')
}

function appendErrors (errors: unknown[], more: unknown[]): unknown[] {
  for (let i = 0, { length } = more; i < length; i++) errors.push(more[i])
  return errors
}
