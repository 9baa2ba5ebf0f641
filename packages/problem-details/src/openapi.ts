import { extendTransform, type TransformInput, type TransformOutput } from '@routewright/route-schema/internal'
import { invalidOption } from './errors'
import { describeOperation } from './openapi/operation'

export type { TransformInput, TransformOutput }

/**
 * Makes a `transform` for @fastify/swagger that lists the problems of each operation.
 *
 * @param transform Another one, such as the Zod provider's or `describeFormats()`. It runs first.
 */
export function describeProblems<Input extends TransformInput = TransformInput> (transform?: (input: Input) => Partial<TransformOutput>): (input: Input) => TransformOutput {
  if (transform !== undefined && typeof transform !== 'function') throw invalidOption('the argument of describeProblems()', 'a transform function', transform)
  return extendTransform(transform, describeOperation)
}
