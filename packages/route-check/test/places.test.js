'use strict'

// The rules pass quickly over plain schemas. Each case has one keyword that makes a schema less than plain.

const t = require('tap')
const { acceptAnySchema, check, handler, object } = require('./helpers')

const misspelt = () => ({ type: 'string', maxlength: 3 })

async function messagesOf (rule, schema, setUp) {
  const { findings } = await check((app) => { setUp?.(app); app.post('/', { schema }, handler) })
  return findings.filter((finding) => finding.rule === rule).map(({ message }) => message)
}

t.test('a fault is found behind each keyword that leads to another schema', async (t) => {
  const bodies = [
    { $ref: '#/definitions/a', definitions: { a: misspelt() } },
    ...['allOf', 'anyOf', 'oneOf', 'items'].map((keyword) => ({ [keyword]: [misspelt()] })),
    ...['then', 'else', 'items', 'additionalProperties'].map((keyword) => ({ [keyword]: misspelt() })),
    ...['dependencies', 'dependentSchemas', 'properties', 'patternProperties'].map((keyword) => ({ [keyword]: { a: misspelt() } }))
  ]
  for (const body of bodies) t.equal((await messagesOf('misspelt-key', { body }, acceptAnySchema)).length, 1, Object.keys(body)[0])
})

t.test('a schema that was seen alone is looked at again where a condition adds to it', async (t) => {
  const shared = { type: 'string' }
  const body = { type: 'object', properties: { a: shared, b: shared }, then: { properties: { b: misspelt() } } }
  t.match(await messagesOf('misspelt-key', { body }, acceptAnySchema), [/"maxlength" at "b"/])
})

t.test('a required field that is not declared is found in a response without a type', async (t) => {
  const response = { 200: { allOf: [{ properties: { id: { type: 'string' } } }, { required: ['name'] }] } }
  t.match(await messagesOf('response-loses-data', { response }), [/requires "name"/])
})

t.test('a fault is found in and below an object that is otherwise plain', async (t) => {
  const nested = (depth, inner) => depth === 0 ? inner : { type: 'object', properties: { a: { type: 'array', items: nested(depth - 1, inner) } } }
  const faulty = [
    ['response-loses-data', { type: 'object' }],
    ['response-loses-data', object(['a'], { required: ['b'] })],
    ['response-reveals-data', { type: 'object', properties: { a: false } }],
    ['response-reveals-data', { type: 'object', properties: { a: object(['b'], { writeOnly: true }) } }],
    ['array-with-properties', { ...object(['a']), type: 'array' }],
    ['misspelt-key', object(['a'], { additionalProperties: misspelt() })],
    ['unsatisfiable-schema', { allOf: ['a', 'b'].map((name) => ({ type: 'object', properties: { both: object([name], { additionalProperties: false }) } })) }]
  ]
  for (const [rule, schema] of faulty) {
    for (const depth of [0, 1, 4]) t.not((await messagesOf(rule, { response: { 200: nested(depth, structuredClone(schema)) } })).length, 0, `${rule} at depth ${depth}`)
  }
})

t.test('each response is judged by its own schema', async (t) => {
  const schema = { body: object(['id']), response: { 200: object(['id']), 404: { id: { type: 'string' } } } }
  t.match(await messagesOf('response-not-filtered', schema), { length: 1, 0: /response 404 has "id"/ })
})
