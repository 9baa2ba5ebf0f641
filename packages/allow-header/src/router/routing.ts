import { appState, warnAtStartup } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { NAME } from '../errors'
import { routerOptionsOf, type RouterOptions } from '../fastify/router-options'
import { strategiesOf, type Strategies } from '../fastify/strategies'
import { Constraints } from './constraints'
import { collectDeclarations, type Declaration } from './declarations'
import { createDispatch, type Dispatch } from './dispatch'
import { pathOf } from './paths'
import { RouteIndex, type Route } from './route-index'

/** What is known of an app's routing. All scopes that register the plugin share it, so that start-up stays linear. */
export class Routing {
  readonly options: RouterOptions
  readonly index: RouteIndex
  readonly constraints: Constraints
  /** For each scope with the plugin, whether it will put `Allow` on the response to a matched request. */
  readonly advertisers: Array<(request: FastifyRequest) => boolean> = []
  readonly #dispatch: Dispatch

  constructor (root: FastifyInstance, routes: Declaration[], strategies: Strategies) {
    this.options = routerOptionsOf(root)
    this.index = new RouteIndex(routes, this.options)
    this.constraints = new Constraints(root, strategies.list, routes)
    this.#dispatch = createDispatch(root, this.options, this.constraints.custom)

    // Constraints are derived before any hook can answer. To wait for them in `onSend` would let a refused request go on.
    strategies.onRequest = (request, done) => {
      if (this.advertisers.some((advertises) => advertises(request))) this.prepare(request, done)
      else done()
    }
    warnOfUnknown(root, this.constraints.unknown)
  }

  /** The routes that might match the request's URL, with any method. */
  candidates (request: FastifyRequest): Route[] {
    return this.index.candidates(pathOf(request.url, this.options))
  }

  /** Waits for the callback-style constraints that bear on the request's URL, if there are any. */
  prepare (request: FastifyRequest, done: () => void, candidates = this.candidates(request)): void {
    if (!this.constraints.needPreparing(request.raw, candidates)) return done()
    this.constraints.prepare(request.raw, (error) => {
      if (error !== undefined) warnOfFailure(request, error)
      done()
    })
  }

  /** For each method that the router would dispatch, the route that would get the request. None if that cannot be told now. */
  winners (request: FastifyRequest, candidates: Route[]): Route[] {
    if (this.constraints.needPreparing(request.raw, candidates)) return []
    try {
      return this.#dispatch(pathOf(request.url, this.options), candidates, this.constraints.valuesOf(request.raw))
    } catch (error) {
      warnOfFailure(request, error)
      return []
    }
  }
}

/** Call it as the plugin loads, and its result once the app is ready. */
export const routingOf = appState('routing', (root, fastify) => {
  const strategies = strategiesOf(root)
  const takeDeclarations = collectDeclarations(fastify)
  let routing: Routing | undefined
  return (): Routing => (routing ??= new Routing(root, takeDeclarations(), strategies))
})

function warnOfUnknown (fastify: FastifyInstance, constraints: string[]): void {
  if (constraints.length === 0) return
  const message = `${NAME} cannot read the strategy of these constraints, so it does not list their routes: ${constraints.join(', ')}. ` +
    'Pass each strategy to addConstraintStrategy() after the plugin has loaded.'
  warnAtStartup(fastify, 'RW_ALLOW_UNKNOWN_STRATEGY', message, { plugin: NAME, constraints })
}

function warnOfFailure (request: FastifyRequest, err: unknown): void {
  request.log.warn({ err }, 'The Allow header is left out because a constraint could not be derived')
}
