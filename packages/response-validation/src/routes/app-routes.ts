import { lineage, toJsonSchema } from '@routewright/route-schema'
import { warnOfMissedRoutes, watchRoutes } from '@routewright/route-schema/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { CompileError } from '../errors'
import { tellCompilerTheScope } from '../fastify/compiler-scope'
import { noteUntyped } from '../fastify/inferred-types'
import { declaredSchemasOf, hasStandardSchema, jsonSchemasOf } from './json-schemas'
import { Guard } from '../reply/guard'
import type { Settings } from '../settings'
import { isStandardCompiler } from '../standard-schema/compiler'
import { standardSchemaOf } from '../standard-schema/standard'
import { NAME } from '../warn'
import { logCoverage, type RouteStatus } from './coverage'
import type { Registration } from './registration'

/** A route that a registration covers. */
interface Claim {
  route: RouteOptions
  scope: FastifyInstance
  registration: Registration
  settings: Settings
  guard: Guard | undefined
}

const watch = watchRoutes()
const apps = new WeakMap<FastifyInstance, AppRoutes>()

/** Has the routes of the plugin's scope checked, whether they are declared yet or not. */
export function coverRoutes (fastify: FastifyInstance, registration: Registration): void {
  const [root] = lineage(fastify)
  const app = apps.get(root) ?? new AppRoutes(fastify, root)
  apps.set(root, app)
  const missed = watch.cover(fastify, function claimRoute (route, { earlier }) { app.claim(route, this, registration, earlier) })
  warnOfMissedRoutes(fastify, NAME, 'their responses are not checked', missed)
}

/** The routes of one app until it is ready, across all registrations of the plugin. */
class AppRoutes {
  readonly #routes = new Map<RouteOptions, Claim | undefined>()
  /** The schemas and subschemas whose missing types are noted. */
  readonly #noted = new Set<object>()
  #unsettled: Claim[] = []

  constructor (fastify: FastifyInstance, root: FastifyInstance) {
    const unseen = watch.cover(fastify, (route) => { this.#routes.set(route, this.#routes.get(route)) }, root)
    fastify.addHook('onReady', async () => {
      apps.delete(root)
      const statuses = [...this.#routes].map(([route, claim]): RouteStatus => {
        return { method: route.method, url: route.url, status: claim === undefined ? 'outOfScope' : start(claim) }
      })
      this.#routes.clear()
      this.#noted.clear()
      logCoverage(fastify, statuses.concat(unseen.map((route) => ({ ...route, status: 'unseen' }))))
    })
  }

  claim (route: RouteOptions, scope: FastifyInstance, registration: Registration, isEarlier: boolean): void {
    const settings = registration.settingsFor(route)
    const rival = this.#routes.get(route)
    if (rival !== undefined && rival.registration.depth > registration.depth) return
    const claim = Object.assign(rival ?? { route, scope, guard: undefined }, { registration, settings })
    this.#routes.set(route, claim)
    // A plugin that loads later can still add responses to the schema of an earlier route.
    if (isEarlier) return settle(claim, route.schema !== undefined, this.#noted)
    // The hooks are added once every `onRoute` hook has had its turn, so that the order of plugins makes no difference.
    // One `after` serves all the routes that are declared before it runs.
    if (this.#unsettled.push(claim) === 1) scope.after(this.#settleAll as (error: Error | null) => void)
  }

  /** With `done`, which Fastify's types leave out, an earlier plugin's error is passed on and not swallowed. */
  readonly #settleAll = (error: Error | null, done: (error?: Error | null) => void): void => {
    for (const claim of this.#unsettled.splice(0)) settle(claim, Boolean(claim.route.schema?.response), this.#noted)
    done(error)
  }
}

/** Gives the route its hooks if it needs any. Fastify has yet to read them, and to compile the route's schemas. */
function settle (claim: Claim, mayHaveResponses: boolean, noted: Set<object>): void {
  const { route, scope, settings } = claim
  if (!mayHaveResponses) return
  if (hasOurCompiler(claim)) tellCompilerTheScope(route, scope)
  // Left to itself, our Standard Schema compiler checks every response. Only the hooks can tell it not to.
  if (!settings.enabled && !hasStandardSchema(route.schema?.response)) return
  noteUntyped(route.schema?.response, scope, noted)
  claim.guard ??= new Guard(route)
}

/** Reads the route's schemas, which are final once the app is ready. */
function start (claim: Claim): RouteStatus['status'] {
  const { route, scope, registration, settings, guard } = claim
  const declared = declaredSchemasOf(route.schema?.response)
  if (declared.length === 0) return 'noSchema'
  guard?.start(route, settings, registration.compilerFor(settings))
  if (!settings.enabled || settings.sampleRate === 0) return 'turnedOff'

  const readsStandard = hasOurCompiler(claim)
  for (const { schema } of jsonSchemasOf(route.schema?.response)) registration.warnings.read(schema, scope, route.url)
  try {
    if (settings.precompile) guard?.precompile(scope, readsStandard)
  } catch (cause) {
    throw new CompileError(`${String(route.method)} ${route.url}`, (cause as Error).message, { cause })
  }
  const isRead = (schema: unknown): boolean => standardSchemaOf(schema) === undefined ? toJsonSchema(schema ?? true) !== undefined : readsStandard
  return declared.every(isRead) ? 'checked' : 'otherCompiler'
}

function hasOurCompiler ({ route, scope }: Claim): boolean {
  return isStandardCompiler(route.serializerCompiler ?? scope.serializerCompiler)
}
