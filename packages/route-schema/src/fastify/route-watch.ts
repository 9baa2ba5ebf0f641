// A plugin loads some time after its `register()` call, so its `onRoute` hook misses every route that a synchronous
// `buildApp()` declares. A watch starts when the plugin is imported, and keeps each app's routes until the app is ready.

import type { FastifyInstance } from 'fastify'
import { routesDeclaredSoFar, routesUnderPrefix, type EarlierRoute } from './earlier-routes'
import { changeLate, type DeclaredOptions } from './late-changes'
import { onNewApp } from './new-apps'
import { lineage } from './scopes'

/** Runs as a route is declared, in every app of the process. `hook` is the function that Fastify called. */
export type TakeNote<Note> = (options: DeclaredOptions, scope: FastifyInstance, hook: (...args: never[]) => unknown) => Note

/** An `onRoute` hook. If `earlier` is true, only what late-changes.ts lists can still be changed. */
export type RouteHook<Note> = (this: FastifyInstance, options: DeclaredOptions, route: { earlier: boolean, note: Note }) => void

export interface RouteWatch<Note> {
  /**
   * Calls `hook` once for each route of `scope` and its children: now for those that are declared already, and later
   * for the rest. It returns the routes that it cannot cover, because the app is older than the watch. `fastify` is
   * the plugin's own instance, and `scope` is that or an ancestor of it.
   */
  cover: (fastify: FastifyInstance, hook: RouteHook<Note>, scope?: FastifyInstance) => EarlierRoute[]
}

interface Sighting<Note> {
  options: DeclaredOptions
  routePath: string
  scope: FastifyInstance
  note: Note
  /** The covers that have had this route. */
  covers: Array<Cover<Note>>
}

interface Cover<Note> {
  hook: RouteHook<Note>
  /** The scopes that were given an `onRoute` hook for this cover. */
  hooked: Set<FastifyInstance>
}

/** Call it at the top level of a module, so that it sees the apps that are created after the import. */
export function watchRoutes (): RouteWatch<undefined>
export function watchRoutes<Note> (takeNote: TakeNote<Note>): RouteWatch<Note>
export function watchRoutes (takeNote: TakeNote<unknown> = () => undefined): RouteWatch<unknown> {
  const apps = new WeakMap<FastifyInstance, WatchedApp<unknown>>()
  onNewApp((app) => apps.set(app, new WatchedApp(app, takeNote, [])))

  return {
    cover (fastify, hook, scope = fastify) {
      const [root] = lineage(fastify)
      const app = apps.get(root) ?? new WatchedApp(fastify, takeNote, routesDeclaredSoFar(fastify))
      apps.set(root, app)
      return app.cover(scope, hook)
    }
  }
}

class WatchedApp<Note> {
  readonly #sightings = new Map<DeclaredOptions, Sighting<Note>>()
  /** For each scope, the routes of it and of its children. */
  readonly #routesWithin = new Map<FastifyInstance, Array<Sighting<Note>>>()
  readonly #covers = new Map<FastifyInstance, Array<Cover<Note>>>()
  /** Only the scopes that are older than the watch can hold routes that it has missed. */
  readonly #missed = new Map<FastifyInstance, EarlierRoute[]>()

  constructor (fastify: FastifyInstance, takeNote: TakeNote<Note>, missed: EarlierRoute[]) {
    const record = this.#record.bind(this)
    function watchRoute (this: FastifyInstance, options: DeclaredOptions): void {
      record({ options, routePath: options.routePath, scope: this, note: takeNote(options, this, watchRoute), covers: [] })
    }

    const scopes = lineage(fastify)
    for (const scope of scopes) {
      scope.addHook('onRoute', watchRoute)
      this.#missed.set(scope, missed)
    }
    scopes[0].addHook('onReady', (done) => {
      this.#release()
      done()
    })
  }

  cover (scope: FastifyInstance, hook: RouteHook<Note>): EarlierRoute[] {
    const cover = { hook, hooked: new Set<FastifyInstance>() }
    append(this.#covers, scope, cover)
    this.#addHook(scope, cover)
    for (const sighting of [...this.#routesWithin.get(scope) ?? []]) {
      changeLate(sighting.options, sighting.routePath, () => show(sighting, cover, true))
    }
    return routesUnderPrefix(this.#missed.get(scope) ?? [], scope.prefix)
  }

  #record (sighting: Sighting<Note>): void {
    this.#sightings.set(sighting.options, sighting)
    for (const scope of lineage(sighting.scope)) {
      append(this.#routesWithin, scope, sighting)
      // A child that is older than a cover has not inherited its hook. One that is added now still runs for this route.
      for (const cover of this.#covers.get(scope) ?? []) this.#addHook(sighting.scope, cover)
    }
  }

  #addHook (scope: FastifyInstance, cover: Cover<Note>): void {
    if (cover.hooked.has(scope)) return
    cover.hooked.add(scope)
    scope.addHook('onRoute', (options) => {
      const sighting = this.#sightings.get(options)
      if (sighting !== undefined) show(sighting, cover, false)
    })
  }

  #release (): void {
    for (const held of [this.#sightings, this.#routesWithin, this.#covers, this.#missed]) held.clear()
  }
}

function show<Note> (sighting: Sighting<Note>, cover: Cover<Note>, earlier: boolean): void {
  const { options, scope, note, covers } = sighting
  if (covers.includes(cover)) return
  // Unlike push(), concat() leaves no spare room in a list that each plugin keeps for each route.
  sighting.covers = covers.concat(cover)
  cover.hook.call(scope, options, { earlier, note })
}

function append<Key, Value> (lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key)
  if (list === undefined) lists.set(key, [value])
  else list.push(value)
}
