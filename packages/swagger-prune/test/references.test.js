'use strict'

const t = require('tap')
const { pruneSchemas } = require('..')
const { VERSIONS, assertSound, buildApp, follow, idsOf, object, ref, responseOf, schemasOf } = require('./document')

const to = (name) => ({ $ref: `#/components/schemas/${name}` })
const text = { type: 'string' }
const content = (schema) => ({ 'application/json': { schema } })

function freeze (value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(freeze)
  return Object.freeze(value)
}

/** Prunes a frozen OpenAPI 3.1 document whose one operation responds with `schema`. */
function run (options, schemas, schema, { components, ...rest } = {}) {
  const paths = { '/0': { get: { responses: { 200: { description: 'ok', content: content(schema) } } } } }
  const openapiObject = { openapi: '3.1.0', info: { title: 'Shop', version: '1' }, paths, components: { schemas, ...components }, ...rest }
  return pruneSchemas(freeze(options))({ openapiObject: freeze(openapiObject) })
}

t.test('a $ref in sample data is not a reference, and a property may have any name', async (t) => {
  const sample = { example: to('Data'), default: to('Data'), const: to('Data'), enum: [to('Data')], examples: [to('Data')] }
  const names = ['example', 'default', 'enum', 'properties', 'discriminator', '$ref', '$id', '__proto__']
  const properties = Object.fromEntries(names.map((name, i) => [name, to(`S${i}`)]))
  const schemas = { Data: text, Outer: { ...sample, properties, 'x-since': new Date(0) }, ...Object.fromEntries(names.map((_, i) => [`S${i}`, text])) }
  const document = run({ hide: ['Outer'] }, schemas, to('Outer'))
  t.same(idsOf(document), names.map((_, i) => `S${i}`))
  t.equal(JSON.stringify(responseOf(document)), JSON.stringify(schemas.Outer))
})

t.test('webhooks, default responses, extensions and other components hold on to their schemas', async (t) => {
  const document = run({}, { A: text, B: text, C: text, Unused: text }, text, {
    webhooks: { sold: { post: { responses: { default: { description: 'any', content: content(to('A')) } } } } },
    'x-events': [to('B')],
    components: { responses: { Gone: { description: 'gone', content: content(to('C')) } } }
  })
  t.same(idsOf(document), ['A', 'B', 'C'])
  await assertSound(t, document)
})

t.test('escaped names and paths resolve, and other references are left alone', async (t) => {
  const schemas = { 'a/b c': { properties: { 'x~y': text } }, '5%': text }
  const foreign = [{ $ref: 'https://other.test/a.json' }, to('Missing'), to('5%')]
  const document = run({ hide: ['a/b c'] }, schemas, { anyOf: [to('a~1b%20c/properties/x~0y'), ...foreign] })
  t.same(responseOf(document).anyOf, [text, ...foreign])
  t.same(idsOf(document), ['5%'])
})

t.test('a document without schemas is unchanged', async (t) => {
  t.same(pruneSchemas()({ openapiObject: { paths: {} } }), { paths: {} })
})

const closed = { type: 'object', additionalProperties: false }
const besides = {
  'a description replaces that of the schema': [{ ...text, description: 'old' }, { description: 'new' }, { ...text, description: 'new' }],
  'a new keyword joins the schema': [text, { maxLength: 3 }, { ...text, maxLength: 3 }],
  'a keyword on both sides applies twice': [{ maxLength: 2 }, { maxLength: 3 }, { maxLength: 3, allOf: [{ maxLength: 2 }] }],
  'properties do not open a closed object': [closed, { properties: { a: text } }, { properties: { a: text }, allOf: [closed] }],
  'a boolean schema is wrapped': [false, { description: 'never' }, { description: 'never', allOf: [false] }]
}
for (const [name, [Hidden, beside, expected]] of Object.entries(besides)) {
  t.test(`beside an inlined $ref, ${name}`, async (t) => {
    t.strictSame(responseOf(run({ hide: ['Hidden'] }, { Hidden }, { ...to('Hidden'), ...beside })), expected)
  })
}

t.test('inlining repeats no $id', async (t) => {
  const document = run({ hide: ['Hidden'] }, { Hidden: { items: { $id: 'item', ...text } } }, { anyOf: [to('Hidden'), to('Hidden')] })
  t.same(responseOf(document).anyOf, [{ items: text }, { items: text }])
})

const kind = { properties: { kind: text }, required: ['kind'] }
const pets = { Cat: kind, Dog: kind, Fish: kind, Rock: kind }

t.test('a discriminator mapping reaches schemas by reference and by name', async (t) => {
  const discriminator = { propertyName: 'kind', mapping: { cat: to('Cat').$ref, dog: 'Dog' }, defaultMapping: 'Fish' }
  const document = run({}, { ...pets, Pet: { ...kind, discriminator } }, to('Pet'), { openapi: '3.2.0' })
  t.same(idsOf(document), ['Cat', 'Dog', 'Fish', 'Pet'])
  t.same(schemasOf(document).Pet.discriminator, discriminator)
  await assertSound(t, document)
})

t.test('a mapping that gives an $id is pointed at the schema', async (t) => {
  const pet = object('Pet', { kind: text }, { discriminator: { propertyName: 'kind', mapping: { cat: 'Cat#', dog: 'Dog' } } })
  const app = await buildApp({ openapi: {}, transformObject: pruneSchemas() }, [object('Rock'), object('Cat'), object('Dog'), pet], [ref('Pet')])
  const document = app.swagger()
  const { mapping } = follow(document, responseOf(document).$ref).discriminator
  t.same(Object.values(mapping).map((pointer) => follow(document, pointer).title), ['Cat', 'Dog'])
  t.same(idsOf(document), ['Cat', 'Dog', 'Pet'])
  await assertSound(t, document)
})

t.test('a response header that refers to an $id is pointed at the schema', async (t) => {
  const response = { ...text, headers: { 'x-price': ref('Money#/properties/cents') } }
  const app = await buildApp({ openapi: {}, transformObject: pruneSchemas() }, [object('Rock'), object('Money', { cents: text })], [response])
  t.same(idsOf(app.swagger()), ['Money'])
  await assertSound(t, app.swagger())
})

for (const [version, discriminator] of [['Swagger 2', 'kind'], ['OpenAPI 3.0', { propertyName: 'kind' }]]) {
  t.test(`${version}: a discriminator reaches the schemas that extend its own`, async (t) => {
    const extend = ($id, base) => ({ $id, allOf: [ref(base)] })
    const schemas = [{ $id: 'Pet', ...kind, discriminator }, extend('Cat', 'Pet'), extend('Kitten', 'Cat'), extend('Secret', 'Pet'), object('Plain'), extend('Fancy', 'Plain')]
    const app = await buildApp({ ...VERSIONS[version], transformObject: pruneSchemas({ hide: ['Secret'] }) }, schemas, [ref('Pet'), ref('Plain')])
    t.same(idsOf(app.swagger()), ['Pet', 'Cat', 'Kitten', 'Plain'])
    await assertSound(t, app.swagger())
  })
}

t.test('a hidden alternative is inlined and takes the discriminator with it', async (t) => {
  const document = run({ hide: ['Cat'] }, pets, { oneOf: [to('Cat'), to('Dog')], discriminator: { propertyName: 'kind', mapping: { cat: 'Cat', dog: 'Dog' } } })
  t.same(responseOf(document), { oneOf: [kind, to('Dog')] })
  await assertSound(t, document)
})

t.test('a schema that only a mapping leads to cannot be hidden', async (t) => {
  const pet = { ...kind, discriminator: { propertyName: 'kind', mapping: { cat: 'Cat' } } }
  t.throws(() => run({ hide: ['Cat'] }, pets, pet), { code: 'RW_PRUNE_MAPPED_SCHEMA', message: '"Cat"' })
})

for (const root of ['https://example.com/', '/', '']) {
  t.test(`a reference may be relative to the $id of the schema that has it, such as ${root}shop/order.json`, async (t) => {
    const titled = (title, more) => ({ title: root + title, ...more })
    const order = titled('shop/order.json', { properties: { to: { $ref: 'address.json#' }, by: { $ref: '../user.json#/properties/id' } } })
    const schemas = { 'def-0': order, 'def-1': titled('shop/address.json'), 'def-2': titled('user.json', { properties: { id: text } }), 'def-3': titled('address.json') }
    const properties = { to: to('def-1'), by: to('def-2/properties/id') }
    t.strictSame(run({}, schemas, to('def-0')).components.schemas, { 'def-0': { ...order, properties }, 'def-1': schemas['def-1'], 'def-2': schemas['def-2'] })
    t.strictSame(responseOf(run({ hide: [order.title] }, schemas, to('def-0'))), { properties })
  })
}
