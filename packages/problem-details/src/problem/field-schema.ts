import SerializerSelector, { type Options } from '@fastify/fast-json-stringify-compiler'
import { hasRef, isRecord, mapSubschemas, toJsonSchema, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import {
  appOf, fieldsOf, isStandardSchema, keysOf, libraryJsonSchema, parseExactly, readLibrarySchema, serverOptionsOf, stringifyExactly, type LibrarySchema
} from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { InvalidSchemaError, invalidOption, UnfitFieldsError } from '../errors'

/** The members that RFC 9457 defines. No extra field can take the place of one. */
const MEMBERS = ['type', 'title', 'status', 'detail', 'instance']
/** `detail` and `instance` are not among these, since a schema may describe them for the API document. */
const RESERVED = ['type', 'title', 'status', 'headers', 'cause']
/** Without `type` or one of these, the serializer would write the value as it is, unfiltered. */
const SHAPING_KEYWORDS = ['properties', '$ref', 'allOf', 'anyOf', 'oneOf']
/** These drop undeclared fields from their output. ArkType, for one, keeps them. */
const FILTERING_LIBRARIES = ['zod', 'zod-3', 'valibot']

type Serialize = (fields: unknown) => string | undefined

/**
 * The schema of one kind of problem's extra fields. The route's own serializer plays no part in filtering them, so that
 * a problem is the same on every route.
 */
export class FieldSchema {
  readonly #schema: unknown
  readonly #type: string
  readonly #serializers = new WeakMap<object, Serialize>()
  #json: SchemaObject | undefined

  constructor (schema: unknown, type: string) {
    this.#schema = schema
    this.#type = type
    // A library's schema is read later, since a lazy one may refer to a constant that is not yet defined.
    if (!isStandardSchema(schema)) this.json()
  }

  /** The schema as JSON Schema. Throws if it is not one for a problem's fields. */
  json (): SchemaObject {
    if (this.#json !== undefined) return this.#json
    const json = toJsonSchema(this.#schema) ?? withoutSketchNotes(libraryJsonSchema(this.#schema, 'sent') ?? false)
    if (!isRecord(json) || !(json.type === undefined ? SHAPING_KEYWORDS.some((keyword) => keyword in json) : json.type === 'object')) {
      throw invalidOption(`the schema of ${this.#type}`, "the schema of an object, such as { type: 'object', properties }", this.#schema)
    }
    const reserved = RESERVED.find((name) => Object.hasOwn(fieldsOf(json), name))
    if (reserved !== undefined) throw invalidOption(`the name of a field of ${this.#type}`, `none of ${RESERVED.join(', ')}`, reserved)
    return (this.#json = json)
  }

  /** The fields as the client gets them. */
  filter (fields: unknown, scope: FastifyInstance | undefined): Record<string, unknown> {
    const serialize = this.serializerFor(scope)
    try {
      const sent = parseExactly(serialize(fields) ?? 'null')
      return isRecord(sent) ? Object.fromEntries(Object.entries(sent).filter(([name]) => !MEMBERS.includes(name))) : {}
    } catch (cause) {
      throw new UnfitFieldsError(this.#type, (cause as Error).message, { cause })
    }
  }

  /** Throws if the schema cannot be compiled. */
  serializerFor (scope: FastifyInstance | undefined): Serialize {
    // What a `$ref` means depends on the scope. Without one, all scopes of an app can share a serializer.
    const owner = scope === undefined ? this : hasRef(this.json()) ? scope : appOf(scope)
    let serialize = this.#serializers.get(owner)
    if (serialize === undefined) this.#serializers.set(owner, serialize = this.#createSerializer(scope))
    return serialize
  }

  #createSerializer (scope: FastifyInstance | undefined): Serialize {
    const reading = readLibrarySchema(this.#schema)
    if (reading === undefined) return this.#compile(scope)
    const write = FILTERING_LIBRARIES.includes(reading.library) ? stringifyExactly : this.#compile(scope)
    return (fields) => write(outputOf(reading, fields))
  }

  #compile (scope: FastifyInstance | undefined): Serialize {
    const schema = this.json()
    // The other serializer options are left out, since `largeArrayMechanism` can turn filtering off.
    const { ajv, rounding }: Options = (scope && serverOptionsOf(scope).serializerOpts) ?? {}
    try {
      const compile = SerializerSelector()(hasRef(schema) ? scope?.getSchemas() : undefined, { ajv, rounding })
      return compile({ schema } as Parameters<typeof compile>[0])
    } catch (cause) {
      throw new InvalidSchemaError(this.#type, (cause as Error).message, { cause })
    }
  }
}

function outputOf ({ outline }: LibrarySchema, fields: unknown): unknown {
  const result = outline.run(fields)
  if (result instanceof Promise) {
    result.catch(() => {})
    throw new TypeError('the schema is asynchronous')
  }
  const [issue] = result.issues ?? []
  if (issue !== undefined) throw new TypeError(`${['fields', ...keysOf(issue)].join('/')}: ${issue.message}`)
  return result.value
}

/** For a library that offers no JSON Schema, route-schema makes one, with keywords of its own that no document may have. */
function withoutSketchNotes (schema: JsonSchema): JsonSchema {
  if (typeof schema === 'boolean') return schema
  const { $checks, $coerces, ...rest } = mapSubschemas(schema, withoutSketchNotes)
  return rest
}
