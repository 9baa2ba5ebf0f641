// A route and an operation are matched by their template: the path with `{}` for each param, whatever it is called.

import { isRecord } from '@routewright/route-schema'
import { listOf, splitPattern } from '@routewright/route-schema/internal'

export interface PathTemplate {
  template: string
  params: string[]
}

const VARIABLE = /\{([^{}]*)\}/g
const ORIGIN = /^(?:[^/]*:)?\/\/[^/]*/

/** `/users/{id}`. @fastify/swagger leaves the `?` of an optional param in the path. */
export function readDocumentPath (path: string): PathTemplate {
  return { template: decode(path.replace(VARIABLE, '{}').replace(/\}\?(?=\/?$)/, '}')), params: [...path.matchAll(VARIABLE)].map(([, name]) => name as string) }
}

/** `/users/:id(^\d+)`. A wildcard counts as one param. */
export function readRouteUrl (url: string): PathTemplate {
  const { start, params } = splitPattern(url)
  const template = [start, ...params.map(({ after }) => after)].join('{}').replaceAll('::', ':')
  const names = params.map(({ name }) => name)
  return template.endsWith('*') ? { template: `${template.slice(0, -1)}{}`, params: [...names, '*'] } : { template, params: names }
}

/**
 * The path of each server's URL, without a slash at its end. A variable stands for its default and each value of its
 * `enum`. One that begins a segment of the path may also be a param of the route, as `/{tenant}` is in `/:tenant/users`.
 */
export function basePathsOf (servers: unknown[]): string[] {
  const paths = servers.filter(isRecord).flatMap(({ url, variables }) => expand(String(url), isRecord(variables) ? variables : {}))
    .map((url) => url.replace(ORIGIN, '').replace(/^\.?\/?/, '/').replace(/\/+$/, ''))
  return paths.length === 0 ? [''] : [...new Set(paths)]
}

function expand (url: string, variables: Record<string, unknown>): string[] {
  return Object.entries(variables).reduce((urls, [name, variable]) => {
    const values = isRecord(variable) ? [variable.default, ...listOf(variable.enum)].filter((value) => typeof value === 'string' || typeof value === 'number') : []
    // The host is dropped at each step, so that its variables do not multiply the URLs.
    const expanded = urls.flatMap((each) => values.map((value) => each.replaceAll(`{${name}}`, String(value)).replace(ORIGIN, '')))
    const asParam = urls.map((each) => each.replace(ORIGIN, '')).filter((path) => path.includes(`/{${name}}`))
    return values.length === 0 ? urls : [...new Set([...expanded, ...asParam])]
  }, [url])
}

/** The router compares a route's URL with the decoded path. */
function decode (path: string): string {
  try {
    return decodeURI(path)
  } catch {
    return path
  }
}
