import type { FastifyInstance, RouteOptions } from 'fastify'
import { isGeneratedHead } from './generated-head'
import type { DeclaredOptions } from './late-changes'
import { definePart, type Part } from './state'

/** One route of an app. All plugins share the record, and each keeps what it knows of the route in a `routePart()`. */
export interface RouteRecord {
  /** The object that Fastify shows to `onRoute` hooks, and reads again when the app gets ready. */
  readonly options: DeclaredOptions
  /** The scope that declared the route. */
  readonly scope: FastifyInstance
  /** `options.routePath` as it was declared. Fastify overwrites it when it adds the `/api/` twin of a prefixed `/`. */
  readonly routePath: string
  /** Whether Fastify made this HEAD route for a GET route. */
  readonly isGeneratedHead: boolean
}

const records = definePart<RouteOptions, RouteRecord>('routeRecord')

/** `previous` is the last route that the app itself declared. */
export function createRecord (options: DeclaredOptions, scope: FastifyInstance, previous: RouteRecord | undefined): RouteRecord {
  const declared = { options, scope, routePath: options.routePath }
  return records.set(options, { ...declared, isGeneratedHead: isGeneratedHead(declared, previous) })
}

/** The record behind the options that an `onRoute` hook was given, such as that of @fastify/swagger. */
export function recordOf (options: RouteOptions): RouteRecord | undefined {
  return records.get(options)
}

/** Defines one plugin's part of every route's record. */
export function routePart<Value> (name: string): Part<RouteRecord, Value> {
  return definePart(name)
}
