export type SchemaObject = Record<string, unknown>
export type JsonSchema = SchemaObject | boolean

/** Keywords that change neither what is valid nor what the serializer writes. */
export const ANNOTATIONS = new Set(['$comment', 'title', 'description', 'examples', 'deprecated', 'readOnly', 'writeOnly'])

const FLUENT = Symbol.for('fluent-schema-object')

const HOLDS_SCHEMAS = new Set([
  'additionalItems', 'additionalProperties', 'allOf', 'anyOf', 'contains', 'else', 'if', 'items', 'not', 'oneOf',
  'prefixItems', 'propertyNames', 'then', 'unevaluatedItems', 'unevaluatedProperties'
])
const HOLDS_NAMED_SCHEMAS = new Set([
  '$defs', 'definitions', 'dependencies', 'dependentSchemas', 'patternProperties', 'properties'
])
const CONSTRAINS = new Set([
  ...HOLDS_SCHEMAS, ...HOLDS_NAMED_SCHEMAS,
  '$ref', 'const', 'dependentRequired', 'enum', 'exclusiveMaximum', 'exclusiveMinimum', 'format', 'maxItems',
  'maxLength', 'maxProperties', 'maximum', 'minItems', 'minLength', 'minProperties', 'minimum', 'multipleOf',
  'pattern', 'required', 'type', 'uniqueItems'
])
const ANNOTATES_WITH_OBJECT = /^(?:default|discriminator|errorMessage|examples?|externalDocs|headers|links|xml|x-.*)$/

export function isRecord (value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** An object or an array. */
export function isContainer (value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** Not an instance of a class. It does not compare with `Object.prototype`, since a test runner may load the app in a realm with another one. */
export function isPlain (value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** What a serializer reads an object's fields from. */
export function jsonSourceOf (value: unknown): unknown {
  return isRecord(value) && typeof value.toJSON === 'function' ? (value.toJSON as () => unknown)() : value
}

/** Anything but a record has none. */
export function entriesOf (map: unknown): Array<[string, unknown]> {
  return isRecord(map) ? Object.entries(map) : []
}

export function isSchema (value: unknown): value is JsonSchema {
  return typeof value === 'boolean' || isRecord(value)
}

/** A schema's `properties`. Anything else has no fields. */
export function fieldsOf (schema: unknown): SchemaObject {
  return isRecord(schema) && isRecord(schema.properties) ? schema.properties : {}
}

/** The JSON Schema in a route's schema slot, or `undefined` when it holds another kind of schema, such as Zod's. */
export function toJsonSchema (value: unknown): JsonSchema | undefined {
  if (typeof value === 'boolean') return value
  if (!isRecord(value)) return undefined
  if (value.isFluentSchema === true || FLUENT in value) return value.valueOf() as SchemaObject
  // What z.toJSONSchema() returns is JSON Schema, with a hidden `~standard`.
  const isStandard = '~standard' in value && Object.prototype.propertyIsEnumerable.call(value, '~standard')
  return isPlain(value) && !isStandard ? value : undefined
}

/**
 * Whether this is Fastify 4's `{ id: { type: 'integer' } }`: fields without `type` and `properties` around them.
 * Fastify 5 reads it as a schema of unknown keywords, which lets everything through.
 */
export function isFieldMap (schema: JsonSchema): boolean {
  if (typeof schema === 'boolean') return false
  return !hasConstraint(schema) && Object.entries(schema).some(([key, value]) => !ANNOTATES_WITH_OBJECT.test(key) && hasConstraint(value))
}

function hasConstraint (value: unknown): boolean {
  return isRecord(value) && Object.keys(value).some((key) => CONSTRAINS.has(key))
}

/** A shallow copy of `schema` with each direct subschema replaced. Data such as `enum` and `default` is left alone. */
export function mapSubschemas (schema: SchemaObject, replace: (subschema: JsonSchema) => JsonSchema): SchemaObject {
  const visit = (value: unknown): unknown => isSchema(value) ? replace(value) : value
  const copy = { ...schema }
  for (const [keyword, value] of Object.entries(schema)) {
    if (HOLDS_SCHEMAS.has(keyword)) {
      copy[keyword] = Array.isArray(value) ? value.map(visit) : visit(value)
    } else if (HOLDS_NAMED_SCHEMAS.has(keyword) && isRecord(value)) {
      copy[keyword] = Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, visit(entry)]))
    }
  }
  return copy
}

/** As `mapSubschemas`, but it returns `schema` itself if nothing in it was replaced. */
export function replaceSubschemas (schema: SchemaObject, replace: (subschema: SchemaObject) => SchemaObject): SchemaObject {
  let isSame = true
  const copy = mapSubschemas(schema, (subschema): JsonSchema => {
    const result = typeof subschema === 'boolean' ? subschema : replace(subschema)
    isSame &&= result === subschema
    return result
  })
  return isSame ? schema : copy
}

/** Calls `visit` for `schema` and every schema nested in it, once each. Does not follow `$ref`. */
export function walkSchema (schema: unknown, visit: (schema: SchemaObject) => void, seen: WeakSet<object> = new Set()): void {
  if (!isRecord(schema) || seen.has(schema)) return
  seen.add(schema)
  visit(schema)
  for (const keyword in schema) {
    const value = schema[keyword]
    if (typeof value !== 'object') continue
    if (HOLDS_NAMED_SCHEMAS.has(keyword) && isRecord(value)) {
      for (const name in value) walkSchema(value[name], visit, seen)
    } else if (HOLDS_SCHEMAS.has(keyword)) {
      for (const entry of Array.isArray(value) ? value : [value]) walkSchema(entry, visit, seen)
    }
  }
}

/** Whether `schema`, or any schema nested in it, has a `$ref`. */
export function hasRef (schema: JsonSchema): boolean {
  let found = false
  walkSchema(schema, ({ $ref }) => { found ||= $ref !== undefined })
  return found
}
