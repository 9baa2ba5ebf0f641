import type { JsonSchema, SchemaObject } from '@routewright/route-schema'
import type { Discriminator } from './discriminators'

/**
 * The rules that take the place of a discriminator and its union. An object is held to the schema that it names and to
 * no other, so branches may overlap, and the errors are about the right one.
 *
 *     { if: { type: 'object', required: ['kind'], properties: { kind: { enum: ['cat'] } } }, then: { required: ['kind'], allOf: [Cat] } }
 */
export function selectionRules ({ property, keyword, members, cases, others, isInherited }: Discriminator, translate: (schema: JsonSchema) => JsonSchema): SchemaObject[] {
  const union = (schemas: JsonSchema[]): JsonSchema => schemas.length === 1 ? translate(schemas[0] as JsonSchema) : { [keyword ?? 'anyOf']: schemas.map(translate) }
  const isTagged = tagged(property, [...cases.keys()])
  const hasProperty = { type: 'object', required: [property] }
  const rules: SchemaObject[] = [...cases].map(([value, chosen]) => ({ if: tagged(property, [value]), then: { required: [property], allOf: [union(chosen)] } }))
  if (!isInherited) rules.push({ if: { ...hasProperty, not: isTagged }, then: others.length === 0 ? isTagged : { anyOf: [isTagged, union(others)] } })
  // OpenAPI leaves open what a value without the property is, and GitHub's document has such. It is held to the plain union.
  if (keyword !== undefined) rules.push({ if: { not: isInherited ? isTagged : hasProperty }, then: union(members) })
  return rules
}

/** A recursive parent leaves its own rules to the child. If both checked them, the work would double with each level of the data. */
export function parentRule ({ property, delegated }: Discriminator, parent: JsonSchema): SchemaObject {
  return { if: { not: tagged(property, delegated) }, then: parent }
}

function tagged (property: string, values: unknown[]): SchemaObject {
  return { type: 'object', required: [property], properties: { [property]: { enum: values } } }
}
