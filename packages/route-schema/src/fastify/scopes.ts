import type { FastifyInstance } from 'fastify'

/** Fastify makes each encapsulated scope an object whose prototype is the scope that registered it. */
export function parentOf (scope: FastifyInstance): FastifyInstance | undefined {
  const parent = Object.getPrototypeOf(scope) as Partial<FastifyInstance> | null
  return typeof parent?.getSchemas === 'function' ? parent as FastifyInstance : undefined
}

/** The root first, `scope` last. */
export function lineage (scope: FastifyInstance): [FastifyInstance, ...FastifyInstance[]] {
  const parent = parentOf(scope)
  return parent === undefined ? [scope] : [...lineage(parent), scope]
}

export function appOf (scope: FastifyInstance): FastifyInstance {
  const parent = parentOf(scope)
  return parent === undefined ? scope : appOf(parent)
}

/** Whether `instance` is `scope` or one of its descendants. */
export function isWithin (scope: FastifyInstance, instance: FastifyInstance): boolean {
  return scope === instance || Object.prototype.isPrototypeOf.call(scope, instance)
}
