'use strict'

const t = require('tap')
const { pruneSchemas } = require('..')
const { VERSIONS, assertSound, buildApp, idsOf, namedById, object, ref, responseOf, schemasOf } = require('./document')

const openapi = VERSIONS['OpenAPI 3.0']
const titled = [object('audit', {}, { title: 'Audit trail' }), object('event', {}, { title: 'Event' }), object('config')]

const resolvers = {
  'the default names': [undefined, ['def-1']],
  'names unrelated to the $id': [{ buildLocalReference: (_json, _baseUri, _fragment, i) => `Model${i}` }, ['Model1']]
}
for (const [name, [resolver, expected]] of Object.entries(resolvers)) {
  t.test(`refResolver() finds titled schemas by $id under ${name}`, async (t) => {
    for (const base of Object.values(VERSIONS)) {
      const prune = pruneSchemas({ hide: ['audit'], keep: (id) => id === 'event' })
      const document = (await buildApp({ ...base, transformObject: prune, refResolver: prune.refResolver(resolver) }, titled, [ref('audit')])).swagger()
      t.same(Object.keys(schemasOf(document)), expected)
      t.match(responseOf(document), { type: 'object', title: 'Audit trail' })
      await assertSound(t, document)
    }
  })
}

t.test('refResolver() leaves the document as the default resolver makes it', async (t) => {
  const prune = pruneSchemas({ keep: () => true })
  const generate = async (options) => (await buildApp({ ...openapi, ...options }, titled, [ref('config')])).swagger()
  t.strictSame(await generate({ transformObject: prune, refResolver: prune.refResolver() }), await generate())
})

t.test('apps can share a transform', async (t) => {
  const prune = pruneSchemas({ keep: ['event'] })
  const options = { ...openapi, transformObject: prune, refResolver: prune.refResolver() }
  const apps = [await buildApp(options, titled, []), await buildApp(options, titled.slice(1), [])]
  t.same(apps.map((app) => idsOf(app.swagger())), [['Event'], ['Event']])
})

const generate = async (options, schemas, responses = [], rest) =>
  (await buildApp({ ...openapi, ...rest, transformObject: pruneSchemas(options) }, schemas, responses)).swagger()

t.test('a resolver that names by $id needs no help, and an $id may be a URL', async (t) => {
  t.same(idsOf(await generate({ keep: ['audit'] }, titled, [], { refResolver: namedById })), ['Audit trail'])
  const id = 'https://shop.test/schemas/money.json'
  for (const rest of [{}, { refResolver: namedById }]) {
    t.same(idsOf(await generate({}, [object(id), object('config')], [ref(id)], rest)), [id])
    t.same(responseOf(await generate({ hide: [id] }, [object(id)], [ref(id)], rest)), { type: 'object', properties: {} })
  }
})

t.test('an $id that cannot be placed is an error, not a schema left in view', async (t) => {
  await t.rejects(generate({ hide: ['confg'] }, titled), { code: 'RW_PRUNE_UNKNOWN_SCHEMA', message: 'hide names "confg"' })
  await t.rejects(generate({ keep: ['audit'] }, titled), { code: 'RW_PRUNE_UNKNOWN_SCHEMA', message: 'refResolver()' })
  await t.rejects(generate({ keep: ['User'] }, [object('User'), object('row', {}, { title: 'User' })]), { code: 'RW_PRUNE_AMBIGUOUS_SCHEMA', message: 'def-0, def-1' })
})

t.test('where hide and keep overlap, a list wins, and otherwise hide', async (t) => {
  const all = () => true
  const schemas = [object('a'), object('b')]
  t.same(idsOf(await generate({ hide: all, keep: ['a'] }, schemas)), ['a'])
  t.same(idsOf(await generate({ hide: ['a'], keep: all }, schemas)), ['b'])
  t.same(idsOf(await generate({ hide: all, keep: all }, schemas)), [])
})

t.test('bad options fail at once and say what was received', async (t) => {
  const cases = [
    [null, 'received null'],
    [{ hide: 'Book' }, "hide must be an array of $ids or a function, received 'Book'"],
    [{ keep: [1] }, 'received [ 1 ]'],
    [{ hidden: [] }, 'received hidden'],
    [{ hide: ['a'], keep: ['a'] }, '"a" is in both'],
    [{ openapiObject: {} }, 'with the call']
  ]
  for (const [options, message] of cases) t.throws(() => pruneSchemas(options), { code: 'RW_PRUNE_INVALID_OPTION', message })
  t.throws(() => pruneSchemas().refResolver(() => 'a'), { code: 'RW_PRUNE_INVALID_OPTION', message: 'buildLocalReference' })
  t.throws(() => pruneSchemas()({ openapi: '3.0.3' }), { code: 'RW_PRUNE_INVALID_DOCUMENT' })
})

t.test('loads by named import', async (t) => {
  t.equal((await import('../dist/index.js')).pruneSchemas, pruneSchemas)
})
