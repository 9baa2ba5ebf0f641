import SerializerSelector, { type Options } from '@fastify/fast-json-stringify-compiler'
import { hasRef, isRecord, toJsonSchema, type SchemaObject } from '@routewright/route-schema'
import { appOf, fieldsOf, parseExactly, serverOptionsOf } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { InvalidSchemaError, invalidOption, UnfitFieldsError } from '../errors'

/** The members that RFC 9457 defines. No extra field can take the place of one. */
const MEMBERS = ['type', 'title', 'status', 'detail', 'instance']
/** `detail` and `instance` are not among these, since a schema may describe them for the API document. */
const RESERVED = ['type', 'title', 'status', 'headers', 'cause']
/** Without `type` or one of these, the serializer would write the value as it is, unfiltered. */
const SHAPING_KEYWORDS = ['properties', '$ref', 'allOf', 'anyOf', 'oneOf']

type Serialize = (fields: unknown) => string

/**
 * The schema of one kind of problem's extra fields. They are filtered by Fastify's default serializer, whichever the
 * route has, so that a problem is the same on every route.
 */
export class FieldSchema {
  readonly json: SchemaObject
  readonly #type: string
  readonly #hasRef: boolean
  readonly #serializers = new WeakMap<object, Serialize>()

  constructor (schema: unknown, type: string) {
    const json = toJsonSchema(schema)
    if (!isRecord(json) || !(json.type === undefined ? SHAPING_KEYWORDS.some((keyword) => keyword in json) : json.type === 'object')) {
      throw invalidOption(`the schema of ${type}`, "the schema of an object, such as { type: 'object', properties }", schema)
    }
    const reserved = RESERVED.find((name) => Object.hasOwn(fieldsOf(json), name))
    if (reserved !== undefined) throw invalidOption(`the name of a field of ${type}`, `none of ${RESERVED.join(', ')}`, reserved)
    this.json = json
    this.#type = type
    this.#hasRef = hasRef(json)
  }

  /** The fields as the client gets them. */
  filter (fields: unknown, scope: FastifyInstance | undefined): Record<string, unknown> {
    const serialize = this.serializerFor(scope)
    try {
      const sent = parseExactly(serialize(fields))
      return isRecord(sent) ? Object.fromEntries(Object.entries(sent).filter(([name]) => !MEMBERS.includes(name))) : {}
    } catch (cause) {
      throw new UnfitFieldsError(this.#type, (cause as Error).message, { cause })
    }
  }

  /** Throws if the schema cannot be compiled. */
  serializerFor (scope: FastifyInstance | undefined): Serialize {
    // What a `$ref` means depends on the scope. Without one, all scopes of an app can share a serializer.
    const owner = scope === undefined ? this : this.#hasRef ? scope : appOf(scope)
    let serialize = this.#serializers.get(owner)
    if (serialize === undefined) this.#serializers.set(owner, serialize = this.#compile(scope))
    return serialize
  }

  #compile (scope: FastifyInstance | undefined): Serialize {
    // The other serializer options are left out, since `largeArrayMechanism` can turn filtering off.
    const { ajv, rounding }: Options = (scope && serverOptionsOf(scope).serializerOpts) ?? {}
    try {
      const compile = SerializerSelector()(this.#hasRef ? scope?.getSchemas() : undefined, { ajv, rounding })
      return compile({ schema: this.json } as Parameters<typeof compile>[0])
    } catch (cause) {
      throw new InvalidSchemaError(this.#type, (cause as Error).message, { cause })
    }
  }
}
