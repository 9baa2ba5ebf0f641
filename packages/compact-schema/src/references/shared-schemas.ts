import { bundleSchema, isRecord, lineage, type Bundle, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { appState, replaceSubschemas, resolveRef, sharedSchema } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'

/** What a `$ref` points at, and where that is. */
export interface Target {
  schema: SchemaObject
  /** The `$id` of the schema that holds it. */
  id: string
  /** Its JSON pointer or anchor in that schema. */
  fragment: string
}

/** A tree of maps with one level for each key, and the cached result under `RESULT`. */
type Cache = Map<unknown, unknown>

const RESULT = Symbol('result')
const BESIDE_BARE_REF = ['$ref', '$id', 'description', 'title']
const NO_SHARED_SCHEMAS: SchemaScope = { getSchema: () => undefined, getSchemas: () => ({}) }

/** It is emptied once the app is ready, when no more routes can be declared. */
export const cacheOf = appState('compactSchema.cache', (): Cache => new Map())

/** The schemas that a scope has from `addSchema()` at this moment. */
export class SharedSchemas implements SchemaScope {
  /** The ids that were asked for, and that the scope does not have. They may still be added. */
  readonly missing = new Set<string>()

  constructor (readonly scope: FastifyInstance) {}

  getSchemas (): Record<string, unknown> {
    return this.scope.getSchemas()
  }

  getSchema (id: string): SchemaObject | undefined {
    const schema = sharedSchema(this.scope, id) ?? sharedSchema(this.scope, `${id}#`)
    if (isRecord(schema)) return schema
    this.missing.add(id.replace(/#$/, ''))
    return undefined
  }

  /** The shared schemas of the scope that added `id`. Its children share the object, and may differ in what else they have. */
  ofOwner (id: string): SharedSchemas {
    const outer = lineage(this.scope).slice(0, -1).map((scope) => new SharedSchemas(scope))
    return outer.find((each) => each.getSchema(id) === this.getSchema(id)) ?? this
  }

  /** Follows `$ref`, and any bare reference that it leads to. `base` is the id that a `#...` is relative to. */
  resolve ($ref: string, base = '', passed: unknown[] = []): Target | undefined {
    const { schema, uri = '' } = resolveRef($ref, this, base) ?? {}
    if (!isRecord(schema) || passed.includes(schema)) return undefined
    const [id = '', fragment = ''] = uri.split('#')
    const isBare = Object.keys(schema).every((key) => BESIDE_BARE_REF.includes(key))
    return isBare && typeof schema.$ref === 'string' ? this.resolve(schema.$ref, id, [...passed, schema]) : { schema, id, fragment }
  }

  /**
   * Ajv compiles each schema object once, so routes that share a part must share what is made of it. The result is kept
   * for this scope and these keys, unless it may change when a missing schema is added.
   */
  cached<Result> (keys: unknown[], make: () => Result): Result {
    let level = cacheOf(this.scope)
    for (const key of [this.scope, ...keys]) {
      if (!level.has(key)) level.set(key, new Map())
      level = level.get(key) as Cache
    }
    const result = level.has(RESULT) ? level.get(RESULT) as Result : make()
    if (this.missing.size === 0) level.set(RESULT, result)
    return result
  }
}

/** A copy with no `$id`s, whose references into itself go through `definitions`. Those to shared schemas stay as written. */
export function bundleLocalRefs (schema: SchemaObject): Omit<Bundle, 'root'> & { root: SchemaObject } {
  return bundleSchema(schema, NO_SHARED_SCHEMAS) as Bundle & { root: SchemaObject }
}

/** A target as it can stand in another schema: with no id to clash with the original, and with references that lead back there. */
export function writtenOut ({ schema, id }: Target): SchemaObject {
  const { $id, $schema, $defs, definitions, ...keywords } = schema
  return relocated(keywords, id)
}

function relocated (schema: SchemaObject, id: string): SchemaObject {
  const { $id, $ref } = schema
  if (typeof $id === 'string') return { $ref: $id.startsWith('#') ? id + $id : $id }
  const inner = replaceSubschemas(schema, (subschema) => relocated(subschema, id))
  return typeof $ref === 'string' && $ref.startsWith('#') ? { ...inner, $ref: id + $ref } : inner
}
