import { isRecord, lineage, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import type { FastifyInstance } from 'fastify'
import { replaceSubschemas } from '../serializer-forms'

/** What a `$ref` points at, and where that is. */
export interface Target {
  schema: SchemaObject
  /** The `$id` of the shared schema that holds it. */
  id: string
  /** Its JSON pointer in that schema. */
  pointer: string
}

/** A reference that leads to another this often is taken for a circle. */
const MOST_STEPS = 20

/** The schemas that a scope has from `addSchema()` at this moment. */
export class SharedSchemas implements SchemaScope {
  /** The ids that were asked for, and that the scope does not have. They may still be added. */
  readonly lacking = new Set<string>()
  readonly #scope: FastifyInstance
  #schemas: Record<string, unknown> | undefined

  constructor (scope: FastifyInstance) {
    this.#scope = scope
  }

  // A custom `schemaController.bucket` need not have `getSchema()`.
  getSchemas (): Record<string, unknown> {
    this.#schemas ??= this.#scope.getSchemas()
    return this.#schemas
  }

  getSchema (id: string): SchemaObject | undefined {
    const schemas = this.getSchemas()
    const schema = [id, `${id}#`].map((key) => Object.hasOwn(schemas, key) ? schemas[key] : undefined).find(isRecord)
    if (schema === undefined) this.lacking.add(id.replace(/#$/, ''))
    return schema
  }

  /** The shared schemas of the scope that added `id`. Its children share the object, and may differ in what else they have. */
  ofOwner (id: string): SharedSchemas {
    const schema = this.getSchema(id)
    const outer = lineage(this.#scope).slice(0, -1).map((scope) => new SharedSchemas(scope))
    return outer.find((each) => each.getSchema(id) === schema) ?? this
  }

  /** Follows `$ref`, and any bare reference that it leads to. `base` is the id that a `#...` is relative to. */
  resolve ($ref: string, base = '', steps = 0): Target | undefined {
    const [named = '', pointer = ''] = $ref.split('#')
    const id = named === '' ? base : named
    if (id === '' || steps > MOST_STEPS || !/^(?:\/|$)/.test(pointer)) return undefined

    let schema: unknown = this.getSchema(id)
    for (const key of pointer.split('/').slice(1)) {
      schema = typeof schema === 'object' && schema !== null && Object.hasOwn(schema, key) ? Reflect.get(schema, key) : undefined
    }
    if (!isRecord(schema)) return undefined
    const isBare = Object.keys(schema).every((key) => ['$ref', '$id', 'description', 'title'].includes(key))
    return typeof schema.$ref === 'string' && isBare ? this.resolve(schema.$ref, id, steps + 1) : { schema, id, pointer }
  }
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
