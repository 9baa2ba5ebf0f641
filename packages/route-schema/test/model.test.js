'use strict'

const t = require('tap')
const Ajv = require('ajv')
const Fastify = require('fastify')
const { onlyBranch, readSchema, resolveRef } = require('@routewright/route-schema/internal')
const { withWire } = require('./with-wire')

const ref = (id) => ({ $ref: `${id}#` })
const object = (properties, more) => ({ type: 'object', properties, ...more })
const SHARED = [
  { $id: 'named', ...object({ name: { type: 'string' } }, { required: ['name'] }) },
  { $id: 'tree', ...object({ children: { type: 'array', items: ref('tree') } }) },
  { $id: 'loop', anyOf: [ref('loop'), { type: 'string' }], allOf: [ref('loop')] }
]

function scope () {
  const app = Fastify()
  for (const schema of SHARED) app.addSchema(schema)
  return app
}

const read = (schema) => readSchema(schema, scope())

t.test('fields and required names come through $ref and allOf', async (t) => {
  const node = read({ allOf: [ref('named'), object({ id: { type: 'integer' }, name: { maxLength: 3 } }, { required: ['id'] })] })
  t.strictSame([...node.fields.keys()], ['name', 'id'])
  t.strictSame(node.required, ['name', 'id'])
  t.strictSame(node.fields.get('name').parts, [{ type: 'string' }, { maxLength: 3 }])
  t.strictSame(node.fields.get('name').keyword('maxLength'), [3])
})

t.test('a recursive schema gives the same node again, and one that is a part of itself ends', async (t) => {
  const tree = read(ref('tree'))
  t.equal(tree.field('children').item(), tree)
  const loop = read(ref('loop'))
  t.equal(loop.types, undefined)
  t.equal(loop.variants.length, 2)
  t.strictSame(loop.possibleParts().flatMap(({ type = [] }) => type), ['string'])
  t.notOk(loop.always(({ type }) => type === 'string'))
})

t.test('the types are those that Ajv accepts', async (t) => {
  const samples = { null: null, string: 'a', integer: 1, number: 1.5, boolean: true, array: [], object: { name: 'a' } }
  const schemas = [
    true, false, ref('named'), { minimum: 1 }, { type: 'string', nullable: true },
    { allOf: [{ type: 'number' }, { type: ['integer', 'string'] }] },
    { anyOf: [ref('named'), { type: 'null' }, false] },
    { anyOf: [{ type: 'string' }, {}] },
    { type: ['array', 'null'], oneOf: [{ type: 'array' }, { type: 'boolean' }] },
    { allOf: [{ type: 'string', nullable: true }, { type: 'string' }] }
  ]
  for (const schema of schemas) {
    const validate = new Ajv({ strict: false, schemas: SHARED }).compile(schema)
    const { types = Object.keys(samples) } = read(schema)
    const allows = (type) => types.includes(type) || (type === 'integer' && types.includes('number'))
    t.strictSame(Object.keys(samples).filter(allows), Object.keys(samples).filter((type) => validate(samples[type])), JSON.stringify(schema))
  }
})

t.test('nullable beside allOf lets null through, as in the serializer', async (t) => {
  const schema = { nullable: true, allOf: [ref('named')] }
  t.strictSame(read(schema).types, ['object', 'null'])
  const app = scope().get('/', { schema: { response: { 200: schema } } }, async () => null)
  t.equal((await app.inject('/')).body, 'null')
})

t.test("where merging allOf differs from meeting each part, the wire's shape follows the serializer", async (t) => {
  const pet = { allOf: [ref('named'), object({ age: { type: 'integer' } })] }
  const schema = { allOf: [pet, object({ breed: { allOf: [{ type: 'string', default: 'mixed' }] }, tag: { type: 'string' } })] }
  const { fields } = read(schema)
  t.strictSame([...fields.keys()], ['name', 'age', 'breed', 'tag'])
  t.strictSame(fields.get('breed').keyword('default'), ['mixed'])
  await withWire({ schema, shared: SHARED }, (wire, reply) => {
    t.equal(reply.serialize({ name: 'Rex', age: 3, tag: 'a' }), '{"name":"Rex","tag":"a","age":3}')
    t.strictSame(wire.shape.fields.map((field) => [field.name, field.default]), ['name', 'breed', 'tag', 'age'].map((name) => [name, undefined]))
  })
})

t.test('a field or an item is held to the schemas that Ajv holds it to', async (t) => {
  const schema = {
    allOf: [
      { properties: { a1: { type: ['string', 'null'] } }, patternProperties: { '^\\p{L}1$': { type: ['string', 'boolean'] } }, additionalProperties: { type: 'null' } },
      { properties: { b: {} }, items: [{ type: 'string' }], additionalItems: { type: 'boolean' } },
      { then: { properties: { a1: false } } }
    ]
  }
  const validate = new Ajv({ strict: false }).compile(schema)
  const node = read(schema)
  const accepted = (wrap) => Object.entries({ string: '', boolean: true, null: null }).filter(([, value]) => validate(wrap(value))).map(([type]) => type)
  for (const name of ['a1', 'é1', 'b', 'constructor']) t.strictSame(node.field(name).types, accepted((value) => ({ [name]: value })), name)
  t.strictSame(node.item(0).types, accepted((value) => [value]))
  t.strictSame(node.item().types, accepted((value) => ['', value]))
  t.strictSame(node.conditional, [], 'then means nothing without if')
  t.strictSame(read({ prefixItems: [{ type: 'null' }], items: false }).item(1).types, [])
})

t.test('variants decide every union, and leave out what no type can meet', async (t) => {
  const node = read({ allOf: [{ anyOf: [ref('named'), { type: 'null' }] }, { type: 'object', oneOf: [object({ a: {} }), object({ b: {} })] }] })
  t.strictSame(node.variants.map(({ fields }) => [...fields.keys()]), [['name', 'a'], ['name', 'b']])
  t.strictSame(node.variants.map(({ choices }) => [...choices].map(([{ keyword }, index]) => `${keyword} ${index}`).sort()), [['anyOf 0', 'oneOf 0'], ['anyOf 0', 'oneOf 1']])
  t.equal(read({ allOf: Array.from({ length: 40 }, () => ({ anyOf: [{ minimum: 1 }, { maximum: 0 }] })) }).variants, undefined)
})

t.test('what may apply is told from what always does', async (t) => {
  const node = read({ anyOf: [ref('named'), object({ name: {}, age: {} })], if: { required: ['x'] }, then: object({ x: {} }), else: object({ y: {} }) })
  const names = (parts) => parts.flatMap(({ properties = {} }) => Object.keys(properties))
  t.strictSame(names(node.possibleParts()), ['name', 'name', 'age', 'x', 'y'])
  t.strictSame(names(node.possibleParts(({ required }) => required.length === 0)), ['name', 'age', 'y'])
  t.ok(node.always((part) => names([part]).includes('name')))
  t.notOk(node.always((part) => names([part]).includes('age')))
})

t.test('a reference that leads nowhere is reported, and allows anything', async (t) => {
  t.match(read({ allOf: [ref('lost')] }), { hasUnresolvedRef: true, types: undefined })
  t.notOk(read(ref('named')).hasUnresolvedRef)
})

t.test('one reference resolves to the shared schema itself', async (t) => {
  const app = scope()
  const target = resolveRef('#/properties/name', app, 'named')
  t.equal(target.schema, app.getSchema('named').properties.name)
  t.match(target, { sharedId: 'named', uri: 'named#/properties/name' })
  for (const lost of ['#', '#/properties', 'lost#']) t.equal(resolveRef(lost, app), undefined, lost)
})

t.test('a branch is picked by type, required fields and constants', async (t) => {
  const kind = (name) => object({ kind: { const: name } }, { required: ['kind'] })
  const pick = onlyBranch(read({ anyOf: [{ type: 'null' }, kind('a'), { allOf: [kind('b')] }, ref('named')] }).unions[0].branches)
  t.strictSame([null, { kind: 'a' }, { kind: 'b' }, { name: '' }, { kind: 'a', name: '' }, 1].map(pick), [0, 1, 2, 3, -1, -1])
})
