const OPTIONAL_PARAM = /(\/:[^/()]*?)\?(\/?)$/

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
