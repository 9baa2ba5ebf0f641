'use strict'

// Users' text in an error is cut to a sensible length. Half of a character would make the error hard to store or print.

const t = require('tap')
const Fastify = require('fastify')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { yaml } = require('@routewright/accepts-serializer/yaml')
const { unfoldSchema } = require('@routewright/compact-schema')
const responseValidation = require('@routewright/response-validation')

// Wherever the cut comes, it falls inside a surrogate pair in one of these.
const KEYS = ['', 'a'].map((start) => start + '😀'.repeat(500))

async function messageForBody (payload) {
  const app = Fastify().register(acceptsSerializer, { serializers: [yaml()], parseBodies: true }).post('/', async () => 'taken')
  return (await app.inject({ method: 'POST', url: '/', headers: { 'content-type': 'application/yaml' }, payload })).json().message
}

async function messageForResponse (payload) {
  const app = Fastify()
  await app.register(responseValidation, { exposeDetails: true })
  app.get('/', { schema: { response: { 200: { type: 'object', additionalProperties: { type: 'integer' } } } } }, async () => payload)
  return (await app.inject('/')).json().message
}

function messageForShorthand (key) {
  const shorthand = {}
  shorthand[key] = shorthand
  try {
    unfoldSchema(shorthand)
  } catch ({ message }) {
    return message
  }
}

const cases = {
  'the path of a shorthand that is nested too deep': messageForShorthand,
  "the path of a body's field": (key) => messageForBody(`${key}: .inf`),
  "a YAML parser's reason": (key) => messageForBody(`a: *${key}`),
  "the path of a response's field": (key) => messageForResponse({ [key]: 1.5 })
}
for (const [name, messageFor] of Object.entries(cases)) {
  t.test(`${name} is cut between characters, and shows the cut`, async (t) => {
    for (const key of KEYS) t.match(await messageFor(key), /^(?=[^]{1,400}$)\P{Surrogate}*😀…\P{Surrogate}*$/u)
  })
}
