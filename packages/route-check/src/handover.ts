import type { FastifyInstance } from 'fastify'

/**
 * The CLI decorates its app with a `Handover` under this key. The plugin then passes its options on and reports
 * nothing itself. The key is global because the app may have its own copy of this package.
 */
export const HANDOVER = Symbol.for('@routewright/route-check.handover')

export type Handover = (scope: FastifyInstance, options: unknown) => void
