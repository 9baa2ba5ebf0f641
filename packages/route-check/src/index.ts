import { appState, warnOfMissedRoutes } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import fp from 'fastify-plugin'
import { Audit } from './audit'
import { deliver } from './report/deliver'
import type { RouteCheckError } from './errors'
import type { Finding } from './report/finding'
import { HANDOVER, type Handover } from './handover'
import { readOptions, type IgnorePattern, type RouteCheckConfig, type RouteCheckOptions } from './options'
import type { RouteInfo } from './route/route'
import type { RuleName } from './rules'
import type { RuleLevel, Severity } from './rules/rule'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `false` leaves this route unchecked; `{ rules }` sets levels for it alone. Default: the plugin's options. */
    routeCheck?: RouteCheckConfig
  }
}

const NAME = '@routewright/route-check'

const auditOf = appState('routeCheck.audit', (_app, scope) => {
  const audit = new Audit()
  scope.addHook('onReady', async function routeCheckOnReady () {
    await deliver(audit.finish(), scope)
  })
  return audit
})

async function routeCheck (fastify: FastifyInstance, options: RouteCheckOptions): Promise<void> {
  const handover = Reflect.get(fastify, HANDOVER) as Handover | undefined
  if (handover !== undefined) return handover(fastify, options)

  const settings = readOptions(options)
  warnOfMissedRoutes(fastify, NAME, 'they are not checked', auditOf(fastify).watch(fastify, settings))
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
