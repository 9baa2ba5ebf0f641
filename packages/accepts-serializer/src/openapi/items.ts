import { isRecord, toJsonSchema, type SchemaScope } from '@routewright/route-schema'
import { listOf, readSchema } from '@routewright/route-schema/internal'

/**
 * The schema of each line or event that a response's data is written as: an array's item, or else the data itself. It is
 * cut from the schema as the app wrote it, and not taken from the model, so that its `$ref`s still lead to components.
 *
 * @param fallbackTypes The data's types, for a `$ref` that another transform has made and that only the document can resolve.
 */
export function itemSchemaOf (data: unknown, scope: SchemaScope, fallbackTypes?: readonly string[]): unknown {
  const schema = toJsonSchema(data)
  if (!isRecord(schema)) return {}
  const node = readSchema(schema, scope)
  const types = node.types ?? fallbackTypes
  const hasItems = node.keyword('items').length > 0
  if (types === undefined ? !hasItems : !types.includes('array')) {
    const { $id, headers, ...item } = schema
    return item
  }

  const itemsOf = (schemas: unknown): unknown[] => listOf(schemas).map((each) => itemSchemaOf(each, scope))
  const branches = itemsOf(schema.anyOf ?? schema.oneOf)
  const own = [schema.prefixItems, schema.items, schema.additionalItems].flat().filter(isRecord)
  if (own.length === 0 && branches.length > 0) return anyOf(branches)

  const nulls = types?.includes('null') === true ? [{ type: 'null' }] : []
  if (own.length > 0) return anyOf([...own, ...nulls])
  if (typeof schema.$ref === 'string') {
    const pointsAtList = node.hasUnresolvedRef || isRecord(node.parts.find((part) => part.$ref === undefined)?.items)
    return pointsAtList ? anyOf([{ $ref: `${schema.$ref}${schema.$ref.includes('#') ? '' : '#'}/items` }, ...nulls]) : {}
  }
  const lists = listOf(schema.allOf).filter((part) => isRecord(part) && (part.$ref ?? part.items) !== undefined)
  return lists.length === 0 ? {} : anyOf([{ allOf: itemsOf(lists) }, ...nulls])
}

function anyOf (schemas: unknown[]): unknown {
  return schemas.length === 1 ? schemas[0] : { anyOf: schemas }
}
