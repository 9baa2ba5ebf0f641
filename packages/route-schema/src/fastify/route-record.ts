import type { FastifyInstance, RouteOptions } from 'fastify'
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
}

const records = definePart<RouteOptions, RouteRecord>('routeRecord')

export function createRecord (options: DeclaredOptions, scope: FastifyInstance): RouteRecord {
  return records.set(options, { options, scope, routePath: options.routePath })
}

/** The record behind the options that an `onRoute` hook was given, such as that of @fastify/swagger. */
export function recordOf (options: RouteOptions): RouteRecord | undefined {
  return records.get(options)
}

/** Defines one plugin's part of every route's record. */
export function routePart<Value> (name: string): Part<RouteRecord, Value> {
  return definePart(name)
}
