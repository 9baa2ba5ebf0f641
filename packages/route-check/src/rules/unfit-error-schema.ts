import { isRecord } from '@routewright/route-schema'
import { hasSchemaErrorFormatter, lineage, ownErrorHandlerOf, type SchemaNode } from '@routewright/route-schema/internal'
import type { Route } from '../route/route'
import type { Slot } from '../route/slots'
import { isAnnotation } from '../schema/keywords'
import { readableVariants } from '../schema/variants'
import { quoteAll } from '../suggest'
import { schemaProblem, type RouteRule } from './rule'

/** What the response's serializer can read from Fastify's validation error. */
const TEXT_FIELDS = ['code', 'error', 'message', 'name', 'stack', 'validationContext']
const FIELDS = [...TEXT_FIELDS, 'statusCode', 'validation']

export const unfitErrorSchema: RouteRule = (route) => {
  const slot = slotOfBadRequest(route)
  // Fastify's serializer and Zod are known to throw at a missing field.
  if (slot?.root === undefined || !(route.hasDefaultSerializer ? slot.isJsonSchema : slot.isZod) || !sendsDefaultError(route)) return []
  const variants = slot.root.variants ?? []
  const faults = readableVariants(slot.root).flatMap((variant) => faultOf(variant, route) ?? [])
  if (faults.length === 0 || faults.length < variants.length) return []
  return [schemaProblem(slot, { path: '', parts: slot.root.parts }, (subject) =>
    `${subject} ${faults[0]}, so a bad request gets 500 in place of 400. ` +
    'Set an error handler that sends this shape, or describe Fastify\'s error: { statusCode, code, error, message }, all strings but the first.')]
}

/** The schema that Fastify writes a 400 with. */
function slotOfBadRequest ({ slots }: Route): Slot | undefined {
  const status = ['400', '4xx', 'default'].find((key) => slots.some(({ statusKey }) => statusKey === key))
  const entries = status === undefined ? [] : slots.filter(({ statusKey }) => statusKey === status)
  return entries.find(({ mediaKey = 'application/json' }) => mediaKey === 'application/json') ?? entries.find(({ mediaKey }) => mediaKey === '*/*')
}

/** Whether a request that fails validation is answered with Fastify's own error, unchanged. */
function sendsDefaultError ({ options, scope, slots }: Route): boolean {
  const requests = slots.filter(({ part }) => part !== 'response')
  // The validators of other libraries make errors with fields of their own.
  if (requests.every(takesAnyText) || !requests.every(({ isJsonSchema, isZod }) => isJsonSchema || isZod)) return false
  if (options.attachValidation === true || options.schemaErrorFormatter !== undefined || hasSchemaErrorFormatter(scope)) return false
  return options.errorHandler === undefined && !scope.hasPlugin('@routewright/problem-details') &&
    lineage(scope).every((each) => ownErrorHandlerOf(each) === undefined)
}

/** A params schema that asks only for strings refuses no request. */
function takesAnyText ({ part, root }: Slot): boolean {
  const hasOnly = ({ parts }: SchemaNode, keywords: string[]): boolean =>
    parts.flatMap(Object.keys).every((key) => ['$ref', 'allOf', 'type', ...keywords].includes(key) || isAnnotation(key))
  if (part !== 'params' || root === undefined || root.keyword('additionalProperties').some(isRecord)) return false
  return hasOnly(root, ['properties', 'required', 'additionalProperties']) &&
    [...root.fields.values()].every((field) => hasOnly(field, []) && field.types?.includes('string') !== false)
}

function faultOf (variant: SchemaNode, { hasDefaultValidator }: Route): string | undefined {
  // An app's own compiler may pass on the error of Zod or Ajv.
  const present = hasDefaultValidator ? FIELDS : [...FIELDS, 'issues', 'errors']
  const missing = variant.required.filter((name) => !present.includes(name) && variant.field(name).keyword('default').length === 0)
  if (missing.length > 0) return `requires ${quoteAll(missing)}, which Fastify's own validation error lacks`

  const mistyped = TEXT_FIELDS.find((name) => refusesText(variant.fields.get(name)))
  return mistyped && `does not allow text in "${mistyped}", which is what Fastify's own validation error has there`
}

/** The serializer throws at text for a number or a list, and at an object without its required fields. */
function refusesText (field: SchemaNode | undefined): boolean {
  return field?.types?.every((type) => ['integer', 'number', 'array'].includes(type) || (type === 'object' && field.required.length > 0)) === true && !field.isNever
}
