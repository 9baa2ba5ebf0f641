import { isDeepStrictEqual } from 'node:util'
import { bundleSchema } from './bundle'
import { isRecord, walkSchema, type JsonSchema, type SchemaObject } from './json-schema'
import { sharedSchema, type SchemaScope } from './references'

/** Keywords that choose between subschemas, or say what becomes of the values inside an object or an array. */
const SHAPING = ['allOf', 'anyOf', 'oneOf', 'if', 'properties', 'patternProperties', 'additionalProperties', 'items']

/** What is needed of one schema document to find its conflicts with the others that a route refers to. */
interface Survey {
  isAmbiguous: boolean
  ids: Array<[id: string, schema: SchemaObject]>
  /** The branches of unions and conditions, each with the schema that it is merged into. */
  branches: Array<[branch: object, parent: SchemaObject]>
}

/** Every route may refer to one large shared schema, so it is walked once and not once per route. */
const sharedSurveys = new WeakMap<object, Survey>()

/**
 * Whether some version of fast-json-stringify reads a schema differently from the JSON Schema standard. It may then apply
 * a condition or allow extra fields where our shape has none, so the fast path cannot be verified and stays off.
 */
export function isAmbiguous (root: JsonSchema, scope: SchemaScope): boolean {
  const surveys = [survey(root)]
  for (const id of bundleSchema(root, scope).sharedIds) {
    const shared = sharedSchema(scope, id)
    if (!isRecord(shared)) return true
    const known = sharedSurveys.get(shared) ?? survey(shared)
    sharedSurveys.set(shared, known)
    surveys.push(known)
  }
  const hidesSharedSchema = ([id, schema]: Survey['ids'][number]): boolean => differ(sharedSchema(scope, id) ?? schema, schema)
  const ids = surveys.flatMap((entry) => entry.ids)
  return surveys.some((entry) => entry.isAmbiguous) || ids.some(hidesSharedSchema) || hasClash(ids, differ) ||
    hasClash(surveys.flatMap((entry) => entry.branches), mergeDifferently)
}

function survey (document: JsonSchema): Survey {
  const result: Survey = { isAmbiguous: false, ids: [], branches: [] }
  walkSchema(document, (schema) => {
    const { $id } = schema
    if (typeof $id === 'string' && !$id.startsWith('#')) {
      result.ids.push([$id, schema])
      // The serializer resolves such a reference in the outer document.
      if (schema !== document) walkSchema(schema, ({ $ref }) => { result.isAmbiguous ||= typeof $ref === 'string' && $ref.startsWith('#') })
    }
    result.isAmbiguous ||= dependsOnVersion(schema)
    for (const branch of [schema.anyOf, schema.oneOf, schema.then, schema.else].flat()) {
      if (isRecord(branch)) result.branches.push([branch, schema])
    }
  })
  return result
}

/** Older versions ignore what stands beside `$ref`, and leave the parts of a closed `allOf` unfiltered. */
function dependsOnVersion (schema: SchemaObject): boolean {
  if (schema.allOf !== undefined && schema.additionalProperties === false) return true
  // `additionalProperties: true` only lets more keys through, and the proof verifies each such key separately.
  return schema.$ref !== undefined && SHAPING.some((keyword) => schema[keyword] !== undefined && schema[keyword] !== true)
}

/** The serializer merges a branch object with its first parent, and uses the result under every other parent too. */
function mergeDifferently (first: SchemaObject, second: SchemaObject): boolean {
  const shapesToo = (parent: SchemaObject): boolean => SHAPING.filter((keyword) => parent[keyword] !== undefined).length > 1
  return (shapesToo(first) || shapesToo(second)) && differ(first, second)
}

function differ (first: unknown, second: unknown): boolean {
  return !isDeepStrictEqual(first, second)
}

function hasClash<Key> (entries: Array<[Key, SchemaObject]>, clash: (first: SchemaObject, second: SchemaObject) => boolean): boolean {
  const firsts = new Map<Key, SchemaObject>()
  return entries.some(([key, schema]) => {
    if (!firsts.has(key)) firsts.set(key, schema)
    return clash(firsts.get(key) as SchemaObject, schema)
  })
}
