/** Users' text for a message. Past `longest` UTF-16 units it is cut, never inside a character, and ends in an ellipsis. */
export function shorten (text: string, longest: number): string {
  if (text.length <= longest) return text
  const splitsPair = (text.codePointAt(longest - 1) as number) > 0xffff
  return `${text.slice(0, splitsPair ? longest - 1 : longest)}\u2026`
}

/** Names for a message, as in `a, b and 3 more`. */
export function nameSome (names: readonly string[], most = 20): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '')
}
