import { lineage, warnOfMissedRoutes } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import fp from 'fastify-plugin'
import { Audit } from './audit'
import { deliver } from './report/deliver'
import type { RouteCheckError } from './errors'
import type { Finding } from './report/finding'
import { HANDOVER, type Handover } from './handover'
import type { RuleLevel, Severity } from './levels'
import { readOptions, type IgnorePattern, type RouteCheckConfig, type RouteCheckOptions } from './options'
import type { RouteInfo } from './route/route'
import type { RuleName } from './rules'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `false` leaves this route unchecked; `{ rules }` sets levels for it alone. Default: the plugin's options. */
    routeCheck?: RouteCheckConfig
  }
}

const NAME = '@routewright/route-check'

/** By root instance, until the app is ready. */
const audits = new WeakMap<FastifyInstance, Audit>()

async function routeCheck (fastify: FastifyInstance, options: RouteCheckOptions): Promise<void> {
  const handover = Reflect.get(fastify, HANDOVER) as Handover | undefined
  if (handover !== undefined) return handover(fastify, options)

  const settings = readOptions(options)
  const [root] = lineage(fastify)
  const audit = audits.get(root) ?? startAudit(root, fastify)
  warnOfMissedRoutes(fastify, NAME, 'they are not checked', audit.watch(fastify, settings))
}

function startAudit (root: FastifyInstance, fastify: FastifyInstance): Audit {
  const audit = new Audit()
  audits.set(root, audit)
  fastify.addHook('onReady', async function checkRoutes () {
    audits.delete(root)
    await deliver(audit.finish(), fastify)
  })
  return audit
}

fp(routeCheck, { fastify: '5.x || 6.x', name: NAME })

declare namespace routeCheck {
  export type {
    Finding, IgnorePattern, RouteCheckConfig, RouteCheckError, RouteCheckOptions, RouteInfo, RuleLevel, RuleName, Severity
  }
  export { routeCheck as default, routeCheck }
}

module.exports = routeCheck
module.exports.default = routeCheck
module.exports.routeCheck = routeCheck
export = routeCheck
