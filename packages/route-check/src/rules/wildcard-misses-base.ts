import { splitPattern } from '@routewright/route-schema/internal'
import type { HTTPMethods } from 'fastify'
import type { Route } from '../route/route'
import type { RouteRule } from './rule'

export const wildcardMissesBase: RouteRule = (route) => {
  const { url, scope, options } = route
  if (!url.endsWith('/*')) return []
  const { routerOptions, ignoreTrailingSlash } = scope.initialConfig
  const base = url.replace(/\/+\*$/, '')
  if (base === '' || (routerOptions?.ignoreTrailingSlash !== true && ignoreTrailingSlash !== true)) return []

  const missed = [options.method].flat().filter((method) => !isServed(route, method, base))
  if (missed.length === 0) return []
  return [{
    message: `With ignoreTrailingSlash, "${url}" matches neither "${base}" nor "${base}/", and no other ${missed.join(' or ')} route does, ` +
      `so both get 404. Add a route for "${base}".`,
    place: 'url'
  }]
}

/** Asks the app's own router, which also knows the routes outside the plugin's scope. */
function isServed ({ scope, options: { constraints } }: Route, method: HTTPMethods, base: string): boolean {
  const { start, params } = splitPattern(base)
  // "~" stands for any value: another route's param or wildcard takes it, and no static segment is likely to.
  const sample = [start, ...params.map(({ after }) => after)].join('~').replaceAll('::', ':').replaceAll('%', '%25')
  const values = Object.fromEntries(Object.entries(constraints ?? {}).filter(([, value]) => !(value instanceof RegExp)))

  return [undefined, constraints].some((wanted) => scope.hasRoute({ method, url: base, constraints: wanted })) ||
    [undefined, values].some((given) => scope.findRoute({ method, url: `${sample}/`, constraints: given }) !== null)
}
