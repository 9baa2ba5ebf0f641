import { appState, onNewApp, recordNewApps, routesOf, warnOfMissedRoutes, type RouteRecord } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import fp from 'fastify-plugin'
import { registerAlias } from './aliases'
import { combineSchema, sc } from './compat/sc'
import { provideTypeBoxMap, unfoldTypeBoxSchema } from './compat/typebox'
import { NAME } from './errors'
import { onRegisterCall } from './fastify/register-calls'
import { Registration, type CompactSchemaOptions } from './plugin/registration'
import { reportOf } from './plugin/report'
import { prepareRoute, visitRoute } from './plugin/route'
import { noteDecorator } from './references/api-document'
import { array, omit, partial, pick, raw, record, ref, schema, shared, strict, unfoldSchema } from './shorthand/helpers'
import type { ReplyType, SchemaType, SharedSchemas } from './types/infer'
import type { Helper, SchemaAnnotations, SchemaItem, SchemaTypesMap, SharedSchema, Shorthand, UnfoldedSchema } from './types/item'
import type { CompactJsonSchemaProvider } from './types/provider'
import type { SchemaError } from './types/typos'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `false` keeps the `defaults` of compact-schema from this route. Default: `true`. */
    schemaDefaults?: boolean
  }
}

/** Whether the app has called `register()` with the plugin, and is still waiting for it to load. */
const loadingOf = appState('compactSchema.loading', (app) => {
  const loading = { isPending: false }
  onRegisterCall(app, (plugin, options) => {
    loading.isPending ||= plugin === compactSchema
    noteDecorator(app, options)
  })
  return loading
})

function onDeclared (route: RouteRecord): void {
  prepareRoute(route, loadingOf(route.scope).isPending)
}

async function compactSchema (fastify: FastifyInstance, options: CompactSchemaOptions): Promise<void> {
  loadingOf(fastify).isPending = false
  const registration = new Registration(fastify, options)
  const report = reportOf(fastify)
  report.scopes.add(fastify)

  routesOf(fastify).onDeclared(onDeclared)
  const missed = routesOf(fastify).cover(fastify, (route, earlier) => {
    report.routes.add(route)
    visitRoute(route, registration, earlier)
  })
  warnOfMissedRoutes(fastify, NAME, 'they get no defaults, and any shorthand in their schemas is not expanded, and neither validates nor filters', missed)
}

fp(compactSchema, { fastify: '5.x || 6.x', name: NAME })
onNewApp(loadingOf)
recordNewApps(onDeclared)

declare namespace compactSchema {
  export type {
    CompactJsonSchemaProvider, CompactSchemaOptions, Helper, ReplyType, SchemaAnnotations, SchemaError, SchemaItem,
    SchemaType, SchemaTypesMap, SharedSchema, SharedSchemas, Shorthand, UnfoldedSchema
  }
  export {
    compactSchema as default, compactSchema, array, combineSchema, omit, partial, pick, provideTypeBoxMap, raw, record, ref,
    registerAlias, sc, schema, shared, strict, unfoldSchema, unfoldTypeBoxSchema
  }
}

module.exports = compactSchema
module.exports.default = compactSchema
module.exports.compactSchema = compactSchema
module.exports.array = array
module.exports.combineSchema = combineSchema
module.exports.omit = omit
module.exports.partial = partial
module.exports.pick = pick
module.exports.provideTypeBoxMap = provideTypeBoxMap
module.exports.raw = raw
module.exports.record = record
module.exports.ref = ref
module.exports.registerAlias = registerAlias
module.exports.sc = sc
module.exports.schema = schema
module.exports.shared = shared
module.exports.strict = strict
module.exports.unfoldSchema = unfoldSchema
module.exports.unfoldTypeBoxSchema = unfoldTypeBoxSchema
export = compactSchema
