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

t.test('each response is judged by its own schema', async (t) => {
  const schema = { body: object(['id']), response: { 200: object(['id']), 404: { id: { type: 'string' } } } }
  t.match(await messagesOf('response-not-filtered', schema), { length: 1, 0: /response 404 has "id"/ })
})
