import type { FastifyInstance } from 'fastify'
import { Constraints } from './constraints'
import type { Declarations } from './declarations'
import { Dispatch } from './dispatch'
import { readRouterOptions, type RouterOptions } from './paths'
import { RouteIndex } from './route-index'

/** What is known of an app's routing. All scopes that register the plugin share it, so that start-up stays linear. */
export interface Routing {
  options: RouterOptions
  index: RouteIndex
  constraints: Constraints
  dispatch: Dispatch
}

const routings = new WeakMap<Declarations, Routing>()

export function routingOf (fastify: FastifyInstance, declarations: Declarations, plugin: string): Routing {
  const known = routings.get(declarations)
  if (known !== undefined) return known

  const routes = declarations.list()
  const options = readRouterOptions(fastify)
  const constraints = new Constraints(fastify, declarations.addedStrategies, routes)
  const routing = { options, constraints, index: new RouteIndex(routes, options), dispatch: new Dispatch(fastify, options, constraints.custom) }
  routings.set(declarations, routing)

  if (constraints.unknown.length > 0) {
    fastify.log.warn(
      { plugin, constraints: constraints.unknown },
      `${plugin} cannot read the strategy of these constraints, so it does not list their routes: ${constraints.unknown.join(', ')}. ` +
      'Pass each strategy to addConstraintStrategy() after the plugin has loaded.'
    )
  }
  return routing
}
