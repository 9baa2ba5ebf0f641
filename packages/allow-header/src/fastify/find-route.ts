// `findRoute()` is documented to give `null` where nothing matches. For a malformed URL or an over-long param it gives
// the handler of that error instead, which differs from a route only in having a bare `{}` for params and no query.
// Should that change, such a URL would count as a match. test/matching.test.js fails then.

import type { FastifyInstance } from 'fastify'

export type ConstraintValues = Record<string, unknown> | undefined

/** Whether the app's router has a route for such a request. */
export function isRouted (fastify: FastifyInstance, method: string, url: string, constraints: ConstraintValues): boolean {
  const found = fastify.findRoute({ method, url, constraints }) as { params: object, searchParams: unknown } | null
  if (found === null) return false
  const isError = found.searchParams === undefined && Object.getPrototypeOf(found.params) === Object.prototype
  return !isError
}
