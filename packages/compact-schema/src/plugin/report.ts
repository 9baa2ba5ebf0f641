// What can be checked or said only once the app is ready, when its routes, compilers and shared schemas are final.

import { appState, nameRoutes, warnAtStartup, type RouteRecord } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { findLibraryField } from '../detect/library-fields'
import { holdsShorthand } from '../detect/shorthand'
import { NAME, NotExpandedError } from '../errors'
import { compilerOf } from '../fastify/compilers'
import { fail, startAt } from '../position'
import { cacheOf } from '../references/shared-schemas'
import { isResponse, listParts } from '../route-parts'
import { nearestRegistration } from './registration'
import { stateOf } from './route'

/** The scopes and routes of an app that are under any registration. They are reported on once, and then let go. */
export const reportOf = appState('compactSchema.report', (_app, fastify) => {
  const scopes = new Set<FastifyInstance>()
  const routes = new Set<RouteRecord>()
  fastify.addHook('onReady', async function compactSchemaOnReady () {
    const notExpanded = [...routes].filter((route) => stateOf(route).isNotExpanded)
    if (notExpanded.length > 0) throw new NotExpandedError(named(notExpanded))
    for (const route of routes) {
      refuseIgnoredFields(route)
      scopes.add(route.scope)
    }
    warnOfDefaults(fastify, routes)
    warnOfSharedShorthand(fastify, scopes)

    for (const route of routes) Object.assign(stateOf(route), { chain: undefined, done: undefined })
    for (const held of [scopes, routes, cacheOf(fastify)]) held.clear()
  })
  return { scopes, routes }
})

function refuseIgnoredFields (route: RouteRecord): void {
  for (const { part, path } of listParts(route.options.schema)) {
    const field = findLibraryField(part, isResponse(path))
    if (field === undefined || compilerOf(route, path)?.ignoresFields({ field: field.schema }) !== true) continue
    fail(
      startAt(`${String(route.options.method)} ${route.options.url} ${path}`),
      `the field "${field.name}" holds another library's schema, which the route's compiler ignores, so nothing would be validated or filtered; ` +
      'write it in shorthand, or declare the whole part in that library and use its compiler'
    )
  }
}

function warnOfDefaults (fastify: FastifyInstance, routes: Set<RouteRecord>): void {
  const byProblem = new Map<string, RouteRecord[]>()
  for (const route of routes) {
    const { done, missedDefaults = [] } = stateOf(route)
    for (const problem of new Set([missedDefaults, done?.defaults.skipped() ?? []].flat())) {
      if (!byProblem.has(problem)) byProblem.set(problem, [])
      byProblem.get(problem)?.push(route)
    }
  }
  for (const [problem, affected] of byProblem) {
    const message = `${NAME} did not apply ${problem}: ${named(affected)}. ` +
      'Declare what these routes need in their own schemas, and give them config: { schemaDefaults: false }.'
    warnAtStartup(fastify, 'RW_COMPACT_SCHEMA_DEFAULT_SKIPPED', message, { plugin: NAME })
  }

  // The default stays in force, since an app may rely on it to hide fields.
  const filtered = [...routes].filter((route) => stateOf(route).done?.defaults.filtersSuccess)
  if (filtered.length === 0) return
  const message = `${NAME}: the default response "default" also filters the success of routes that declare none, so they may send {}: ` +
    `${named(filtered)}. If it is meant for errors, give it as "4xx" and "5xx". Otherwise declare a "2xx" response.`
  warnAtStartup(fastify, 'RW_COMPACT_SCHEMA_DEFAULT_ON_SUCCESS', message, { plugin: NAME })
}

function warnOfSharedShorthand (fastify: FastifyInstance, scopes: Set<FastifyInstance>): void {
  const seen = new Set<unknown>()
  for (const scope of scopes) {
    const aliases = nearestRegistration(scope)?.aliases ?? new Map()
    for (const [id, schema] of Object.entries(scope.getSchemas())) {
      if (seen.has(schema)) continue
      seen.add(schema)
      if (!holdsShorthand(schema, aliases)) continue
      const message = `${NAME}: addSchema() does not expand shorthand, so "${id}" neither validates nor filters. Write addSchema(shared("${id}", { \u2026 })).`
      warnAtStartup(fastify, 'RW_COMPACT_SCHEMA_SHARED_SHORTHAND', message, { plugin: NAME, schema: id })
    }
  }
}

function named (routes: RouteRecord[]): string {
  return nameRoutes(routes.flatMap(({ options: { method, url } }) => [method].flat().map((each) => ({ method: each, url }))))
}
