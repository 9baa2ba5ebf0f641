import { isRecord } from '../schema/json-schema'

const LONG_DIGITS = /\d{16}/
/** An escape, a quote, or a long whole number that is no part of a fraction or an exponent. */
const TOKENS = /\\.|"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g

export function mayHoldBigInts (json: string): boolean {
  return LONG_DIGITS.test(json)
}

/** `JSON.parse`, but an integer past 2^53 keeps its digits, as `exactInteger` gives it. */
export function parseExactly (json: string): unknown {
  const data: unknown = JSON.parse(json)
  if (!mayHoldBigInts(json)) return data

  // Node 20 does not show a reviver the source text. So the text is read again, with its long integers in quotes.
  let isInString = false
  const quoted = json.replace(TOKENS, (token) => {
    if (token === '"') isInString = !isInString
    return isInString || token === '"' ? token : `"${token}"`
  })
  return quoted.length === json.length ? data : restoreDigits(data, JSON.parse(quoted))
}

/**
 * The value of an integer's digits: a BigInt past 2^53, else a number. Beyond 64 bits, where few formats have
 * integers, it stays a number if that number is written with the same digits, as 1e20 is.
 */
export function exactInteger (digits: string): number | bigint {
  const nearest = Number(digits)
  if (Number.isSafeInteger(nearest)) return nearest
  const integer = BigInt(digits)
  const has64Bits = integer >= -(2n ** 63n) && integer < 2n ** 64n
  return !has64Bits && String(nearest) === digits ? nearest : integer
}

function restoreDigits (data: unknown, quoted: unknown): unknown {
  if (typeof data === 'number') return typeof quoted === 'string' ? exactInteger(quoted) : data
  if (typeof data !== 'object' || data === null) return data
  const container = data as Record<string, unknown>
  for (const key of Object.keys(container)) container[key] = restoreDigits(container[key], (quoted as Record<string, unknown>)[key])
  return data
}

/** The text of what a serializer returned, which may be bytes. */
export function readJson (written: unknown): string {
  return written instanceof Uint8Array ? new TextDecoder().decode(written) : written as string
}

/** `JSON.stringify`, which also writes a BigInt, as its digits. */
export function stringifyExactly (value: unknown): string | undefined {
  if (typeof value === 'bigint') return String(value)
  if (!holdsBigInt(value)) return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map((item) => stringifyExactly(item) ?? 'null').join(',')}]`
  const members = Object.entries(value as object).flatMap(([key, entry]) => {
    const json = stringifyExactly(entry)
    return json === undefined ? [] : `${JSON.stringify(key)}:${json}`
  })
  return `{${members.join(',')}}`
}

function holdsBigInt (value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsBigInt)
  return isRecord(value) ? typeof value.toJSON !== 'function' && Object.values(value).some(holdsBigInt) : typeof value === 'bigint'
}
