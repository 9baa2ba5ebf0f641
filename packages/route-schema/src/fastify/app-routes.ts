// A plugin loads some time after its `register()` call, so its own `onRoute` hook would miss every route that a
// synchronous `buildApp()` declares. This file therefore records the routes of each app that is created after the
// import, once for all plugins, and lets go of them when the app is ready.

import type { FastifyInstance } from 'fastify'
import { routesDeclaredSoFar, routesUnderPrefix, type EarlierRoute } from './earlier-routes'
import { changeLate, type DeclaredOptions } from './late-changes'
import { onNewApp } from './new-apps'
import { createRecord, recordOf, type RouteRecord } from './route-record'
import { lineage, appOf } from './scopes'
import { definePart } from './state'

/** Runs while the route is being declared. `hook` is the function that Fastify called, where a stack trace can start. */
export type RouteListener = (route: RouteRecord, hook: (...args: never[]) => unknown) => void

/** Acts as an `onRoute` hook. If `earlier` is true, only what late-changes.ts lists can still be changed. */
export type RouteVisitor = (route: RouteRecord, earlier: boolean) => void

interface Cover {
  visit: RouteVisitor
  visited: WeakSet<RouteRecord>
  /** The scopes that were given an `onRoute` hook for this cover. */
  hooked: Set<FastifyInstance>
}

const apps = definePart<FastifyInstance, AppRoutes>('routes')

/** A plugin calls this as it is imported. `listener` goes to each new app's `onDeclared()`. */
export function recordNewApps (listener?: RouteListener): void {
  onNewApp((app) => {
    const routes = apps.get(app) ?? apps.set(app, new AppRoutes(app, []))
    if (listener !== undefined) routes.onDeclared(listener)
  })
}

/** The routes of the app that `scope` belongs to. In an app that is older than the import, recording begins now. */
export function routesOf (scope: FastifyInstance): AppRoutes {
  const root = appOf(scope)
  return apps.get(root) ?? apps.set(root, new AppRoutes(scope, routesDeclaredSoFar(scope)))
}

export class AppRoutes {
  readonly #listeners = new Set<RouteListener>()
  readonly #changeListeners: Array<(route: RouteRecord) => void> = []
  /** For each scope, the routes of it and of its children. */
  readonly #routesWithin = new Map<FastifyInstance, RouteRecord[]>()
  readonly #covers = new Map<FastifyInstance, Cover[]>()
  /** Only the scopes that existed before recording began can hold routes that have no record. */
  readonly #missed = new Map<FastifyInstance, EarlierRoute[]>()
  #lastDeclared: RouteRecord | undefined

  constructor (fastify: FastifyInstance, missed: EarlierRoute[]) {
    const record = this.#record.bind(this)
    function routewrightRecordRoute (this: FastifyInstance, options: DeclaredOptions): void {
      record(options, this, routewrightRecordRoute)
    }
    const routewrightReleaseRoutes = (done: () => void): void => {
      for (const held of [this.#routesWithin, this.#covers, this.#missed]) held.clear()
      this.#lastDeclared = undefined
      done()
    }

    for (const scope of lineage(fastify)) {
      scope.addHook('onRoute', routewrightRecordRoute)
      this.#missed.set(scope, missed)
    }
    appOf(fastify).addHook('onReady', routewrightReleaseRoutes)
  }

  /**
   * Calls `listener` for each route that is declared from now on, in any scope and before any plugin's `onRoute` hook.
   * Adding the same function again has no effect.
   */
  onDeclared (listener: RouteListener): void {
    this.#listeners.add(listener)
  }

  /** Calls `listener` each time that a plugin has visited a route declared before it loaded, and so may have changed its schema. */
  onLateChange (listener: (route: RouteRecord) => void): void {
    this.#changeListeners.push(listener)
  }

  /**
   * Calls `visit` once for each route of `scope` and its children: now for those that are declared already, and later
   * for the rest. It returns the routes that it cannot visit, because the app is older than the import.
   */
  cover (scope: FastifyInstance, visit: RouteVisitor): EarlierRoute[] {
    const cover: Cover = { visit, visited: new WeakSet(), hooked: new Set() }
    append(this.#covers, scope, cover)
    this.#addHook(scope, cover)
    for (const route of [...this.#routesWithin.get(scope) ?? []]) {
      changeLate(route.options, route.routePath, () => visitOnce(route, cover, true))
      for (const listener of this.#changeListeners) listener(route)
    }
    return routesUnderPrefix(this.#missed.get(scope) ?? [], scope.prefix)
  }

  #record (options: DeclaredOptions, owner: FastifyInstance, hook: Parameters<RouteListener>[1]): void {
    const route = createRecord(options, owner, this.#lastDeclared)
    if (!route.isGeneratedHead) this.#lastDeclared = route
    for (const listener of this.#listeners) listener(route, hook)
    for (const scope of lineage(route.scope)) {
      append(this.#routesWithin, scope, route)
      // A child that is older than a cover has not inherited its hook. One that is added now still runs for this route.
      for (const cover of this.#covers.get(scope) ?? []) this.#addHook(route.scope, cover)
    }
  }

  #addHook (scope: FastifyInstance, cover: Cover): void {
    if (cover.hooked.has(scope)) return
    cover.hooked.add(scope)
    scope.addHook('onRoute', function routewrightVisitRoute (options) {
      const route = recordOf(options)
      if (route !== undefined) visitOnce(route, cover, false)
    })
  }
}

function visitOnce (route: RouteRecord, cover: Cover, earlier: boolean): void {
  if (cover.visited.has(route)) return
  cover.visited.add(route)
  cover.visit(route, earlier)
}

function append<Key, Value> (lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key)
  if (list === undefined) lists.set(key, [value])
  else list.push(value)
}
