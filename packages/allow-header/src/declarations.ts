import { subscribe } from 'node:diagnostics_channel'
import { lineage, routesDeclaredSoFar, warnOfEarlierRoutes } from '@routewright/route-schema'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { readFlag } from './options'

export type Strategy = Parameters<FastifyInstance['addConstraintStrategy']>[0]

/** One method at one URL pattern, as the app declared it. */
export interface Declaration {
  method: string
  url: string
  /** Undefined if not known. */
  constraints: Record<string, unknown> | undefined
  /** The scope that declared it. Undefined if not known. */
  owner: FastifyInstance | undefined
  hidden: boolean
}

interface Sighting {
  options: RouteOptions & { routePath: string, prefix: string }
  routePath: string
  owner: FastifyInstance
}

const USUAL_ORDER = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE']

/** Records the routes and constraint strategies of one app. */
export class Declarations {
  readonly addedStrategies: Strategy[] = []
  readonly #sightings: Sighting[] = []
  readonly #missed: Declaration[]

  /** A scope that exists already does not inherit an `onRoute` hook, so each gets its own. */
  constructor (scopes: FastifyInstance[], missed: Declaration[]) {
    this.#missed = missed
    const sightings = this.#sightings
    for (const scope of scopes) {
      scope.addHook('onRoute', function noteRoute (options) {
        sightings.push({ options, routePath: options.routePath, owner: this })
      })
    }
  }

  /** Fastify has no hook for new strategies and no way to list them, so this watches the method that adds them. */
  watchStrategies (root: FastifyInstance): this {
    const add = root.addConstraintStrategy.bind(root)
    root.addConstraintStrategy = (strategy) => {
      add(strategy)
      this.addedStrategies.push(strategy)
    }
    return this
  }

  /** In registration order. Call it once the app is ready, since other `onRoute` hooks may still change a route. */
  list (): Declaration[] {
    return [...this.#missed, ...this.#sightings.flatMap(declarationsIn)]
  }
}

function declarationsIn ({ options, routePath, owner }: Sighting): Declaration[] {
  // For the `/api/` twin of a prefixed `/`, Fastify reuses the options of `/api` and calls no hook.
  const urls = routePath === '' && options.routePath === '/' ? [options.prefix, options.url] : [options.url]
  const methods = [options.method].flat()
  const constraints = options.constraints ?? {}
  const hidden = readFlag(`config.allowHeader of ${methods.join()} ${options.url}`, options.config?.allowHeader) === false
  return methods.flatMap((method) => urls.map((url) => ({ method, url, constraints, owner, hidden })))
}

const apps = new WeakMap<FastifyInstance, Declarations>()

// A plugin loads some time after its `register` call, and by then the config and order of earlier routes cannot be
// read. Fastify announces each new app on this channel, which is early enough to see them all.
subscribe('fastify.initialization', (message) => {
  const { fastify } = message as { fastify: FastifyInstance }
  apps.set(fastify, new Declarations([fastify], []).watchStrategies(fastify))
})

export function declarationsOf (scope: FastifyInstance, plugin: string): Declarations {
  const [root] = lineage(scope)
  let declarations = apps.get(root)
  if (declarations === undefined) {
    declarations = new Declarations(lineage(scope), recoverMissedRoutes(scope, plugin)).watchStrategies(root)
    apps.set(root, declarations)
  }
  return declarations
}

/** For an app that was created before this module was imported. Only methods and patterns can be recovered. */
function recoverMissedRoutes (scope: FastifyInstance, plugin: string): Declaration[] {
  const routes = routesDeclaredSoFar(scope)
  if (routes.some(({ url }) => !url.endsWith('*'))) {
    warnOfEarlierRoutes(scope, plugin, 'it lists them without knowing their order or their config.allowHeader (importing it before the app is created also avoids this)')
  }
  const rank = (method: string): number => USUAL_ORDER.includes(method) ? USUAL_ORDER.indexOf(method) : USUAL_ORDER.length
  return routes
    .sort((a, b) => rank(a.method) - rank(b.method))
    .map(({ method, url }) => ({ method, url: url.replaceAll('%25', '%'), constraints: undefined, owner: undefined, hidden: false }))
}
