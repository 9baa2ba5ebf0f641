import { isRecord } from '@routewright/route-schema'
import type { FastifyInstance } from 'fastify'

export type OpenApiDocument = Record<string, unknown>

const NO_DOCUMENT = 'it has no OpenAPI document. Register @fastify/swagger before its routes, and leave its decorator named "swagger".'

/**
 * The document of @fastify/swagger, as plain data, or the reason why there is none. `scopes` have parents first. The
 * plugin need not be in the root scope: an app that is a plugin itself has a scope of its own.
 */
export function findDocument (scopes: readonly FastifyInstance[]): { document: OpenApiDocument, others: number } | string {
  const decorators = scopes.filter((scope) => Object.hasOwn(scope, 'swagger') && typeof Reflect.get(scope, 'swagger') === 'function')
  const [first] = decorators
  if (first === undefined) return NO_DOCUMENT
  try {
    const document: unknown = JSON.parse(JSON.stringify((first as unknown as { swagger: () => unknown }).swagger()))
    return isRecord(document) ? { document: inFixedOrder(document), others: decorators.length - 1 } : NO_DOCUMENT
  } catch (error) {
    return `@fastify/swagger could not make its document: ${String(error)}`
  }
}

/** Paths, methods and components come in the order in which the app declared them, which can differ from run to run. */
function inFixedOrder (document: OpenApiDocument): OpenApiDocument {
  const sorted = (map: unknown, depth: number): unknown => depth === 0 || !isRecord(map)
    ? map
    : Object.fromEntries(Object.keys(map).sort().map((key) => [key, sorted(map[key], depth - 1)]))
  const depths = new Map([['paths', 2], ['components', 2], ['definitions', 1]])
  return Object.fromEntries(Object.entries(document).map(([key, value]) => [key, sorted(value, depths.get(key) ?? 0)]))
}
