// Fastify does not tell a custom serializer compiler which scope a route is in, and without that no `$ref` resolves. It
// does prefer a route's own `serializerCompiler`, and reads that only when the app gets ready. So this makes that option
// an accessor, which gives the scope's version of our compiler if ours is in force by then, and otherwise changes nothing.
// If Fastify stopped reading it, a `$ref` to a shared schema would fail at start-up.

import { definePart } from '@routewright/route-schema/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { compilerFor, serializerCompiler } from '../standard-schema/compiler'

interface Binding {
  scope: FastifyInstance
  own: RouteOptions['serializerCompiler']
}

const bindings = definePart<RouteOptions, Binding>('compilerScope')

export function tellCompilerTheScope (route: RouteOptions, scope: FastifyInstance): void {
  if (bindings.get(route) !== undefined) return
  const own = route.serializerCompiler
  bindings.set(route, { scope, own })
  Object.defineProperty(route, 'serializerCompiler', { configurable: true, enumerable: own !== undefined, get, set })
}

function get (this: RouteOptions): Binding['own'] {
  const binding = bindings.get(this)
  if (binding === undefined) return undefined
  return (binding.own ?? binding.scope.serializerCompiler) === serializerCompiler ? compilerFor(binding.scope) : binding.own
}

function set (this: RouteOptions, compiler: Binding['own']): void {
  const binding = bindings.get(this)
  if (binding !== undefined) binding.own = compiler
}
