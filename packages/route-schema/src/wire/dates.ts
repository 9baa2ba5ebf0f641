import type { DateFormat } from './shape'

const DAY = 86_400_000
const YEAR_10000 = Date.UTC(10_000, 0)
const DAYS_IN_4_YEARS = 1461
const DAYS_IN_400_YEARS = 146_097
const DAYS_FROM_MARCH_OF_YEAR_0 = 719_468

const TWO_DIGITS = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, '0'))

/** Date's methods, without those that the app had replaced before this file was loaded. */
const BUILT_IN: Record<string, unknown> = Object.fromEntries(Object.entries(Object.getOwnPropertyDescriptors(Date.prototype))
  .map(([name, { value }]) => [name, value as unknown] as const)
  .filter(([, method]) => typeof method === 'function' && Function.prototype.toString.call(method).includes('[native code]')))

/**
 * Whether a date has the built-in version of each method that some version of the serializer calls. Only then is its text
 * known without asking. Hot path: V8 folds these comparisons away, which it cannot do for a loop over the names.
 */
export function isBuiltInDate (date: Date): boolean {
  return date.toISOString === BUILT_IN.toISOString && date.toJSON === BUILT_IN.toJSON &&
    date.getTime === BUILT_IN.getTime && date.getTimezoneOffset === BUILT_IN.getTimezoneOffset &&
    date.getFullYear === BUILT_IN.getFullYear && date.getUTCFullYear === BUILT_IN.getUTCFullYear &&
    date.getMonth === BUILT_IN.getMonth && date.getUTCMonth === BUILT_IN.getUTCMonth &&
    date.getDate === BUILT_IN.getDate && date.getUTCDate === BUILT_IN.getUTCDate &&
    date.getHours === BUILT_IN.getHours && date.getUTCHours === BUILT_IN.getUTCHours &&
    date.getMinutes === BUILT_IN.getMinutes && date.getUTCMinutes === BUILT_IN.getUTCMinutes &&
    date.getSeconds === BUILT_IN.getSeconds && date.getUTCSeconds === BUILT_IN.getUTCSeconds &&
    date.getUTCMilliseconds === BUILT_IN.getUTCMilliseconds
}

/** `date` and `time` are in the server's time zone, as they are in fast-json-stringify. */
export function formatDate (date: Date, format: DateFormat | undefined): string | undefined {
  if (Number.isNaN(date.getTime())) return undefined
  if (format === 'time') return `${two(date.getHours())}:${two(date.getMinutes())}:${two(date.getSeconds())}`
  if (format !== 'date') return isoDateTime(date)
  const year = date.getFullYear()
  if (year < 0 || year > 9999) return undefined
  return `${two(year / 100 | 0)}${two(year % 100)}-${two(date.getMonth() + 1)}-${two(date.getDate())}`
}

/** The same text as `toISOString()`, in one flat string. That method and the `getUTC...` ones are several times slower. */
function isoDateTime (date: Date): string {
  const time = date.getTime()
  if (time < 0 || time >= YEAR_10000) return date.toISOString()
  const days = Math.floor(time / DAY) | 0
  const sinceMidnight = (time - days * DAY) | 0
  const hour = sinceMidnight / 3_600_000 | 0
  const minute = (sinceMidnight / 60_000 | 0) % 60
  const second = (sinceMidnight / 1000 | 0) % 60
  const milli = sinceMidnight % 1000

  // In a year that starts in March the leap day comes last, and every five months have 153 days.
  const quarterDays = 4 * (days + DAYS_FROM_MARCH_OF_YEAR_0) + 3
  const inCentury = quarterDays % DAYS_IN_400_YEARS | 3
  const inYear = 5 * (inCentury % DAYS_IN_4_YEARS >> 2) + 2
  const fromMarch = inYear / 153 | 0
  const year = 100 * (quarterDays / DAYS_IN_400_YEARS | 0) + (inCentury / DAYS_IN_4_YEARS | 0) + (fromMarch < 10 ? 0 : 1)
  const month = (fromMarch + 2) % 12 + 1
  const day = (inYear % 153 / 5 | 0) + 1
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), 0x2d,
    digit(month, 10), digit(month, 1), 0x2d, digit(day, 10), digit(day, 1), 0x54,
    digit(hour, 10), digit(hour, 1), 0x3a, digit(minute, 10), digit(minute, 1), 0x3a,
    digit(second, 10), digit(second, 1), 0x2e, digit(milli, 100), digit(milli, 10), digit(milli, 1), 0x5a
  )
}

function digit (n: number, unit: number): number {
  return 0x30 + (n / unit | 0) % 10
}

function two (n: number): string {
  return TWO_DIGITS[n] as string
}
