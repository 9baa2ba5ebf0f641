import { readResponses, toJsonSchema, type EarlierRoute } from '@routewright/route-schema'
import { afterOnRouteHooks, appOf, appState, beforeHooksAreRead, recordNewApps, routePart, routesOf, standardSchemaOf, warnOfMissedRoutes, type RouteRecord } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { declaredSchemasOf, hasStandardSchema, jsonSchemasOf } from '../check/declared-schemas'
import { noteUntyped } from '../check/inferred-types'
import type { DocumentSource } from '../document/source'
import { CompileError } from '../errors'
import { tellCompilerTheScope } from '../fastify/compiler-scope'
import { Guard } from '../reply/guard'
import { violationLogOf } from '../reply/report'
import type { Settings } from '../settings'
import { isStandardCompiler } from '../standard-schema/compiler'
import { warnOfRefusals } from '../standard-schema/warnings'
import { NAME } from '../warn'
import { logCoverage, type RouteStatus } from './coverage'
import type { Registration } from './registration'

/** This plugin's part of a route's record: the registration that covers the route, and the route's hooks. */
interface Claim {
  registration: Registration
  settings: Settings
  guard: Guard | undefined
}

const claims = routePart<Claim>('responseValidation')
const startUpOf = appState('responseValidation', (_root, scope) => new StartUp(scope))

recordNewApps()

/** Has the routes of the plugin's scope checked, whether they are declared yet or not. */
export function coverRoutes (fastify: FastifyInstance, registration: Registration): void {
  const startUp = startUpOf(fastify)
  violationLogOf(fastify)
  if (registration.document !== undefined) startUp.addDocument(registration.document, fastify)
  const missed = routesOf(fastify).cover(fastify, (route, isEarlier) => { startUp.claim(route, registration, isEarlier) })
  warnOfMissedRoutes(fastify, NAME, 'their responses are not checked', missed)
}

/** Follows one app's routes until the app is ready, across all registrations of the plugin. */
class StartUp {
  /** Every route of the app, covered or not. */
  readonly #routes: RouteRecord[] = []
  /** The schemas and subschemas whose missing types are noted. */
  readonly #noted = new Set<object>()
  readonly #documents: DocumentSource[] = []
  readonly #fastify: FastifyInstance
  readonly #unseen: EarlierRoute[]
  /** The `onReady` hooks that have yet to run: the first registration's, and one for each document that a function gives. */
  #pendingHooks = 1

  constructor (fastify: FastifyInstance) {
    this.#fastify = fastify
    this.#unseen = routesOf(fastify).cover(appOf(fastify), (route) => { this.#routes.push(route) })
    const responseValidationOnReady = async (): Promise<void> => { this.#finishIfLast() }
    fastify.addHook('onReady', responseValidationOnReady)
    // This plugin, or one that loads later and adds responses to a schema, has just visited an earlier route.
    routesOf(fastify).onLateChange((route) => { addHooks(route, this.#noted) })
  }

  addDocument (document: DocumentSource, fastify: FastifyInstance): void {
    this.#documents.push(document)
    if (document.isLoaded) return
    this.#pendingHooks++
    const responseValidationLoadDocument = async (): Promise<void> => {
      await document.load()
      this.#finishIfLast()
    }
    // `app.swagger()` throws until its plugin's `onReady` hook has run. A child scope's hooks run after all of its parent's.
    fastify.register(async function responseValidationDocument (child) { child.addHook('onReady', responseValidationLoadDocument) })
  }

  claim (route: RouteRecord, registration: Registration, isEarlier: boolean): void {
    const settings = registration.settingsFor(route.options)
    const rival = claims.get(route)
    if (rival !== undefined && rival.registration.depth > registration.depth) return
    claims.set(route, { registration, settings, guard: rival?.guard })
    // The route has been in the app's hands for a while, and the app may yet add responses to its schema.
    if (isEarlier && route.options.schema !== undefined && !route.options.schema.response) beforeHooksAreRead(route.options, () => { addHooks(route, this.#noted) })
    if (!isEarlier) afterOnRouteHooks(route.scope, () => { addHooks(route, this.#noted) })
  }

  #finishIfLast (): void {
    if (--this.#pendingHooks > 0) return
    const routes = this.#routes.splice(0)
    const statuses = routes.map(start).filter((_, index) => routes[index]?.isGeneratedHead === false)
    const mismatches = this.#documents.map((document) => document.compare(routes.filter((route) => claims.get(route)?.registration.document === document)))
    this.#noted.clear()
    logCoverage(this.#fastify, statuses, this.#unseen, mismatches)
    warnOfRefusals(this.#fastify, routes.filter(reportsStandardSchemas))
  }
}

/** Gives the route its hooks if it needs any. Fastify has yet to read them, and to compile the route's schemas. */
function addHooks (route: RouteRecord, noted: Set<object>): void {
  const { options, scope } = route
  const claim = claims.get(route)
  if (claim === undefined) return
  const { document } = claim.registration
  // Fastify has read a route's hooks by the time that a function gives its document.
  const mayHaveOperation = document !== undefined && (!document.isLoaded || document.operationsOf(route) !== undefined)
  if (!options.schema?.response && !mayHaveOperation) return
  if (hasOurCompiler(route)) tellCompilerTheScope(options, scope)
  // Left to itself, our Standard Schema compiler checks every response. Only the hooks can tell it not to.
  if (isTurnedOff(claim.settings) && !hasStandardSchema(options.schema?.response)) return
  for (const schema of jsonSchemasOf(options.schema?.response)) noteUntyped(schema, scope, noted)
  claim.guard ??= new Guard(options)
}

/** Reads the route's schemas, which are final once the app is ready. */
function start (route: RouteRecord): RouteStatus {
  const claim = claims.get(route)
  if (claim === undefined) return 'outOfScope'
  const { options, scope } = route
  const { registration, settings, guard } = claim
  const response = options.schema?.response
  const declared = declaredSchemasOf(response)
  const operations = registration.document?.operationsOf(route)
  if (declared.length === 0 && operations === undefined) return 'noSchema'
  guard?.start(options, registration.validatorsFor(response, settings), operations)
  if (isTurnedOff(settings)) return 'turnedOff'
  if (guard === undefined) return 'lateSchema'

  const readsStandard = hasOurCompiler(route)
  for (const schema of jsonSchemasOf(response)) registration.warnOfUnchecked(schema, scope, options.url)
  try {
    if (settings.precompile) guard.precompile(scope, readsStandard)
  } catch (cause) {
    throw new CompileError(`${String(options.method)} ${options.url}`, (cause as Error).message, { cause })
  }
  const isRead = (schema: unknown): boolean => standardSchemaOf(schema) === undefined ? toJsonSchema(schema ?? true) !== undefined : readsStandard
  if (!declared.every(isRead)) return 'otherCompiler'
  if (checksSuccesses(response, settings)) return 'checked'
  return operations?.all.some(({ describesSuccess }) => describesSuccess) === true ? 'byDocument' : 'noSuccessSchema'
}

function isTurnedOff ({ enabled, sampleRate }: Settings): boolean {
  return !enabled || sampleRate === 0
}

/** A route may succeed with a redirect, of which only `strict` checks anything. */
function checksSuccesses (response: unknown, { strict }: Settings): boolean {
  return readResponses(response).some(({ statusKey }) => statusKey === 'default' || statusKey.startsWith('2') || (strict && statusKey.startsWith('3')))
}

function reportsStandardSchemas (route: RouteRecord): boolean {
  return claims.get(route)?.settings.mode === 'report' && !route.isGeneratedHead && hasOurCompiler(route)
}

function hasOurCompiler ({ options, scope }: RouteRecord): boolean {
  return isStandardCompiler(options.serializerCompiler ?? scope.serializerCompiler)
}
