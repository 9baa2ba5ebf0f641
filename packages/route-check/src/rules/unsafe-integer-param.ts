import type { SchemaObject } from '@routewright/route-schema'
import { ownTypes, ownValues } from '@routewright/route-schema/internal'
import { paramProblem, type ParamsRule } from './rule'

export const unsafeIntegerParam: ParamsRule = (schema, route) => {
  const isUnsafe = (name: string): boolean =>
    schema.alwaysHas(name, ({ format }) => format === 'int64') && schema.alwaysHas(name, isNumeric) && !schema.alwaysHas(name, isBounded)
  // Another validator may convert the text to a BigInt.
  return route.urlParams.names.filter((name) => isUnsafe(name) && route.hasDefaultValidator).map((name) => paramProblem(schema, name,
    `The params schema makes "${name}" an int64, but a JavaScript number is exact only up to 2^53, so 9007199254740993 reaches the handler as 9007199254740992. ` +
    'Write { type: \'string\', pattern: \'^[0-9]+$\' } and convert it with BigInt(), or add maximum: Number.MAX_SAFE_INTEGER.'))
}

function isNumeric (param: SchemaObject): boolean {
  return ownTypes(param)?.every((type) => ['integer', 'number', 'null'].includes(type)) === true
}

function isBounded (param: SchemaObject): boolean {
  const { maximum, exclusiveMaximum } = param
  return ownValues(param) !== undefined || Number(maximum) <= Number.MAX_SAFE_INTEGER || Number(exclusiveMaximum) <= Number.MAX_SAFE_INTEGER + 1
}
