'use strict'

// response-validation's `document` option beside the other plugins. The same app without it is the oracle for what is sent.

const t = require('tap')
const Fastify = require('fastify')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { csv } = require('@routewright/accepts-serializer/csv')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const problemDetails = require('@routewright/problem-details')
const responseValidation = require('@routewright/response-validation')
const { documentWith, json, ref, object, integer } = require('../packages/response-validation/test/documents')

const TYPES = ['application/json', 'application/msgpack', 'text/csv']
const components = { schemas: { User: object({ id: integer }, { required: ['id'] }) } }
const document = documentWith({ 200: json({ type: 'array', items: ref('User'), maxItems: 2 }), default: json(ref('User')) }, { components })
const negotiation = [acceptsSerializer, { serializers: [msgpack(), csv()] }]

async function answers (plugins, handler, types = TYPES) {
  const app = Fastify()
  for (const [plugin, options] of plugins) app.register(plugin, options)
  app.get('/', handler)
  const responses = []
  for (const accept of types) responses.push(await app.inject({ url: '/', headers: { accept } }))
  return responses.map(({ statusCode, headers, body }) => ({ statusCode, type: headers['content-type'], body }))
}

const senders = {
  'an array': (rows) => async () => rows,
  'an async iterable': (rows) => async () => (async function * () { yield * rows })()
}

for (const [name, send] of Object.entries(senders)) {
  t.test(`${name} is checked in every format, and sent as without the document`, async (t) => {
    const seen = []
    const onViolation = ({ errors }) => seen.push(...errors.map(({ instancePath, keyword }) => `${instancePath} ${keyword}`))
    const reporting = [responseValidation, { document, mode: 'report', extraProperties: 'violation', onViolation }]
    const cases = [[[{ id: 1 }], []], [[{ id: 1 }, { id: 1.5 }], ['/1/id type']], [[{ id: 1, password: 'a' }], ['/0 additionalProperties']]]
    for (const [rows, faults] of cases) {
      t.strictSame(await answers([reporting, negotiation], send(rows)), await answers([negotiation], send(rows)))
      t.strictSame(seen.splice(0), TYPES.flatMap(() => faults))
    }
    t.match(await answers([negotiation, [responseValidation, { document }]], send([{}])), TYPES.map(() => ({ statusCode: 500 })))
  })
}

t.test("a reply's own serializer is judged by what it writes", async (t) => {
  const handler = (text) => (_request, reply) => { reply.type('application/json').serializer(() => text).send({}) }
  const statusFor = async (text) => (await answers([negotiation, [responseValidation, { document }]], handler(text), ['application/json']))[0].statusCode
  t.strictSame([await statusFor('[]'), await statusFor('[{}]')], [200, 500])
})

t.test("a problem is not held to the document's default response", async (t) => {
  const handler = async () => { throw Object.assign(new Error('no'), { statusCode: 409 }) }
  t.strictSame(await answers([[problemDetails], [responseValidation, { document }]], handler), await answers([[problemDetails]], handler))
})

t.test("under strict a problem's status may be declared by the document, whose own problem schema then applies", async (t) => {
  const problem = (required) => ({ description: '', content: { 'application/problem+json': { schema: { type: 'object', required } } } })
  const responses = { 200: json(ref('User')), 403: json(ref('User')), 404: problem(['title']), 409: problem(['balance']) }
  const plugins = [[problemDetails], [responseValidation, { document: documentWith(responses, { components }), strict: true }]]
  for (const [statusCode, expected] of [[403, 403], [404, 404], [409, 500], [410, 500]]) {
    const [answer] = await answers(plugins, async () => { throw Object.assign(new Error('no'), { statusCode }) }, ['application/json'])
    t.match(answer, { statusCode: expected, type: /^application\/problem\+json/ }, String(statusCode))
  }
})
