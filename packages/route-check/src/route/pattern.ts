import { expandOptional } from '@routewright/route-schema'
import type FindMyWay from 'find-my-way'

/** The params of a URL pattern, as the router reads them. */
export interface UrlParams {
  /** In order, with repeats. The wildcard is `*`. */
  names: string[]
  /** The names that a request can leave out. */
  optional: string[]
}

/** Most URLs: each segment is plain text or one whole param. */
export const PLAIN_URL = /^(?:\/(?::\w+|[\w.-]*))*$/

/** `undefined` for a pattern that the router refuses. Fastify has then thrown at its declaration. */
export function readUrlParams (url: string): UrlParams | undefined {
  if (!/[:*]/.test(url) || PLAIN_URL.test(url)) return { names: url.match(/(?<=:)\w+/g) ?? [], optional: [] }
  // Any other URL is given to a throwaway router, which takes far longer.
  const router = (require('find-my-way') as typeof FindMyWay)({ allowUnsafeRegex: true })
  // on() stores a bare "*" as "/*", and ":id?" as two routes, but findRoute() wants the stored forms.
  const path = url === '*' ? '/*' : url
  const [full, short = full] = expandOptional(path)
  try {
    router.on('GET', path, () => {})
    const names = router.findRoute('GET', full)?.params
    const always = router.findRoute('GET', short)?.params
    return names && always && { names, optional: names.filter((name) => !always.includes(name)) }
  } catch {
    return undefined
  }
}

/** A param as it is written in a URL. */
export function spell (name: string): string {
  return name === '*' ? name : `:${name}`
}
