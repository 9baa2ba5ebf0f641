// A path names a value in a payload: `author.tags[]`, with `*` for any field. That of the payload itself is empty.

import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, listOf, type SchemaNode } from '@routewright/route-schema/internal'
import { isPlainScalar, valuesIn } from './keywords'

type Subschema = [path: string, schema: unknown]

export function join (path: string, name: string): string {
  return path === '' ? name : `${path}.${name}`
}

/** ` at "author.name"`, or nothing for the payload itself. */
export function at (path: string): string {
  return path === '' ? '' : ` at "${path}"`
}

/**
 * The path of each subschema that may apply to a value in the payload. One that is used at several paths gets the least
 * deep, and of those the first in the alphabet. So the order in which the app wrote its fields makes no difference.
 * Plain scalars have no faults, and are left out.
 */
export function pathsIn (root: SchemaNode): Map<SchemaObject, string> {
  const paths = new Map<SchemaObject, string>()
  let level: Subschema[] = [['', root.bundle.root]]
  while (level.length > 0) {
    level = level.sort(([a], [b]) => a < b ? -1 : Number(a > b)).flatMap(([path, subschema]) => {
      const unseen = isRecord(subschema) ? root.at(subschema).possibleParts().filter((part) => !paths.has(part)) : []
      for (const part of unseen) paths.set(part, path)
      return unseen.flatMap((part) => subschemasOf(part, path)).filter(([, inner]) => isRecord(inner) && !isPlainScalar(inner))
    })
  }
  return paths
}

function subschemasOf (schema: SchemaObject, path: string): Subschema[] {
  const { patternProperties, additionalProperties, items } = schema
  return [
    ...Object.entries(fieldsOf(schema)).map(([name, field]): Subschema => [join(path, name), field]),
    ...[...valuesIn(patternProperties), additionalProperties].map((field): Subschema => [join(path, '*'), field]),
    ...listOf(items).map((item, index): Subschema => [`${path}[${index}]`, item]),
    [`${path}[]`, items]
  ]
}
