import { isRecord } from '@routewright/route-schema'
import { lineage, onNewApp } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { Audit } from '../../audit'
import { HANDOVER, type Handover } from '../../handover'
import { readOptions, type RuleLevels } from '../../options'
import { bindNoPorts } from './no-ports'

/** One Fastify instance that the process has created. */
export interface Instance {
  fastify: FastifyInstance
  audit: Audit
  routeCount: number
  hasListened: boolean
  isReady: boolean
}

/** Watches every Fastify instance from its creation, whichever copy of Fastify makes it, and keeps all from listening. */
export class Instances {
  readonly all: Instance[] = []
  /** When an instance was last created, given a route or told to listen. */
  lastActivity = performance.now()
  /** Gets the error of a listen() that failed. The app does not, since it might exit without printing it. */
  onListenError: (error: unknown) => void = () => {}

  constructor (rules: RuleLevels) {
    onNewApp((fastify) => this.#add(fastify, new Audit(rules)))
    bindNoPorts((server) => {
      // The app may create its own server, and pass that server's requests to a ready instance through `app.routing`.
      const own = this.all.filter(({ fastify }) => fastify.server === server)
      for (const instance of own.length > 0 ? own : this.all.filter(({ isReady }) => isReady)) this.#noteListen(instance)
    })
  }

  /** Whether the app has listened, and is building nothing else. */
  get isUp (): boolean {
    return this.all.some(({ hasListened }) => hasListened) && this.all.every(({ isReady, routeCount }) => isReady || routeCount === 0)
  }

  /** The instance that a value is, or that a NestJS application wraps. */
  of (value: unknown): Instance | undefined {
    if (!isRecord(value)) return undefined
    const inner = isNestApp(value) ? value.getHttpAdapter().getInstance() : value
    const [root] = lineage(inner as FastifyInstance)
    return this.all.find(({ fastify }) => fastify === root)
  }

  #add (fastify: FastifyInstance, audit: Audit): void {
    const instance: Instance = { fastify, audit, routeCount: 0, hasListened: false, isReady: false }
    this.all.push(instance)
    this.lastActivity = performance.now()

    const handover: Handover = (scope, options) => { audit.watch(scope, readOptions(options)) }
    fastify.decorate(HANDOVER, handover)
    handover(fastify, {})
    const routeCheckOnRoute = (): void => {
      instance.routeCount++
      this.lastActivity = performance.now()
    }
    fastify.addHook('onRoute', routeCheckOnRoute)
    fastify.addHook('onReady', function routeCheckOnReady (done) {
      instance.isReady = true
      done()
    })

    // Fastify's own listen() would also run the onListen hooks, in which an app may register itself with other services.
    const start = (options: unknown): Promise<string> => new Promise((resolve) => {
      fastify.ready().then(() => {
        fastify.server.listen({ port: isRecord(options) ? options.port as number : 0 }, () => resolve(fastify.listeningOrigin))
        this.#noteListen(instance)
      }, (error: unknown) => this.onListenError(error))
    })
    fastify.listen = function listen (...args: unknown[]) {
      const callback = args.at(-1)
      if (typeof callback !== 'function') return start(args[0])
      void start(args[0]).then((address) => { Reflect.apply(callback, undefined, [null, address]) })
      return undefined
    } as FastifyInstance['listen']
  }

  #noteListen (instance: Instance): void {
    instance.hasListened = true
    this.lastActivity = performance.now()
  }
}

export interface NestApp {
  init: () => Promise<unknown>
  getHttpAdapter: () => { getInstance: () => unknown }
}

export function isNestApp (value: unknown): value is NestApp {
  return isRecord(value) && typeof value.getHttpAdapter === 'function' && typeof value.init === 'function'
}
