import { expandOptional } from '@routewright/route-schema'
import { splitPattern, type PatternParam } from '@routewright/route-schema/internal'
import { PLAIN_URL } from '../route/pattern'
import type { RouteRule } from './rule'

/** ASCII other than letters, digits, `_` and `$`. */
const PUNCTUATION = /[^\w$\u0080-\uffff]/
/** How OpenAPI, Next.js and Flask write a param. */
const FOREIGN_PARAM = /\{+([^/{}]*)\}+|\[+([^/[\]]+)\]+|<([^/<>]+)>/g

export const suspiciousPattern: RouteRule = ({ url, urlParams: { names, optional } }) => {
  if (PLAIN_URL.test(url)) return []
  const { start, params } = splitPattern(expandOptional(url)[0])
  const messages = [
    ...inLiteral(start),
    ...params.flatMap((part, index) => [
      inName(part) ?? inSuffix(part) ?? inRegex(part, names[index + 1]),
      ...inLiteral(part.after.replace(/^\?/, ''))
    ]),
    inOptional(optional)
  ]
  return [...new Set(messages)].filter((message) => message !== undefined).map((message) => ({ message, place: 'url' }))
}

function inLiteral (text: string): string[] {
  const messages = [...text.matchAll(FOREIGN_PARAM)].map(([written, ...groups]) => {
    const name = groups.join('')
    const meant = /^(?:\.\.\.|\*)|\*$/.test(name) ? '*' : `:${camelCase(name) || 'name'}`
    return `"${written}" is literal text to the router, not a param, so only a URL with those very characters matches. Did you mean "${meant}"?`
  })
  if (text.includes('?')) {
    messages.push('The router matches the path alone, and reads this "?" as part of it, so ordinary requests get 404. ' +
      'Describe a query in schema.querystring. Only a last "/:name" can be optional.')
  }
  return messages
}

/** The router ends a name only at `/`, `(`, `-` or `.`. */
function inName ({ name }: PatternParam): string | undefined {
  if (name === '') return 'A ":" has no name after it, so its value lands in request.params[""]. Name the param, or write "::" for a literal colon.'
  const end = name.search(PUNCTUATION)
  if (end === -1) return undefined

  const [word, rest] = [name.slice(0, end), name.slice(end)]
  const problem = `The router reads ":${name}" as one param named "${name}"`
  if (rest === '*' || rest === '+') return `${problem}, which matches a single segment. Did you mean "*", which matches the rest of the path?`
  if (rest === '?') return `${problem}, which is not optional. Only a whole last segment can be; declare a second route without it.`
  if (word === '') return `${problem}. Use only letters, digits and "_" in a name.`
  // After a colon that follows the name directly comes a verb, as in "/:id:cancel". After other text comes a param.
  const meant = `:${word}(.+)${rest.replace(/^:(?!:)/, '::')}`
  return `${problem}, so there is no "${word}" and any segment matches. A regex ends a name. Did you mean "${meant}"?`
}

function inSuffix ({ name, regex, after }: PatternParam): string | undefined {
  const suffix = after.split('/', 1)[0] ?? ''
  if (regex !== '' && suffix.startsWith('?')) {
    return `A param with a regex cannot be optional: the router wants a literal "?" after ":${name}${regex}", so ordinary requests get 404. ` +
      `Did you mean ":${name}?", with a "pattern" in the params schema?`
  }
  if (suffix.includes('*') || (regex !== '' && suffix === '+')) {
    return `The router reads "${suffix}" after ":${name}${regex}" as literal text, so ordinary requests get 404. ` +
      'Use a second param, or "/*" for the rest of the path.'
  }
  // ":from-:to" and ":from-to-:until" have a separator between two params.
  const words = regex === '' ? /^(?:-[\p{L}\p{N}_]+)+(?![\p{L}\p{N}_-])/u.exec(suffix)?.[0] : undefined
  if (words === undefined) return undefined
  return `The router reads ":${name}${words}" as the param "${name}" and the literal text "${words}", so only values that end in "${words}" match. ` +
    `Did you mean ":${camelCase(name + words)}"? If the text is meant, write ":${name}(.+)${words}".`
}

/** The router assigns capturing groups to params by position, so an extra group shifts the later params. */
function inRegex ({ name, regex }: PatternParam, next: string | undefined): string | undefined {
  if (next === undefined || !/\((?!\?(?:[:=!]|<[=!]))/.test(regex.slice(1).replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, ''))) return undefined
  return `The regex of ":${name}" has a capturing group, whose text the router hands to the next param, "${next}". Write the group as "(?:\u2026)".`
}

function inOptional (optional: readonly string[]): string | undefined {
  if (optional.length < 2) return undefined
  return `The "?" makes the whole last segment optional, not ":${optional.at(-1)}" alone, so a URL with only ":${optional[0]}" gets 404. ` +
    'Declare a route for each form.'
}

function camelCase (words: string): string {
  return words.replace(/[-. ]+(.?)/gu, (_, letter: string) => letter.toUpperCase())
}
