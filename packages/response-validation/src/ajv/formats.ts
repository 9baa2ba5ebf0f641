import { UNCOMMON_FORMS } from '@routewright/route-schema/internal'
import type { Format } from 'ajv'
import { fullFormats } from 'ajv-formats/dist/formats'

type Formats = Record<string, Format | undefined>
type Test = (text: string) => boolean

const STANDARD: Formats = fullFormats

/** The formats of ajv-formats, with the app's own over them. */
export function responseFormats (own: Formats): Formats {
  const formats = { ...STANDARD, ...own }
  for (const name of Object.keys(UNCOMMON_FORMS)) {
    const uncommon = uncommonFormOf(name, own)
    if (uncommon !== undefined) formats[name] = withTest(formats[name], (test) => (text) => !uncommon.test(text) || test(text))
  }
  // The serializer writes a `Date` in a `time` field as `HH:MM:SS`, where RFC 3339 wants a time zone as well.
  formats.time = withTest(formats.time, (test) => (text) => test(text) || test(`${text}Z`))
  return formats
}

/**
 * A regex for the strings that are not in the format's common form, and so need ajv-formats' slower test. It is
 * `undefined` if the format has no common form, or if the app has replaced the format.
 */
export function uncommonFormOf (format: unknown, own: Formats): RegExp | undefined {
  const isStandard = typeof format === 'string' && Object.hasOwn(UNCOMMON_FORMS, format) && (own[format] ?? STANDARD[format]) === STANDARD[format]
  return isStandard ? UNCOMMON_FORMS[format] : undefined
}

/** A copy of the format with its test wrapped by `change`. It keeps the `compare` that `formatMinimum` uses. */
function withTest (format: Format | undefined, change: (test: Test) => Test): Format | undefined {
  const definition = typeof format === 'object' && !(format instanceof RegExp) ? format : { validate: format }
  const { validate } = definition
  if ('async' in definition && definition.async === true) return format
  if (validate instanceof RegExp) return { ...definition, validate: change((text) => validate.test(text)) } as Format
  return typeof validate === 'function' ? { ...definition, validate: change(validate as Test) } as Format : format
}
