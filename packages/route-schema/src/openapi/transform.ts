import type { FastifyInstance, FastifySchema, RouteOptions } from 'fastify'
import { recordOf } from '../fastify/route-record'

/** What @fastify/swagger gives a `transform`. */
export interface TransformInput {
  schema: FastifySchema
  url: string
  route: RouteOptions
  openapiObject?: { openapi?: string }
  swaggerObject?: object
}

export interface TransformOutput {
  schema: FastifySchema
  url: string
}

/** A route's schema, with the keys that @fastify/swagger adds. */
export type Operation = FastifySchema & { produces?: string[], consumes?: string[], hide?: boolean }

export interface DocumentedRoute {
  options: RouteOptions
  scope: FastifyInstance
  /** The version of the document: `2.0` for Swagger, else that of OpenAPI. */
  version: string
}

/**
 * A `transform` for @fastify/swagger that runs the app's own, and then gives `describe` a copy of the operation to
 * change. Hidden routes, and those without a record, are left as they are.
 */
export function extendTransform<Input extends TransformInput> (
  transform: ((input: Input) => Partial<TransformOutput>) | undefined,
  describe: (operation: Operation, route: DocumentedRoute) => void
): (input: Input) => TransformOutput {
  let previous: RouteOptions | undefined

  return function extendedTransform (input) {
    const { route, openapiObject } = input
    const result = transform?.(input)
    const output = { ...result, schema: result?.schema ?? input.schema, url: result?.url ?? input.url }
    // @fastify/swagger lists a copy of a HEAD route that has an operationId, right after the GET route that it is made from.
    const record = recordOf(route) ?? (route.method === 'HEAD' && route.handler === previous?.handler ? recordOf(previous) : undefined)
    previous = route

    const operation: Operation = { ...output.schema }
    if (record === undefined || operation.hide === true) return output
    describe(operation, { options: route, scope: record.scope, version: openapiObject?.openapi ?? '2.0' })
    return Object.keys(operation).length === 0 ? output : { ...output, schema: operation }
  }
}
