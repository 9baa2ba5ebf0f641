import { isRecord } from '@routewright/route-schema'
import type { FastifyPluginAsync } from 'fastify'
import { closest, didYouMean, quoteAll } from '../../suggest'
import { isAppFunction, isRequestHandler, likelyNames, rolesOf, type AppFunction } from './app-function'
import type { Entry } from './entry'
import { isNestApp, type Instance, type Instances } from './instances'
import { LoadError } from './load-error'
import { QUIET_MS, type StartUp } from './start-up'

const NO_APP = 'Export a plugin, a Fastify instance or a function that builds one, or name the file that calls listen().'

/** Finds the Fastify instances that a module stands for. They have all their plugins registered, and need not be ready. */
export class AppLoader {
  readonly #entry: Entry
  readonly #instances: Instances
  readonly #startUp: StartUp

  constructor (entry: Entry, instances: Instances, startUp: StartUp) {
    this.#entry = entry
    this.#instances = instances
    this.#startUp = startUp
  }

  async runAsMain (): Promise<Instance[]> {
    this.#entry.runAsMain()
    await this.#settle(true)
    return this.#selfStarted()
  }

  /** `undefined` if the module has to be run as the main one. */
  async import (exportName: string | undefined): Promise<Instance[] | undefined> {
    const exports = await this.#startUp.run(this.#entry.import()) ?? new Map<string, unknown>()
    const options = exports.get('options') ?? {}
    if (exportName !== undefined && !exports.has(exportName)) {
      const names = [...exports.keys()].filter((name) => this.#isCandidate(exports.get(name)))
      fail(`it has no export "${exportName}".${didYouMean(closest(exportName, names))}${names.length === 0 ? '' : ` It exports ${quoteAll(names)}.`}`)
    }
    const name = exportName ?? 'default'
    const value = exports.get(name)
    if (exportName !== undefined || (this.#isCandidate(value) && !isRequestHandler(value))) return await this.#fromExport(name, value, options)

    const candidates = [...exports.keys()].filter((each) => this.#isCandidate(exports.get(each)))
    const built = candidates.filter((each) => !isAppFunction(exports.get(each)))
    // An exported function may be any helper, so one that is built already, or whose name fits, comes first.
    const likely = built.length > 0 ? built : likelyNames(candidates)
    if (this.#entry.hasMainGuard && likely.length === 0) return undefined

    await this.#settle(candidates.length === 0)
    const { isUp, all } = this.#instances
    if (isUp || candidates.length === 0 || (likely.length === 0 && all.length > 0 && this.#entry.expectsListen)) return this.#selfStarted()
    // Such a module hands its instance to something else, as a serverless handler does.
    if (likely.length === 0 && all.length > 0) return all

    const choice = likely.length > 0 ? likely : candidates
    // One value may be exported under several names.
    if (new Set(choice.map((each) => exports.get(each))).size > 1) {
      fail(`it exports ${quoteAll(choice)}. Name the one to check with --export.`)
    }
    const [chosen = ''] = choice
    return await this.#fromExport(chosen, exports.get(chosen), options)
  }

  #isCandidate (value: unknown): boolean {
    return isAppFunction(value) || value instanceof Promise || this.#instances.of(value) !== undefined
  }

  async #fromExport (name: string, value: unknown, options: unknown): Promise<Instance[]> {
    const subject = name === 'default' ? 'its default export' : `its export "${name}"`
    if (isAppFunction(value)) {
      if (!isRecord(options)) fail(`its "options" export must be an object, received ${typeof options}`)
      return await this.#fromFunction(value, options) ?? fail(`${subject} is no Fastify plugin, and builds no Fastify instance. ${NO_APP}`)
    }
    const [resolved] = value instanceof Promise ? await this.#startUp.run(value.then((result: unknown) => [result])) ?? [] : [value]
    // The module may still be adding to the instance, on its way to listen().
    await this.#settle(false)
    return await this.#within(resolved) ?? this.#listened(0) ?? fail(`${subject} is no Fastify plugin, instance or build function. ${NO_APP}`)
  }

  /** Calls the function in its likelier role, plugin or builder. Only if it then declares no route is the other role tried. */
  async #fromFunction (fn: AppFunction, options: Record<string, unknown>): Promise<Instance[] | undefined> {
    const failures: unknown[] = []
    let empty: Instance[] | undefined
    for (const role of rolesOf(fn)) {
      const first = this.#instances.all.length
      try {
        const found = role === 'plugin' ? await this.#asPlugin(fn, options) : await this.#asBuilder(fn, options)
        if (found?.some(({ routeCount }) => routeCount > 0) === true || (role === 'builder' && found !== undefined)) return found
        // A function that ignores the instance that it is given, and makes its own, is no plugin.
        if (this.#instances.all.length === first + 1) empty = found
      } catch (error) {
        const made = this.#instances.all.slice(first)
        if (role === 'builder' ? made.length > 0 : made[0]?.routeCount !== 0) throw error
        failures.push(error)
      }
    }
    if (failures.length > 0) throw failures[0]
    return empty
  }

  async #asPlugin (plugin: AppFunction, options: Record<string, unknown>): Promise<Instance[]> {
    // The log is off: its transports would start, and would write to files and services.
    const fastify = this.#entry.createFastify({ ...options, logger: false, loggerInstance: undefined })
    const instance = this.#instances.of(fastify) ?? fail(`it uses Fastify ${fastify.version}, and route-check needs Fastify 5 or 6`)
    await this.#startUp.orCrash(fastify.register(plugin as FastifyPluginAsync, { ...options }).ready())
    return [instance]
  }

  async #asBuilder (build: AppFunction, options: Record<string, unknown>): Promise<Instance[] | undefined> {
    const first = this.#instances.all.length
    // A default such as `(options = { ... })` applies only if nothing is passed.
    const result = build.length === 0 && Object.keys(options).length === 0 ? build() : build({ ...options })
    // An instance is a thenable, and awaiting it would load its plugins. So it is wrapped in an array.
    const [built] = result instanceof Promise ? await this.#startUp.run(result.then((value: unknown) => [value])) ?? [] : [result]
    const returned = await this.#within(built)
    if (returned !== undefined) return returned
    await this.#startUp.settle(this.#instances.all.length > first && this.#entry.mentionsListen ? QUIET_MS.beforeListen : QUIET_MS.otherwise)
    const made = this.#instances.all.slice(first)
    return this.#listened(first) ?? (made.length === 0 ? undefined : made)
  }

  /** The instance that a value is, or those that it holds, as `{ app, db }` does. */
  async #within (value: unknown): Promise<Instance[] | undefined> {
    const values = this.#instances.of(value) === undefined && typeof value === 'object' && value !== null ? Object.values(value) : [value]
    const found = new Set<Instance>()
    for (const each of values) {
      const instance = this.#instances.of(each)
      if (instance === undefined) continue
      // NestJS declares its routes in init(), which listen() would call.
      if (isNestApp(each) && !instance.isReady) await this.#startUp.orCrash(each.init())
      found.add(instance)
    }
    return found.size === 0 ? undefined : [...found]
  }

  async #settle (mustListen: boolean): Promise<void> {
    await this.#startUp.settle(mustListen || this.#entry.expectsListen ? QUIET_MS.beforeListen : QUIET_MS.otherwise)
  }

  /** An instance that is neither exported nor started may be half built, and must not pass for a clean app. */
  #selfStarted (): Instance[] {
    const { all } = this.#instances
    if (all.length === 0) fail(`its default export is not a Fastify plugin, and it created no Fastify instance. ${NO_APP}`)
    return this.#listened(0) ?? (all.every(({ isReady }) => isReady) ? all : fail(`it created a Fastify instance, but never reached listen(). ${NO_APP}`))
  }

  /** Of the instances from the index `first` on, those that have listened, and those with routes that are still starting. */
  #listened (first: number): Instance[] | undefined {
    const made = this.#instances.all.slice(first)
    if (!made.some(({ hasListened }) => hasListened)) return undefined
    return made.filter(({ hasListened, isReady, routeCount }) => hasListened || (!isReady && routeCount > 0))
  }
}

function fail (message: string): never {
  throw new LoadError(message)
}
