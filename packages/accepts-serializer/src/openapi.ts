import { isRecord, mediaTypeOf } from '@routewright/route-schema'
import { extendTransform, type TransformInput, type TransformOutput } from '@routewright/route-schema/internal'
import { invalidOption } from './errors'
import { isContentType } from './negotiation/format'
import { describeOperation } from './openapi/operation'

export type { TransformInput, TransformOutput }

export interface DescribeFormatsOptions {
  /** The formats to list, each by one of its media types, such as `['application/json']`. Default: all of them. */
  formats?: readonly string[]
}

type Transform<Input> = (input: Input) => Partial<TransformOutput>

/**
 * Makes a `transform` for @fastify/swagger that lists the formats of each response and request body.
 *
 * @param transform The app's own, such as the Zod provider's. It runs first.
 */
export function describeFormats<Input extends TransformInput = TransformInput> (transform?: Transform<Input>, options?: DescribeFormatsOptions): (input: Input) => TransformOutput
export function describeFormats (options: Required<DescribeFormatsOptions>): (input: TransformInput) => TransformOutput
export function describeFormats (first?: unknown, second: unknown = {}): (input: TransformInput) => TransformOutput {
  const [transform, options] = isRecord(first) && 'formats' in first ? [undefined, first] : [first, second]
  if (transform !== undefined && typeof transform !== 'function') throw invalidOption('the argument of describeFormats()', 'a transform function, or { formats }', transform)
  const listed = readFormats(options)
  return extendTransform(transform as Transform<TransformInput> | undefined, (operation, route) => describeOperation(operation, route, listed))
}

function readFormats (options: unknown): string[] | undefined {
  if (!isRecord(options) || Object.keys(options).some((key) => key !== 'formats')) throw invalidOption('the options of describeFormats()', '{ formats }', options)
  const { formats } = options
  if (formats === undefined) return undefined
  if (Array.isArray(formats) && formats.length > 0 && formats.every(isContentType)) return formats.map((type) => mediaTypeOf(type) as string)
  throw invalidOption('the formats option of describeFormats()', "a list of media types, such as ['application/json']", formats)
}
