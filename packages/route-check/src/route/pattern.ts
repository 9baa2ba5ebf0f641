import { endOfRegex, expandOptional } from '@routewright/route-schema'
import FindMyWay from 'find-my-way'

/** The params of a URL pattern, as the router reads them. */
export interface UrlParams {
  /** In order, with repeats. The wildcard is `*`. */
  names: string[]
  /** The names that a request can leave out. */
  optional: string[]
}

/** One param of a pattern, and the text that follows it. */
export interface Part {
  name: string
  /** With its parentheses; empty if there is none. */
  regex: string
  /** The literal text up to the next param or the end. */
  after: string
}

const NONE: UrlParams = { names: [], optional: [] }
const STATIC_SEGMENT = /\/[^/:*]*(?=\/|$)/g

/** Asks a throwaway router for the names in URL patterns. */
export class PatternReader {
  readonly #router = FindMyWay({ allowUnsafeRegex: true })
  readonly #known = new Map<string, UrlParams | undefined>()

  /** `undefined` for a pattern that the router refuses. Fastify has then thrown at its declaration. */
  read (url: string): UrlParams | undefined {
    if (!/[:*]/.test(url)) return NONE
    // Adding a route is slow, so answers are cached without the static segments: "/books/:id" and "/users/:id/posts" share
    // one. A regex may hold slashes, so a URL with one loses only the static segments at its start.
    const key = url.includes('(') ? url.replace(/^(?:\/[^/:*]*)+(?=\/)/, '') : url.replace(STATIC_SEGMENT, '')
    if (!this.#known.has(key)) this.#known.set(key, this.#ask(key))
    return this.#known.get(key)
  }

  #ask (pattern: string): UrlParams | undefined {
    // on() stores a bare "*" as "/*", and ":id?" as two routes, but findRoute() wants the stored forms.
    const path = pattern === '*' ? '/*' : pattern
    const [full, short = full] = expandOptional(path)
    try {
      this.#router.reset()
      this.#router.on('GET', path, () => {})
      const names = this.#router.findRoute('GET', full)?.params
      const always = this.#router.findRoute('GET', short)?.params
      return names && always && { names, optional: names.filter((name) => !always.includes(name)) }
    } catch {
      return undefined
    }
  }
}

/** Cuts a pattern at the params that the router found in it. An optional segment's `?` is dropped. */
export function splitPattern (url: string, names: readonly string[]): { start: string, parts: Part[] } {
  const [pattern] = expandOptional(url)
  let from = 0
  const literal = (): string => {
    const start = from
    while (from < pattern.length && (pattern[from] !== ':' || pattern[from + 1] === ':')) from += pattern[from] === ':' ? 2 : 1
    return pattern.slice(start, from)
  }

  const start = literal()
  const parts: Part[] = []
  for (const name of names) {
    if (from >= pattern.length) break
    const nameEnd = from + 1 + name.length
    from = pattern[nameEnd] === '(' ? endOfRegex(pattern, nameEnd) : nameEnd
    parts.push({ name, regex: pattern.slice(nameEnd, from), after: literal() })
  }
  return { start, parts }
}

/** A param as it is written in a URL. */
export function spell (name: string): string {
  return name === '*' ? name : `:${name}`
}
