'use strict'

const t = require('tap')
const fc = require('fast-check')
const Fastify = require('fastify')
const S = require('fluent-json-schema')
const { Type } = require('@sinclair/typebox')
const { acceptAnySchema, check, findingsOf, handler, object, string, testRule } = require('./helpers')

const giving = (schema, status = 200) => ({ schema: { response: { [status]: schema } } })
const holding = (a) => ({ type: 'object', properties: { a } })
const needs = (...names) => object(names, { required: names })
const pair = (faulty, sound) => ({ faulty: giving(faulty), sound: giving(sound) })
const losesB = { reply: { a: '1', b: '2' }, harm: /^200 {("a":"1")?}/, right: /"b":"2"/ }

testRule(t, 'response-loses-data', {
  'a bare object': { ...losesB, ...pair({ type: 'object' }, { type: 'object', additionalProperties: true }), message: /writes {}/ },
  'a bare fluent object': { ...losesB, ...pair(S.object(), S.object().prop('b', S.string())), message: /writes {}/ },
  'a bare object in a list in a field': {
    ...pair(holding({ type: 'array', items: { type: ['object', 'null'] } }), holding({ type: 'array', items: object(['b']) })),
    reply: { a: [{ b: '2' }] },
    message: /at "a\[\]"/,
    harm: /\[{}\]/,
    right: /"b":"2"/
  },
  'a required field that is not declared': { ...losesB, ...pair(object(['a'], { required: ['b'] }), needs('a', 'b')), message: /requires "b" but does not declare it/ },
  'a member after one that asks for less': {
    ...losesB, ...pair({ anyOf: [needs('a'), needs('a', 'b')] }, { anyOf: [needs('a', 'b'), needs('a')] }), message: /member 1 also fits what is meant for member 2.*"b" is never sent/
  },
  'a member after one that requires nothing': {
    ...losesB, reply: { b: '2' }, ...pair({ oneOf: [object(['a']), object(['b'])] }, { oneOf: [needs('a'), object(['b'])] }), message: /"b" is never sent/
  },
  'a member after an open one, by $ref': {
    ...losesB,
    setUp: (app) => app.addSchema({ $id: 'open', ...needs('a') }).addSchema({ $id: 'closed', ...needs('a'), additionalProperties: false }),
    ...pair(...['open#', 'closed#'].map(($ref) => ({ anyOf: [{ $ref }, { allOf: [needs('a'), needs('b')] }] }))),
    message: /"b"/
  },
  'TypeBox members that differ further down': {
    ...pair(...[[{}, { b: Type.String() }], [{ b: Type.String() }, {}]].map((shapes) => Type.Union(shapes.map((shape) => Type.Object({ a: Type.Array(Type.Object(shape)) }))))),
    reply: { a: [{ b: '2' }] },
    message: /"a\[\]\.b" is never sent/,
    harm: /\[{}\]/,
    right: /"b":"2"/
  }
})

const secret = { ...string, writeOnly: true }
const leaks = { reply: { a: 'secret' }, harm: /secret/, right: /^200 {}/ }

testRule(t, 'response-reveals-data', {
  'a writeOnly field': { ...leaks, ...pair(holding(secret), object(['b'])), message: /writeOnly field "a"/ },
  'one in a shared schema in a list': {
    setUp: (app) => app.addSchema({ $id: 'user', ...holding(secret) }),
    ...pair({ type: 'array', items: { $ref: 'user#' } }, { type: 'array', items: holding({ ...string, readOnly: true }) }),
    reply: [{ a: 'secret' }],
    message: /"\[\]\.a"/,
    harm: /secret/,
    right: /^200/
  },
  'a field that is false': { ...leaks, ...pair(holding(false), object(['b'])), message: /forbids the field "a"/ },
  "TypeBox's Never": { ...leaks, ...pair(Type.Object({ a: Type.Optional(Type.Never()) }), Type.Object({})), message: /forbids/ }
})

const list = { type: 'array', items: object(['b']) }

testRule(t, 'array-with-properties', {
  'at the root': { ...pair({ ...object(['b']), type: 'array' }, list), reply: [{ a: 'secret' }], message: /nothing is filtered.*items/, harm: /secret/, right: /^200 \[{}\]/ },
  'in a nullable field': {
    ...pair(holding({ ...object(['b']), type: ['array', 'null'] }), holding({ ...object(['b']), ...list })), reply: { a: [{ a: 'secret' }] }, message: /at "a"/, harm: /secret/, right: /\[{}\]/
  }
})

t.test('errors that are declared only as problem+json are told once for the app', async (t) => {
  const problem = { content: { 'application/problem+json': { schema: object(['title']) } } }
  const scoped = []
  const { app, findings, logs } = await check(async (app) => {
    for (const url of ['/a', '/b']) app.get(url, { schema: { response: { 200: string, 404: problem, '5xx': problem, default: problem } } }, handler)
    app.get('/success', giving(problem), handler)
    await app.register(async (scope) => {
      await scope.register(require('..'), { onFindings: (own) => scoped.push(...own) })
      scope.get('/c', giving(problem, 404), ({ query }, reply) => reply.code(404).headers(query).send({ title: 'a', b: 'secret' }))
    })
  })
  t.match(findings, { length: 2, 0: { rule: 'response-not-filtered', method: null, url: null, message: /data sent there with no type/ }, 1: { url: '/success' } })
  t.strictSame([logs.length, scoped], [2, [findings[0]]])
  t.match((await app.inject('/c')).body, 'secret')
  t.notMatch((await app.inject({ url: '/c', query: { 'content-type': 'application/problem+json' } })).body, 'secret')
})

t.test('sound response schemas give no finding', async (t) => {
  const kind = (name, ...names) => ({ type: 'object', properties: { kind: { const: name }, ...object(names).properties } })
  t.strictSame(await findingsOf([
    giving({ type: 'object' }, 204),
    giving({ type: 'object' }, 302),
    giving({ type: 'object', properties: {} }),
    giving({ type: 'object', additionalProperties: false }),
    giving(Type.Record(Type.String(), Type.Number())),
    giving({ type: 'object', allOf: [{ type: 'object' }, object(['a'])] }),
    giving({ type: 'object', anyOf: [needs('a'), needs('b')] }),
    giving({ allOf: [holding({ type: 'object' }), holding(object(['b']))] }),
    giving({ type: 'object', if: { required: ['a'] }, then: object(['a']), else: object(['b']) }),
    giving({ content: { 'application/json': { schema: object(['a']) }, 'application/pdf': { schema: { type: 'object' } } } }),
    giving({ anyOf: [kind('cat', 'a'), kind('dog', 'a', 'b')] }),
    giving({ anyOf: [holding({ ...string, maxLength: 1 }), object(['a', 'b'])] }),
    giving({ anyOf: [{ ...needs('a'), additionalProperties: true }, needs('a', 'b')] }),
    giving({ ...object(['a', 'b']), anyOf: [needs('a'), needs('a', 'b')] }),
    giving({ anyOf: [object(['a', 'b']), object(['a']), { type: 'null' }] }),
    giving({ anyOf: [{ type: 'array', items: string }, { type: 'array', items: object(['a']) }] }),
    giving({ type: 'object', properties: { writeOnly: string, next: { $ref: '#' } }, definitions: { unused: holding(secret) } }),
    { schema: { body: holding(secret) } }
  ]), [])
  t.strictSame(await findingsOf([giving({ type: 'object' }), giving(holding(secret))], acceptAnySchema), [], 'nor do those of another serializer')
})

t.test('a member is called shadowed only if Fastify does lose its fields', async (t) => {
  const values = { string: 'x', integer: 1, boolean: true }
  const fieldType = fc.constantFrom(...Object.keys(values))
  const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.tuple(fc.oneof(fc.constant('string'), fieldType), fc.boolean()), { noNullPrototype: true })
  const member = fc.tuple(fields, fc.constantFrom({}, {}, { additionalProperties: false }, { additionalProperties: true }, { maxProperties: 1 }))
  const mapFields = (map, pick) => Object.fromEntries(Object.entries(map).map(([name, [type]]) => [name, pick(type)]))
  const toSchema = ([map, more]) => ({ type: 'object', properties: mapFields(map, (type) => ({ type })), required: Object.keys(map).filter((name) => map[name][1]), ...more })

  const unions = fc.sample(fc.tuple(member, member), { seed: 16, numRuns: 120 }).filter(([, [, more]]) => !('maxProperties' in more))
  const payloadOf = (index) => mapFields(unions[index][1][0], (type) => values[type])
  const { app, findings } = await check((app) => unions.forEach((members, index) =>
    app.post(`/${index}`, giving({ anyOf: members.map(toSchema) }), async () => payloadOf(index))))

  t.ok(findings.length > 10)
  for (const { url } of findings) t.strictNotSame((await app.inject({ method: 'POST', url })).json(), payloadOf(url.slice(1)), url)
})

t.test('no schema, however odd, makes a rule throw', async (t) => {
  const keywords = ['type', 'properties', 'patternProperties', 'additionalProperties', 'required', 'items', 'enum', 'const', 'default', 'allOf', 'anyOf',
    'oneOf', 'not', 'then', 'dependencies', '$ref', 'nullable', 'writeOnly', 'content', 'schema', 'a', 'propertys', 'toString']
  const { schema } = fc.letrec((tie) => ({
    schema: fc.dictionary(fc.constantFrom(...keywords), tie('value'), { maxKeys: 5, noNullPrototype: true }),
    value: fc.oneof({ maxDepth: 3 }, fc.constantFrom('object', 'a', '#', true, false, null, 1, ['a'], undefined), tie('schema'), fc.array(tie('schema'), { maxLength: 3 }))
  }))
  const circular = { type: 'object', properties: {}, anyOf: [] }
  circular.anyOf.push(circular.properties.a = circular, object(['b']))
  const schemas = [circular, ...fc.sample(schema, { seed: 16, numRuns: 400 })].map(({ content, ...rest }) => rest)
  // Fastify's own compiler would refuse most of these schemas, so this one passes for it and compiles none of them.
  const plain = Fastify().get('/', giving(string), handler)
  await plain.ready()
  const compile = (route) => route.url === '/' ? plain.serializerCompiler(route) : JSON.stringify

  const { findings } = await check((app) => {
    app.setValidatorCompiler(() => () => true).setSerializerCompiler(compile.bind(null))
    schemas.forEach((each, index) => app.post(`/${index}`, { ...each, schema: { body: each, headers: each, response: { 200: each } } }, handler))
  })
  t.ok(new Set(findings.map(({ rule }) => rule)).size > 4)
  t.ok(findings.some(({ rule }) => rule === 'response-loses-data'))
})
