import { inspect } from 'node:util'
import { InvalidDocumentError } from './errors'
import { readOptions, type PruneOptions } from './options'
import { prune } from './prune'
import { recordingResolver, type RefResolver } from './ref-resolver'
import { isNode } from './walk'

export type { PruneOptions, SchemaSelector } from './options'

/** A `transformObject` for @fastify/swagger. */
export interface PruneTransform {
  <Swagger = never, OpenApi = never>(input: { swaggerObject: Swagger } | { openapiObject: OpenApi }): Swagger | OpenApi
  /** A `refResolver` for @fastify/swagger that tells this transform every `$id`. It names schemas as `resolver` does. Default: `def-N`. */
  refResolver: (resolver?: RefResolver) => RefResolver
}

/** Makes a transform that drops the schemas that no operation reaches. */
export function pruneSchemas (options: PruneOptions = {}): PruneTransform {
  const settings = readOptions(options)
  const ids = new Map<string, string>()

  function transformObject (input: unknown): unknown {
    try {
      if (isNode(input) && isNode(input.openapiObject)) return prune(input.openapiObject, 'openapi', settings, ids)
      if (isNode(input) && isNode(input.swaggerObject)) return prune(input.swaggerObject, 'swagger', settings, ids)
      throw new InvalidDocumentError(inspect(input, { depth: 0 }))
    } finally {
      // Each document is resolved and then transformed in one tick, so apps can share a transform.
      ids.clear()
    }
  }

  return Object.assign(transformObject as PruneTransform, { refResolver: (resolver?: RefResolver) => recordingResolver(ids, resolver) })
}
