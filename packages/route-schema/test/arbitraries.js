'use strict'

// Generators of response schemas with payloads, for the property tests of every package that rests on the wire value.
// A "type" here is `{ schema, value }`: a JSON Schema and an arbitrary of values that conform to it.

const fc = require('fast-check')

const key = fc.constantFrom('a', 'b', 'c', 'id', 'name', '7', 'é', 'a"b', "it's", 'a\\b', 'a\nb', 'a/b', 'a b', '$' + '{x}')
const text = fc.oneof(fc.string(), fc.string({ unit: 'binary', maxLength: 8 }), fc.constantFrom('no', '1e3', '\ud800', 'a"\\\n'))
const date = fc.date({ min: new Date('0001-01-02'), max: new Date('9999-12-30'), noInvalidDate: true })
const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)))

class Id {
  constructor (value) { this.value = value }
  toString () { return this.value }
  toJSON () { return this.value }
}

/** The ways in which handlers hold an object. The serializer sees through all of them. */
const disguises = [
  (data) => data,
  (data) => ({ ...data, secret: 'hidden' }),
  (data) => Object.freeze({ secret: 'hidden', ...data }),
  (data) => ({ secret: 'hidden', toJSON: () => data }),
  (data) => Object.create(Object.defineProperties({}, Object.fromEntries(
    Object.entries(data).map(([name, value]) => [name, { get: () => value }])
  )))
]

const scalars = [
  [{ type: 'string' }, text],
  [{ type: 'integer' }, fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.constant(-0))],
  [{ type: 'integer', minimum: 1, maximum: 9 }, fc.integer({ min: 1, max: 9 })],
  [{ type: 'number' }, fc.double({ noNaN: true, noDefaultInfinity: true })],
  [{ type: 'boolean' }, fc.boolean()],
  [{ type: 'null' }, fc.constant(null)],
  [{ type: 'string', enum: ['x', 'y'] }, fc.constantFrom('x', 'y')],
  [{ type: 'string', format: 'date-time' }, fc.oneof(date, date.map((value) => value.toISOString()))],
  [{ type: 'string', format: 'date' }, date],
  [{ type: 'string', format: 'time' }, date],
  [{ type: 'string' }, fc.oneof(date, text.map((value) => new Id(value)))],
  [{ type: ['string', 'null'] }, fc.option(text)],
  [{ type: ['integer', 'boolean'] }, fc.oneof(fc.integer(), fc.boolean())],
  [{ type: 'number', nullable: true }, fc.option(fc.integer())],
  [{ const: 'fixed' }, fc.constant('fixed')],
  [{ enum: [1, 'one', null] }, fc.constantFrom(1, 'one', null)],
  [{ minLength: 0 }, text],
  [{ description: 'anything' }, json],
  [{ anyOf: [{ type: 'string' }, { type: 'integer' }, { type: 'null' }] }, fc.oneof(text, fc.integer(), fc.constant(null))]
]
const scalar = fc.constantFrom(...scalars).map(([schema, value]) => ({ schema, value }))

/** Values that only pass outside unions and tuples, where the serializer looks at the payload as it is. */
const bigint = fc.constant({ schema: { type: 'integer' }, value: fc.bigInt({ min: -(2n ** 60n), max: 2n ** 60n }) })

function objectOf (inner, disguise) {
  const field = fc.record({ name: key, type: inner, use: fc.constantFrom('required', 'optional', 'default') })
  const fields = fc.uniqueArray(field, { selector: ({ name }) => name, maxLength: 4 })
  return fc.tuple(fields, fc.boolean()).map(([fields, closed]) => {
    const schema = { type: 'object', properties: {}, required: [] }
    const model = {}
    for (const { name, type, use } of fields) {
      schema.properties[name] = use === 'default' ? { type: 'string', default: 'unset' } : type.schema
      model[name] = use === 'default' ? text : type.value
      if (use === 'required') schema.required.push(name)
    }
    if (closed && disguise) schema.additionalProperties = false
    const data = fc.record(model, { requiredKeys: schema.required, noNullPrototype: true })
    const wraps = disguise ? disguises : disguises.slice(0, 3)
    return { schema, value: fc.tuple(data, fc.constantFrom(...wraps)).map(([value, wrap]) => wrap(value)) }
  })
}

const arrayOf = (inner) => inner.map(({ schema, value }) => ({
  schema: { type: 'array', items: schema },
  value: fc.array(value, { maxLength: 3 })
}))

const mapOf = (inner) => fc.tuple(inner, fc.boolean()).map(([{ schema, value }, byPattern]) => ({
  schema: { type: 'object', ...byPattern ? { patternProperties: { '^[a-c]$': schema } } : { additionalProperties: schema } },
  value: fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true })
}))

const tupleOf = (inner) => fc.array(inner, { minLength: 1, maxLength: 3 }).map((types) => ({
  schema: { type: 'array', items: types.map(({ schema }) => schema) },
  value: fc.tuple(...types.map(({ value }) => value))
}))

function tagged ({ schema, value }, kind) {
  return {
    schema: { ...schema, properties: { ...schema.properties, kind: { const: kind } }, required: [...schema.required, 'kind'] },
    value: value.map((data) => ({ ...data, kind }))
  }
}

const unionOf = (object) => fc.tuple(object, object, fc.constantFrom('anyOf', 'oneOf', 'if')).map(([first, second, keyword]) => {
  const [one, two] = [tagged(first, 'one'), tagged(second, 'two')]
  const schema = keyword === 'if'
    ? { if: { type: 'object', properties: { kind: { const: 'one' } } }, then: one.schema, else: two.schema }
    : { [keyword]: [one.schema, two.schema] }
  return { schema, value: fc.oneof(one.value, two.value) }
})

const extensionOf = (object) => object.map(({ schema, value }) => ({
  schema: { allOf: [schema, { type: 'object', properties: { more: { type: 'integer' } }, required: ['more'] }] },
  value: fc.tuple(value, fc.integer()).map(([data, more]) => ({ ...data, more }))
}))

/** `shared` marks a schema that `hoist` moves out to `addSchema`. */
const sharedOf = (inner) => inner.map(({ schema, value }) => ({ schema: { shared: schema }, value }))

function typeAt (depth, free) {
  if (depth === 0) return free ? fc.oneof({ arbitrary: scalar, weight: 12 }, bigint) : scalar
  const inner = typeAt(depth - 1, free)
  const plain = typeAt(depth - 1, false)
  return fc.oneof(
    { arbitrary: objectOf(inner, free), weight: 4 },
    { arbitrary: typeAt(0, free), weight: 2 },
    arrayOf(inner), mapOf(inner), sharedOf(inner), tupleOf(plain),
    unionOf(objectOf(plain, false)), extensionOf(objectOf(inner, false))
  )
}

function hoist (root) {
  const shared = []
  const schema = JSON.parse(JSON.stringify(root), (_key, value) => {
    if (value?.shared === undefined) return value
    const $id = `shared${shared.length}`
    shared.push({ $id, definitions: { it: value.shared } })
    return { $ref: `${$id}#/definitions/it` }
  })
  return { schema, shared }
}

const junk = fc.constantFrom(null, undefined, 1.7, '12', 'text', true, NaN, Infinity, 5n, [], [1], {}, new Date(0), new Date(NaN))

/** Replaces one value, somewhere inside plain objects and arrays. */
function spoil (value, path, replacement) {
  const isPlain = Array.isArray(value) || value?.constructor === Object
  const keys = isPlain ? Object.keys(value).filter((name) => name !== 'toJSON') : []
  if (path.length === 0 || keys.length === 0) return replacement
  const name = keys[path[0] % keys.length]
  const copy = Array.isArray(value) ? [...value] : { ...value }
  return Object.defineProperty(copy, name, { value: spoil(value[name], path.slice(1), replacement), enumerable: true })
}

function cases (vary) {
  return typeAt(3, true).chain(({ schema, value }) => {
    const payloads = fc.array(vary(value).map((data) => ({ data })), { minLength: 4, maxLength: 4 })
    return payloads.map((list) => ({ ...hoist({ type: 'object', properties: { data: schema } }), payloads: list }))
  })
}

/** `{ schema, shared, payloads }`: an object schema, the schemas to pass to `addSchema`, and payloads that conform. */
exports.conformingCases = cases((value) => value)

/** The same, but about half of the payloads hold a value that the serializer coerces or refuses. */
exports.mixedCases = cases((value) => fc.oneof(
  value,
  fc.tuple(value, fc.array(fc.nat(), { maxLength: 4 }), junk).map(([data, path, bad]) => spoil(data, path, bad))
))
