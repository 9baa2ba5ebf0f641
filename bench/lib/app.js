'use strict'

// The app that every benchmark measures, and the sets of plugins that it is measured with.

const Fastify = require('fastify')

const FIELDS = {
  id: { type: 'integer' },
  name: { type: 'string' },
  email: { type: 'string' },
  active: { type: 'boolean' },
  score: { type: 'number' },
  tags: { type: 'array', items: { type: 'string' } }
}
const STRICT_FIELDS = {
  ...FIELDS,
  id: { type: 'integer', minimum: 1 },
  email: { type: 'string', format: 'email' },
  joinedAt: { type: 'string', format: 'date-time' }
}
const PROTO = `syntax = "proto3";
  message User { int32 id = 1; string name = 2; string email = 3; bool active = 4; double score = 5; repeated string tags = 6; }
  message Users { repeated User users = 1; }`

function records (count, more) {
  return Array.from({ length: count }, (_, i) => ({
    id: i + 1,
    name: `Reader number ${i}`,
    email: `reader${i}@example.com`,
    active: i % 3 !== 0,
    score: i * 1.25,
    tags: ['fiction', 'history'],
    ...more
  }))
}

/** Each route has a field of its own, which is never sent, so that no two schemas are alike. */
function recordSchema (fields, route) {
  return { type: 'object', required: ['id', 'name'], properties: { ...structuredClone(fields), [`note${route}`]: { type: 'string' } } }
}

const listOf = (fields) => (route) => ({ type: 'array', items: recordSchema(fields, route) })
const KINDS = {
  one: { schema: (route) => recordSchema(FIELDS, route), payload: records(1)[0] },
  hundred: { schema: listOf(FIELDS), payload: records(100) },
  thousand: { schema: listOf(FIELDS), payload: records(1000) },
  japanese: { schema: listOf(FIELDS), payload: records(100, { name: '読者の名前', tags: ['小説', '歴史'] }) },
  strict: { schema: listOf(STRICT_FIELDS), payload: records(100, { joinedAt: new Date('2026-01-05T09:00:00Z') }) }
}

const format = (name, ...args) => require(`@routewright/accepts-serializer/${name}`)[name](...args)
const negotiating = (serializers) => (app) => app.register(require('@routewright/accepts-serializer'), { serializers: serializers() })
const plugin = (name) => (app) => app.register(require(name))

const ours = {
  allow: plugin('@routewright/allow-header'),
  validation: plugin('@routewright/response-validation'),
  accepts: negotiating(() => [format('msgpack')])
}
const peers = {
  allow: plugin('fastify-allow'),
  validation: plugin('@fastify/response-validation'),
  accepts: (app) => app.register(require('@fastify/accepts-serializer'), {
    serializers: [{ regex: /^application\/msgpack$/, serializer: require('msgpackr').pack }]
  })
}

/** The least that any plugins could do: three hooks that only add the two headers. */
function emptyHooks (app) {
  app.addHook('onRequest', (_request, reply, done) => { reply.header('allow', 'GET, HEAD'); done() })
  app.addHook('preSerialization', (_request, _reply, payload, done) => { done(null, payload) })
  app.addHook('onSend', (_request, reply, payload, done) => { reply.header('vary', 'Accept'); done(null, payload) })
}

const SETUPS = {
  plain: [],
  'empty hooks': [emptyHooks],
  'empty plugins': Array(3).fill((app) => app.register(async () => {})),
  ours: Object.values(ours),
  peers: Object.values(peers),
  'all five': [...Object.values(ours), plugin('@routewright/compact-schema'), plugin('@routewright/route-check')],
  'allow-header': [ours.allow],
  'fastify-allow': [peers.allow],
  'response-validation': [ours.validation],
  '@fastify/response-validation': [peers.validation],
  'accepts-serializer': [ours.accepts],
  '@fastify/accepts-serializer': [peers.accepts],
  formats: [negotiating(() => [
    ...['msgpack', 'cbor', 'yaml', 'csv', 'xml'].map((name) => format(name)),
    format('protobuf', require('protobufjs').parse(PROTO).root.lookupType('Users'))
  ])]
}

/** Routes `/<kind>/<n>/:id`, the kinds in turn. The peers cannot boot on the formats of `strict`, so it is optional. */
async function buildApp (setup, { routes, kinds = ['one', 'hundred', 'thousand'] }) {
  const app = Fastify()
  for (const register of SETUPS[setup]) await register(app)
  for (let route = 0; route < routes; route++) {
    const kind = kinds[route % kinds.length]
    const { schema, payload } = KINDS[kind]
    app.get(`/${kind}/${Math.floor(route / kinds.length)}/:id`, { schema: { response: { 200: schema(route) } } }, (_request, reply) => { reply.send(payload) })
  }
  return app
}

module.exports = { buildApp, KINDS }
