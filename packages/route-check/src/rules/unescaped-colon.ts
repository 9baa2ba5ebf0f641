import { expandOptional } from '@routewright/route-schema'
import { splitPattern } from '@routewright/route-schema/internal'
import type { Route } from '../route/route'
import type { RouteRule } from './rule'

/** A word, or another param's regex, right before the colon. One letter is a prefix for a value, as in `/v:major`. */
const ENDS_IN_WORD = /(?:\p{L}[\p{L}\p{N}]|\))$/u
/** A name such as that in `/user:id` is meant as a param. One such as `getById` is a verb all the same. */
const NAMES_A_VALUE = /^(?!.*By\p{Lu})(?:.|.*(?:Id|ID|_id|Name|Key|Number)|id|uuid|name|key|slug|code|num|number|no|page|size|version|lang|year|month|day)$/u

export const unescapedColon: RouteRule = (route) => {
  return accidentalParams(route).map(({ name, fix }) => ({
    message: `The router reads ":${name}" as a param, so any text in its place matches, and a route with another word there would clash with this one. ${fix}`,
    place: `url ${name}`
  }))
}

/** The params that were most likely meant as literal text, as the custom method in `/levels:append` is. */
export function accidentalParams (route: Route): Array<{ name: string, fix: string }> {
  if (!/[^/]:/.test(route.url)) return []
  const { start, params } = splitPattern(expandOptional(route.url)[0])
  let before = start
  return params.flatMap(({ name, regex, after }, index) => {
    // Between two params of one segment, as in "/:hour(\d+)hr:minute", a word is a separator.
    const isSeparator = index > 0 && /^[^/]+$/.test(params[index - 1]?.after ?? '')
    // The router ends the name of "/levels:bulk-add" at the hyphen.
    const rest = /^(?:-\w+)*(?=\/|$)/.exec(after)?.[0]
    const isGlued = ENDS_IN_WORD.test(before) && !isSeparator && regex === '' && rest !== undefined
    const fix = `For a literal colon, write "::", as in "${before.slice(before.lastIndexOf('/'))}::${name}${rest}".`
    before += `:${name}${regex}${after}`
    return isGlued && /^\w+$/.test(name) && !NAMES_A_VALUE.test(name) && route.paramsSchema?.covers(name) !== true ? [{ name, fix }] : []
  })
}
