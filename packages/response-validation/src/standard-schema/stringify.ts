/** `JSON.stringify`, but a BigInt that the app has given no `toJSON` is written with its digits, as fast-json-stringify writes it. */
export function stringifyOutput (data: unknown): string {
  try {
    return JSON.stringify(data)
  } catch {
    // Looking for BigInts first would slow every response. If something else threw, it throws again below.
  }
  // Node 20 has no `JSON.rawJSON`. So each BigInt is written as a string that no data can hold, and then unquoted.
  const mark = crypto.randomUUID()
  const json = JSON.stringify(data, (_key, value: unknown) => typeof value === 'bigint' ? `${mark}${value}` : value)
  return json.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')
}
