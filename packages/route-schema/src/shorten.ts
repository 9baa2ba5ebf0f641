/** Users' text for a message. Past `longest` UTF-16 units it is cut, never inside a character, and ends in an ellipsis. */
export function shorten (text: string, longest: number): string {
  if (text.length <= longest) return text
  const splitsPair = (text.codePointAt(longest - 1) as number) > 0xffff
  return `${text.slice(0, splitsPair ? longest - 1 : longest)}\u2026`
}
