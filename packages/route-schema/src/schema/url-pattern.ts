const OPTIONAL_PARAM = /(\/:[^/()]*?)\?(\/?)$/
/** Two colons stand for a literal one. */
const LITERAL = /^[^:]*(?:::[^:]*)*/
const END_OF_NAME = /[(\-./]|$/

/** One param of a pattern, and the text that follows it. */
export interface PatternParam {
  name: string
  /** With its parentheses; empty if there is none. */
  regex: string
  /** The text up to the next param or the end. */
  after: string
}

/** Cuts a pattern at its params, as the router does. The text between them stays as it is written, with any `::` and `*`. */
export function splitPattern (pattern: string): { start: string, params: PatternParam[] } {
  const start = (LITERAL.exec(pattern) as RegExpExecArray)[0]
  if (start === pattern) return { start, params: [] }
  const nameEnd = start.length + pattern.slice(start.length).search(END_OF_NAME)
  const end = pattern[nameEnd] === '(' ? endOfRegex(pattern, nameEnd) : nameEnd
  const rest = splitPattern(pattern.slice(end))
  return { start, params: [{ name: pattern.slice(start.length + 1, nameEnd), regex: pattern.slice(nameEnd, end), after: rest.start }, ...rest.params] }
}

/** The patterns that the router holds for a URL: `/a/:b?` gives `/a/:b` and `/a`, and any other URL itself. */
export function expandOptional (url: string): [full: string] | [full: string, short: string] {
  if (!OPTIONAL_PARAM.test(url)) return [url]
  return [url.replace(OPTIONAL_PARAM, '$1$2'), url.replace(OPTIONAL_PARAM, '$2') || '/']
}

/** Where a param's regex ends, given the index of its opening parenthesis. */
export function endOfRegex (pattern: string, open: number): number {
  let depth = 0
  for (let i = open; i < pattern.length; i++) {
    if (pattern[i] === '\\') i++
    else if (pattern[i] === '(') depth++
    else if (pattern[i] === ')' && --depth === 0) return i + 1
  }
  return pattern.length
}
