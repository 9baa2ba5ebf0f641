import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { AppChecks, OpenApiDocument } from '@routewright/response-validation/internal'
import { readResponses } from '@routewright/route-schema'
import { afterOnRouteHooks, isContainer, isInDependency, isOwnedByPackage, listOf, originOfCall, RouteLocator, routesOf, statusKeysFor, traceRoute, type RouteOrigin, type RouteRecord, type RouteTrace } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { SeenValues } from '../payload/seen-values'
import { statusKeyOf, type RouteId } from '../records/facts'
import type { RecordWriter } from '../records/writer'
import { addRouteHooks, routeCoverageOnSend, type RouteSlot } from './hooks'
import { ObservedRoute } from './observed-route'
import { CacheEntry } from './run-cache'
import { DOCUMENT_FILE } from './settings'

/** What is noted of a route while it is being declared. */
interface Declaration {
  record: RouteRecord
  url: string
  trace: RouteTrace
  /** The statuses that the route declared itself, before any plugin added its own. */
  ownKeys: string[]
  ownProblems: string[]
  slot: RouteSlot
}

/** Observes the apps of one realm. */
export class Observer {
  readonly #writer: RecordWriter
  readonly #folder: string
  readonly #document: OpenApiDocument | undefined
  /** By `schema` and by `response`. A plugin may add its statuses to those very objects, which other routes and apps may share. */
  readonly #ownKeys = new WeakMap<object, string[]>()
  readonly #seen = new SeenValues()

  constructor (writer: RecordWriter, folder: string) {
    this.#writer = writer
    this.#folder = folder
    const file = join(folder, DOCUMENT_FILE)
    this.#document = existsSync(file) ? new OpenApiDocument(JSON.parse(readFileSync(file, 'utf8'))) : undefined
  }

  observe (app: FastifyInstance): void {
    const checks = new AppChecks(app)
    const declarations: Declaration[] = []
    const routeCoverageOnReady = (done: () => void): void => {
      this.#writer.guard(() => this.#start(declarations.splice(0), checks))
      done()
    }

    routesOf(app).onDeclared((record, hook) => {
      if (record.isGeneratedHead) return
      const { options, scope } = record
      const slot: RouteSlot = {}
      declarations.push({ record, url: options.url, trace: traceRoute(options, hook), ownKeys: this.#ownKeysOf(record), ownProblems: problemStatusesOf(record), slot })
      // Our hooks are added last. So no plugin sees them, and they see the payload as all other hooks leave it.
      afterOnRouteHooks(scope, () => {
        this.#writer.guard(() => checks.prepare(record))
        addRouteHooks(options, slot)
      })
    })
    app.addHook('onSend', routeCoverageOnSend)
    app.addHook('onReady', routeCoverageOnReady)
  }

  #ownKeysOf (record: RouteRecord): string[] {
    const { schema } = record.options
    const holders = [schema, schema?.response].filter(isContainer)
    const keys = holders.map((holder) => this.#ownKeys.get(holder)).find((known) => known !== undefined) ?? statusKeysOf(record)
    for (const holder of holders) this.#ownKeys.set(holder, keys)
    return keys
  }

  /** Looking for handlers takes milliseconds for each route, so it is done once in a run for each app that needs it. */
  #originsOf (declarations: Declaration[]): RouteOrigin[] {
    const origins = declarations.map(({ trace }) => originOfCall(trace))
    const needsHandler = origins.map((origin) => origin.location !== null && isInDependency(origin.location) && !isOwnedByPackage(origin))
    if (!needsHandler.includes(true)) return origins
    const app = JSON.stringify([process.cwd(), origins, declarations.map(({ record, url }) => [record.options.method, url])])
    const entry = new CacheEntry(this.#folder, createHash('sha256').update(app).digest('hex'))
    const cached = entry.read()
    if (cached !== undefined) return JSON.parse(cached.toString()) as RouteOrigin[]
    const locator = new RouteLocator()
    const located = declarations.map(({ trace }, index) => needsHandler[index] === true ? locator.locate(trace) : origins[index] as RouteOrigin)
    entry.write(JSON.stringify(located))
    return located
  }

  /** The routes' schemas are final once the app is ready. */
  #start (declarations: Declaration[], checks: AppChecks): void {
    const common = commonKeys(declarations)
    const origins = this.#originsOf(declarations)
    const routes = declarations.flatMap(({ record, url, ownKeys, ownProblems, slot }, index) => {
      const origin = origins[index] as RouteOrigin
      const isPluginError = (key: string): boolean => /^[45d]/.test(key) && !ownKeys.includes(key) && common.get(record.scope)?.includes(key) === true
      const ownContract = statusKeysOf(record).filter((key) => !isPluginError(key))
      slot.routes = [record.options.method].flat().map((method) => {
        const id: RouteId = { method, url, location: origin.location, constraints: describeConstraints(record) }
        const contract = checks.forRoute(record, method, ownContract.length === 0 ? this.#document : undefined)
        const keys = [...ownContract, ...contract.documentedKeys]
        // A route that has only problems must not look covered. One under a range is counted with that range.
        const problems = keys.length === 0 ? [] : ownProblems.filter((status) => !isUnderRange(status, [...keys, ...statusKeysOf(record)]))
        const declared = [...new Set([...keys, ...problems].map(statusKeyOf))]
        const wantsDraft = declared.length === 0 && !isOwnedByPackage(origin)
        return new ObservedRoute({ id, declared, wantsDraft, contract, seen: this.#seen, writer: this.#writer })
      })
      return slot.routes
    })
    this.#writer.add(routes.map(({ id, declared }) => ({ route: id, facts: declared.map((status) => ({ kind: 'declared', status })) })))
  }
}

/** For each scope, the statuses that all its routes declare, apart from the routes that declare none. */
function commonKeys (declarations: Declaration[]): Map<FastifyInstance, string[]> {
  const common = new Map<FastifyInstance, string[]>()
  for (const { record } of declarations) {
    const keys = statusKeysOf(record)
    if (keys.length > 0) common.set(record.scope, common.get(record.scope)?.filter((key) => keys.includes(key)) ?? keys)
  }
  return common
}

function statusKeysOf ({ options }: RouteRecord): string[] {
  return readResponses(options.schema?.response).map(({ statusKey }) => statusKey)
}

/** problem-details has a route list its errors, as classes that have a `status`. */
function problemStatusesOf ({ options }: RouteRecord): string[] {
  const { problems } = Object(options.config) as { problems?: unknown }
  return listOf(problems).flatMap((listed) => typeof listed === 'function' && 'status' in listed && typeof listed.status === 'number' ? String(listed.status) : [])
}

function isUnderRange (status: string, keys: string[]): boolean {
  const [, ...wider] = statusKeysFor(Number(status))
  return keys.some((key) => wider.includes(key.toLowerCase()))
}

function describeConstraints ({ options }: RouteRecord): string | undefined {
  return Object.entries(options.constraints ?? {}).map(([name, value]) => `${name} ${String(value)}`).join(', ') || undefined
}
