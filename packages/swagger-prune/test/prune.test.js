'use strict'

const assert = require('node:assert')
const swagger = require('@fastify/swagger')
const fc = require('fast-check')
const Fastify = require('fastify')
const t = require('tap')
const { pruneSchemas } = require('..')
const { VERSIONS, assertSound, buildApp, danglingRefs, follow, idsOf, namedById, object, ref, responseOf, schemasOf } = require('./document')

const text = { type: 'string' }
const shop = [
  object('ServerConfig', { database: ref('Database') }),
  object('Database', { password: text, config: ref('ServerConfig') }),
  object('Book', { author: ref('Author'), price: ref('Money') }),
  object('Author', { books: { type: 'array', items: ref('Book') } }),
  object('Money', { currency: ref('Currency'), cents: { type: 'integer' } }),
  { $id: 'Currency', type: 'string', enum: ['EUR', 'USD'] }
]

for (const [version, base] of Object.entries(VERSIONS)) {
  for (const [naming, resolver] of Object.entries({ 'def-N': {}, $id: { refResolver: namedById } })) {
    t.test(`${version}, schemas named by ${naming}`, async (t) => {
      const generate = async (options, responses = [ref('Book')], schemas = shop) =>
        (await buildApp({ ...base, ...resolver, transformObject: pruneSchemas(options) }, schemas, responses)).swagger()

      t.test('drops what no operation reaches, through chains and cycles', async (t) => {
        const document = await generate()
        t.same(idsOf(document), ['Book', 'Author', 'Money', 'Currency'])
        t.notMatch(JSON.stringify(document), 'password')
        await assertSound(t, document)
      })

      t.test('keeps schemas, with what they refer to', async (t) => {
        for (const keep of [['ServerConfig'], (id) => id.startsWith('Server')]) {
          const document = await generate({ keep }, [])
          t.same(idsOf(document), ['ServerConfig', 'Database'])
          await assertSound(t, document)
        }
      })

      t.test('inlines hidden schemas, without their names', async (t) => {
        for (const hide of [['Money', 'Currency#'], (id, schema) => id === 'Money' || 'enum' in schema]) {
          const document = await generate({ hide }, [ref('Money'), ref('Book'), ref('Money#/properties/cents')])
          const money = { type: 'object', properties: { currency: { type: 'string', enum: ['EUR', 'USD'] }, cents: { type: 'integer' } } }
          t.same(idsOf(document), ['Book', 'Author'])
          t.same(responseOf(document, 0), money)
          t.same(follow(document, responseOf(document, 1).$ref).properties.price, money)
          t.same(responseOf(document, 2), { type: 'integer' })
          await assertSound(t, document)
        }
      })

      t.test('hides one schema of a cycle, but not all of them', async (t) => {
        const document = await generate({ hide: ['Author', 'ServerConfig', 'Database'] })
        t.same(idsOf(document), ['Book', 'Money', 'Currency'])
        await assertSound(t, document)
        await t.rejects(generate({ hide: ['Book', 'Author'] }), { code: 'RW_PRUNE_RECURSIVE_SCHEMA', message: 'Book -> Author -> Book' })
        await t.rejects(generate({ hide: ['Tree'] }, [ref('Tree')], [object('Tree', { left: ref('#') })]), { message: /"Tree".*recursive/ })
      })

      t.test('follows references to parts of schemas and to nested definitions', async (t) => {
        const common = object('Common', {}, { definitions: { used: { type: 'integer' }, unused: { type: 'boolean' } } })
        const document = await generate({}, [ref('Money#/properties/cents'), ref('Common#/definitions/used')], [...shop, common])
        t.same(Object.values(schemasOf(document)).map(({ type }) => type), ['object', 'string', 'integer'])
        await assertSound(t, document)
      })
    })
  }

  t.test(`${version}: bodies, parameters and headers count, and hidden routes do not`, async (t) => {
    const app = Fastify()
    await app.register(swagger, { ...base, transformObject: pruneSchemas({ hide: ['Currency'] }) })
    for (const schema of shop) app.addSchema(schema)
    const response = { 204: { type: 'null', headers: { 'x-currency': ref('Currency') } } }
    app.post('/pay', { schema: { body: ref('Money'), querystring: { type: 'object', properties: { to: ref('Currency') } }, response } }, async () => {})
    app.get('/config', { schema: { hide: true, response: { 200: ref('ServerConfig') } } }, async () => {})
    await app.ready()
    t.same(idsOf(app.swagger()), ['Money'])
    t.notMatch(app.swagger({ yaml: true }), /ServerConfig|Currency|&a1/)
    await assertSound(t, app.swagger())
  })
}

t.test('on random schemas, operations mean what they meant and nothing else is left', async (t) => {
  const count = 6
  const indexes = (maxLength) => fc.uniqueArray(fc.nat(count - 1), { maxLength })
  const scenario = fc.record({ links: fc.array(indexes(2), { minLength: count, maxLength: count }), used: indexes(2), hide: indexes(3) })
  const seen = { pruned: 0, refused: 0 }

  await fc.assert(fc.asyncProperty(scenario, fc.constantFrom(...Object.values(VERSIONS)), async ({ links, used, hide }, base) => {
    const schemas = links.map((targets, i) => object(`S${i}`, Object.fromEntries([[`own${i}`, text], ...targets.map((to) => [`p${to}`, ref(`S${to}`)])])))
    const responses = used.map((i) => ref(`S${i}`))
    const closure = (start, allowed) => {
      const found = new Set(start.filter(allowed))
      for (const i of found) links[i].filter(allowed).forEach((to) => found.add(to))
      return [...found].sort()
    }
    const reached = closure(used, () => true)
    const app = await buildApp({ ...base, transformObject: pruneSchemas({ hide: hide.map((i) => `S${i}`) }) }, schemas, responses)

    if (reached.some((i) => closure(links[i], (to) => hide.includes(to)).includes(i))) {
      seen.refused++
      return assert.throws(() => app.swagger(), { code: 'RW_PRUNE_RECURSIVE_SCHEMA' })
    }
    seen.pruned++
    const document = app.swagger()
    const original = (await buildApp(base, schemas, responses)).swagger()
    assert.deepStrictEqual(idsOf(document), reached.filter((i) => !hide.includes(i)).map((i) => `S${i}`))
    assert.deepStrictEqual(danglingRefs(document), [])
    used.forEach((_, i) => assert.deepStrictEqual(expand(document, responseOf(document, i)), expand(original, responseOf(original, i))))
  }), { seed: 9, numRuns: 150 })

  t.ok(seen.pruned > 50 && seen.refused > 5, JSON.stringify(seen))
})

function expand (document, schema, depth = 6) {
  const { type, properties = {} } = schema.$ref ? follow(document, schema.$ref) : schema
  return depth === 0 ? type : [type, Object.entries(properties).map(([name, value]) => [name, expand(document, value, depth - 1)])]
}
