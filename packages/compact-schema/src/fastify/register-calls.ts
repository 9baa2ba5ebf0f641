// Fastify tells nobody of a `register()` call until the plugin loads, and a synchronous `buildApp()` has declared all its
// routes by then. So the app's `register` method is wrapped, and child scopes inherit the wrapper. If a call gets past
// it, the routes that miss their defaults are named in a warning.

import { isRecord } from '@routewright/route-schema'
import type { FastifyInstance } from 'fastify'

/** Calls `listener` for each `register()` call in the app. As in Fastify, a module stands for its default export. */
export function onRegisterCall (app: FastifyInstance, listener: (plugin: unknown, options: unknown) => void): void {
  const { register } = app
  app.register = function compactSchemaRegister (this: unknown, plugin: unknown, options: unknown): unknown {
    listener(isRecord(plugin) ? plugin.default : plugin, options)
    return Reflect.apply(register, this, [plugin, options])
  } as FastifyInstance['register']
}
