'use strict'

// The sets of plugins that are measured. Each loads its packages only when it is used, so that start-up counts them.

const { usersMessage } = require('../data/records')

const format = (name, ...args) => require(`@routewright/accepts-serializer/${name}`)[name](...args)
const plugin = (name, options) => (app) => app.register(require(name), options)
const negotiating = (...names) => (app) => app.register(require('@routewright/accepts-serializer'), {
  serializers: names.map((name) => name === 'protobuf' ? format(name, usersMessage()) : format(name))
})

/** Marks a step after which a response that breaks its schema must be refused. */
const checking = (step) => Object.assign(step, { checks: true })
const validating = (options) => checking(plugin('@routewright/response-validation', options))

const ours = { allow: plugin('@routewright/allow-header'), validation: validating(), accepts: negotiating('msgpack') }
const peers = {
  allow: plugin('fastify-allow'),
  validation: checking(plugin('@fastify/response-validation')),
  accepts: (app) => app.register(require('@fastify/accepts-serializer'), {
    serializers: [{ regex: /^application\/msgpack$/, serializer: require('msgpackr').pack }]
  })
}

/**
 * On its defaults the peer knows no formats, and does not boot on a schema that has one. It also deletes fields
 * from the payload while it tries the branches of a `oneOf`, and so refuses a sound pull request.
 */
const peerValidationWithFormats = checking((app) => app.register(require('@fastify/response-validation'), {
  ajv: { strict: false, removeAdditional: false, plugins: [require('ajv-formats')] }
}))

const compilerOf = (name) => (app) => { app.setSerializerCompiler(require(name).serializerCompiler) }
const OUR_COMPILER = '@routewright/response-validation/standard-schema'

/** The least that any plugins could do: three hooks that only add the two headers. */
function emptyHooks (app) {
  app.addHook('onRequest', (_request, reply, done) => { reply.header('allow', 'GET, HEAD'); done() })
  app.addHook('preSerialization', (_request, _reply, payload, done) => { done(null, payload) })
  app.addHook('onSend', (_request, reply, payload, done) => { reply.header('vary', 'Accept'); done(null, payload) })
}

/** The least that a compiler which writes with `JSON.stringify` could do: each payload is filtered only the first time. */
function stringifyAlone (app) {
  const filtered = new WeakMap()
  app.setSerializerCompiler(({ schema }) => (payload) => {
    if (!filtered.has(payload)) filtered.set(payload, JSON.parse(JSON.stringify(schema.parse(payload))))
    return JSON.stringify(filtered.get(payload))
  })
}

/** Moves each route's schema into an OpenAPI document, which then checks the route. */
function byDocument (app) {
  const document = { openapi: '3.0.3', paths: {}, definitions: {} }
  app.addHook('onRoute', (route) => {
    if (route.schema === undefined) return
    const { definitions, ...schema } = route.schema.response[200]
    Object.assign(document.definitions, definitions)
    document.paths[route.url.replace(/:(\w+)/, '{$1}')] = { get: { responses: { 200: { content: { 'application/json': { schema } } } } } }
    route.schema = undefined
  })
  return validating({ document: () => document })(app)
}

const SETUPS = {
  plain: [],
  'empty hooks': [emptyHooks],
  ours: Object.values(ours),
  'ours, json()': [ours.allow, ours.validation, negotiating('json', 'msgpack')],
  'ours, precompile': [ours.allow, validating({ precompile: true }), ours.accepts],
  peers: Object.values(peers),
  'peers, ajv-formats': [peers.allow, peerValidationWithFormats, peers.accepts],
  'all five': [...Object.values(ours), plugin('@routewright/compact-schema'), plugin('@routewright/route-check')],
  'allow-header': [ours.allow],
  'fastify-allow': [peers.allow],
  'response-validation': [ours.validation],
  'response-validation, ajv': [validating({ ajv: {} })],
  'response-validation, document': [checking(byDocument)],
  'response-validation, report': [plugin('@routewright/response-validation', { mode: 'report' })],
  '@fastify/response-validation': [peers.validation],
  'accepts-serializer': [ours.accepts],
  '@fastify/accepts-serializer': [peers.accepts],
  formats: [negotiating('msgpack', 'cbor', 'yaml', 'csv', 'xml', 'protobuf')],
  streams: [ours.validation, negotiating('csv', 'ndjson')],
  'fastify-type-provider-zod': [checking(compilerOf('fastify-type-provider-zod'))],
  'JSON.stringify alone': [stringifyAlone],
  'our compiler': [compilerOf(OUR_COMPILER), validating()],
  'our compiler, json()': [compilerOf(OUR_COMPILER), validating(), negotiating('json')],
  'our compiler, json(), sampleRate 0.01': [compilerOf(OUR_COMPILER), plugin('@routewright/response-validation', { sampleRate: 0.01 }), negotiating('json')]
}

async function applySetup (app, setup) {
  for (const step of SETUPS[setup]) await step(app)
}

const checksResponses = (setup) => SETUPS[setup].some((step) => step.checks)

module.exports = { applySetup, checksResponses }
