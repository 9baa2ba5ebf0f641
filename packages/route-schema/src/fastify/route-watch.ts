import type { FastifyInstance } from 'fastify'
import { recordNewApps, routesOf, type RouteListener } from './app-routes'
import type { EarlierRoute } from './earlier-routes'
import type { DeclaredOptions } from './late-changes'
import { routePart } from './route-record'

export type TakeNote<Note> = (options: DeclaredOptions, scope: FastifyInstance, hook: (...args: never[]) => unknown) => Note
export type RouteHook<Note> = (this: FastifyInstance, options: DeclaredOptions, route: { earlier: boolean, note: Note }) => void

export interface RouteWatch<Note> {
  cover: (fastify: FastifyInstance, hook: RouteHook<Note>, scope?: FastifyInstance) => EarlierRoute[]
}

/** @deprecated Use `routesOf()`. */
export function watchRoutes (): RouteWatch<undefined>
export function watchRoutes<Note> (takeNote: TakeNote<Note>): RouteWatch<Note>
export function watchRoutes (takeNote: TakeNote<unknown> = () => undefined): RouteWatch<unknown> {
  const notes = routePart<unknown>('note')
  const listener: RouteListener = (route, hook) => { notes.set(route, takeNote(route.options, route.scope, hook)) }
  recordNewApps(listener)
  return {
    cover (fastify, hook, scope = fastify) {
      routesOf(fastify).onDeclared(listener)
      return routesOf(fastify).cover(scope, (route, earlier) => hook.call(route.scope, route.options, { earlier, note: notes.get(route) }))
    }
  }
}
