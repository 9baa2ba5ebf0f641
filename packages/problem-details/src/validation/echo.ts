// Ajv's and Zod's own messages hold no values, but an app's messages and those of other validators can. A value may be a
// password or a card number, and error bodies end up in logs and proxies.

/** A message may quote only the start of a long value, so this many characters are enough for a match. */
const PREFIX_LENGTH = 12
/** The client chooses how large its body is. Past this many values the search gives up, and the message counts as unsafe. */
const MOST_VALUES = 10_000

/** Whether a message repeats any string or number in `sent`, apart from those that the schema itself names. */
export function echoes (message: string, sent: unknown, expected: unknown[]): boolean {
  const text = ` ${wordsOf(message)} `
  const named = expected.map((value) => wordsOf(String(value)))
  // A list, not recursion, since the client chooses how deep its body is.
  const values = [sent]
  const seen = new Set<object>()
  for (const value of values) {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') {
      const words = wordsOf(String(value).slice(0, message.length))
      // A short value must stand alone: "10" does not repeat 1.
      const sought = words.length < PREFIX_LENGTH ? ` ${words} ` : words.slice(0, PREFIX_LENGTH)
      if (words !== '' && text.includes(sought) && !named.includes(words)) return true
    } else if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value) && !seen.has(value)) {
      seen.add(value)
      const inner: unknown[] = Object.values(value)
      if (values.length + inner.length > MOST_VALUES) return true
      values.push(...inner)
    }
  }
  return false
}

/** Only the letters and digits are compared, in lower case, so that it does not matter how a message quotes or normalizes a value. */
function wordsOf (text: string): string {
  return text.replace(/(?:\\[nrt]|[^\p{L}\p{N}])+/gu, ' ').trim().toLowerCase()
}
