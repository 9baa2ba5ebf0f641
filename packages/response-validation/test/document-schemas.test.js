'use strict'

// How the schemas of an OpenAPI document are read.

const t = require('tap')
const { appFor, documentWith, json, ref, object, string, integer } = require('./documents')

/** Sends each value under the schema, and gives those that were refused. */
async function refusedOf (values, { openapi, schema, schemas, ...options }) {
  const app = await appFor(documentWith({ 200: json(schema) }, { openapi, components: { schemas } }), options)
  const refused = []
  for (const value of values) {
    const [asData, asText] = [await app.answer((reply) => reply.send(value)), await app.answer((reply) => reply.send(JSON.stringify(value)))]
    if (typeof value !== 'string' && asData.statusCode !== asText.statusCode) throw new Error(`Data and text differ for ${JSON.stringify(value)}`)
    if (asText.statusCode !== 200) refused.push(value)
  }
  if (app.warnings().length > 0) throw new Error(app.warnings()[0])
  return refused
}

const named = object({ name: string }, { required: ['name'] })
const pet = (more) => object({ kind: string }, { required: ['kind'], ...more })
const cat = object({ lives: integer }, { required: ['lives'] })
const dog = object({ bark: string })
const child = (parent, own) => ({ allOf: [ref(parent), own] })
const secret = { ...string, writeOnly: true }
const byKind = (mapping) => ({ discriminator: { propertyName: 'kind', mapping } })

const pets = { Pet: pet(byKind({ cat: 'Cat', kitten: 'Kitten', dog: 'Dog' })), Cat: child('Pet', object({ lives: integer })), Kitten: child('Cat', named), Dog: child('Pet', dog) }

const tree = object({ name: string })
tree.properties.children = { type: 'array', items: tree }

const CASES = {
  '3.0: nullable': [{ schema: { ...string, nullable: true } }, [null, 'a'], [1]],
  '3.0: nullable beside allOf': [{ schema: object({ a: { nullable: true, allOf: [ref('Named')] } }), schemas: { Named: named } }, [{ a: null }, { a: { name: '' } }], [{ a: {} }]],
  '3.0: nullable beside a type and allOf': [{ schema: { type: 'object', nullable: true, allOf: [ref('Named')] }, schemas: { Named: named } }, [null], [{}]],
  '3.0: nullable beside $ref': [{ schema: object({ a: { ...ref('Named'), nullable: true }, b: ref('Named') }), schemas: { Named: named } }, [{ a: null }], [{ a: {} }, { b: null }]],
  '3.0: nullable as a part or a branch of its own, as zod-to-openapi writes it': [
    { schema: object({ a: { allOf: [ref('Named'), { nullable: true, description: '' }] }, b: { oneOf: [ref('Named'), integer, { nullable: true }] } }), schemas: { Named: named } },
    [{ a: null, b: null }, { a: { name: '' }, b: 1 }], [{ a: {} }, { b: {} }]
  ],
  '3.1: nullable means nothing': [{ openapi: '3.1.0', schema: object({ a: { ...string, nullable: true }, b: { type: ['string', 'null'] } }) }, [{ b: null }], [{ a: null }]],
  '3.0: boolean exclusive bounds': [{ schema: { ...integer, minimum: 0, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false } }, [1, 2], [0, 3]],
  '3.1: numeric exclusive bounds': [{ openapi: '3.1.1', schema: { ...integer, exclusiveMaximum: 2 } }, [1], [2]],
  '3.0: keywords beside $ref are ignored': [{ schema: { ...ref('N'), maximum: 1 }, schemas: { N: integer } }, [2], [1.5]],
  '3.1: keywords beside $ref apply': [{ openapi: '3.1.0', schema: { ...ref('N'), maximum: 1 }, schemas: { N: integer } }, [1], [2, 0.5]],
  'required on the field itself, as NestJS can write it': [
    { schema: object({ a: { ...integer, required: true }, b: { ...named, required: false }, c: string }, { required: ['c'] }) },
    [{ a: 1, c: '' }, { a: 1, b: {}, c: '' }], [{ c: '' }, { a: 1 }, { a: '', c: '' }]
  ],
  '3.1: tuples and unevaluated properties': [
    { openapi: '3.1.0', schema: { type: 'array', prefixItems: [integer, { ...ref('Named'), unevaluatedProperties: false }], items: false }, schemas: { Named: named } },
    [[1, { name: '' }]], [[1, { name: '', a: 1 }], [1, { name: '' }, 1], [true]]
  ],
  '3.1: $id, $anchor and $defs': [
    {
      openapi: '3.1.0',
      schema: object({ a: { $ref: 'https://example.com/a' }, b: { $ref: '#flag' } }),
      schemas: { A: { $id: 'https://example.com/a', ...object({ n: { $ref: '#/$defs/n' }, flag: ref('B') }), $defs: { n: integer } }, B: { $anchor: 'flag', type: 'boolean' } }
    },
    [{ a: { n: 1, flag: true }, b: true }], [{ a: { n: '' } }, { a: { flag: 1 } }, { b: 1 }]
  ],
  '3.1: $dynamicRef takes the items of a generic page from the schema that uses it': [
    {
      openapi: '3.1.0',
      schema: object({ any: ref('Page'), names: ref('Names'), counts: ref('Counts') }),
      schemas: {
        Page: { $id: 'page', type: 'array', items: { $dynamicRef: '#item' }, $defs: { item: { $dynamicAnchor: 'item' } } },
        Names: { $id: 'names', $ref: 'page', $defs: { item: { $dynamicAnchor: 'item', ...ref('Named') } } },
        Counts: { ...ref('Page'), $defs: { item: { $dynamicAnchor: 'item', ...integer } } },
        Named: named
      }
    },
    [{ any: [1, ''], names: [{ name: '' }], counts: [1] }], [{ counts: [''] }, { names: [1] }]
  ],
  '3.1: $dynamicRef extends a recursive schema at every depth, and is otherwise a plain reference': [
    {
      openapi: '3.1.0',
      schema: object({ open: { $ref: 'tree#node' }, closed: ref('Closed'), count: { $dynamicRef: '#/components/schemas/N' } }),
      schemas: {
        Tree: { $id: 'tree', $dynamicAnchor: 'node', ...object({ next: { $dynamicRef: '#node' } }) },
        Closed: { $id: 'closed', $dynamicAnchor: 'node', $ref: 'tree', unevaluatedProperties: false },
        N: integer
      }
    },
    [{ open: { next: { more: 1 } }, closed: { next: { next: {} } }, count: 1 }], [{ closed: { next: { next: { more: 1 } } } }, { open: { next: 1 } }, { count: '' }]
  ],
  '3.1: the schema false': [{ openapi: '3.1.0', schema: false }, [], [{}, 1]],
  'a default fills nothing': [{ schema: object({ a: { ...integer, default: 1 } }, { required: ['a'] }) }, [{ a: 2 }], [{}]],
  'a writeOnly field is not required': [
    { schema: { allOf: [ref('User'), { required: ['pin'] }] }, schemas: { User: object({ pin: ref('Secret'), key: { allOf: [ref('Secret')] } }, { required: ['key'] }), Secret: { ...string, writeOnly: true } } },
    [{}, { pin: '' }], [{ pin: 1 }]
  ],
  'nor is one that only a branch requires': [
    { schema: object({ id: integer, pin: secret, key: secret }, { oneOf: [{ required: ['id', 'pin'] }, { required: ['id', 'key'] }] }) }, [{ id: 1 }], [{}]
  ],
  'a union that requires no writeOnly field stays exclusive': [
    { schema: object({ pin: secret }, { oneOf: [{ required: ['a'] }, { required: ['b'] }] }) }, [{ a: 1 }], [{ a: 1, b: 1 }]
  ],
  'nor is one that only a parent requires': [
    { schema: object({ child: ref('Child'), parent: ref('Parent') }), schemas: { Child: child('Parent', object({ pin: secret })), Parent: object({ id: integer, next: child('Parent', object({ pin: secret })) }, { required: ['id', 'pin'] }) } },
    [{ child: { id: 1, next: { id: 2 } } }], [{ child: {} }, { child: { id: 'x' } }, { parent: { id: 1 } }]
  ],
  'a union that only a required writeOnly field makes exclusive': [
    {
      schema: object({
        top: { oneOf: [ref('Pin'), named] },
        deep: { oneOf: [ref('Pin'), named].map((items) => object({ by: { type: 'array', items } })) },
        sound: { oneOf: [object({ pin: secret }), named] }
      }),
      schemas: { Pin: object({ pin: secret }, { required: ['pin'] }) }
    },
    [{ top: { name: '' }, deep: { by: [{ name: '' }] }, sound: {} }], [{ top: 1 }, { deep: { by: [1] } }, { sound: { name: '' } }]
  ],
  'a condition requires no writeOnly field either': [
    {
      openapi: '3.1.0',
      schema: object({ pin: secret }, { if: { required: ['a'] }, then: { required: ['pin', 'b'] }, else: { required: ['pin'] }, dependentRequired: { c: ['pin', 'd'] }, dependentSchemas: { e: { required: ['pin', 'f'] } } })
    },
    [{}, { a: 1, b: 1 }, { c: 1, d: 1 }, { e: 1, f: 1 }], [{ a: 1 }, { c: 1 }, { e: 1 }]
  ],
  'nor does the branch that a discriminator names': [
    { schema: object({ pin: secret }, { oneOf: [ref('Cat')], ...byKind() }), schemas: { Cat: { required: ['pin', 'lives'] } } }, [{ kind: 'Cat', lives: 1 }], [{ kind: 'Cat' }]
  ],
  ...Object.fromEntries([{ strict: true }, { extraProperties: 'violation' }].map((options) => [`${Object.keys(options)} finds a writeOnly value among unevaluated fields and items`, [
    {
      ...options,
      openapi: '3.1.0',
      schema: { allOf: [object({ open: object({ pin: string }), keys: { items: secret }, rest: { prefixItems: [true], unevaluatedItems: ref('User') } })], unevaluatedProperties: ref('User') },
      schemas: { User: object({ id: integer, pin: secret }) }
    },
    [{ open: { pin: '' }, ann: { id: 1 }, keys: [], rest: [{ pin: '' }, { id: 1 }] }], [{ ann: { pin: '' } }, { keys: [''] }, { rest: [1, { pin: '' }] }]
  ]])),
  'an example is data, whatever it holds': [
    { openapi: '3.1.0', schema: object({ a: { ...integer, example: { $id: 'x', n: 1 } }, b: { example: { $id: 'x', n: 2 }, 'x-example': { $id: 'y' }, examples: { one: { $id: 'y', n: 1 } } } }) }, [{ a: 1 }], [{ a: '' }]
  ],
  'strict refuses a writeOnly field': [{ schema: object({ pin: { ...ref('S'), writeOnly: true } }), schemas: { S: string }, strict: true }, [{}], [{ pin: '' }]],
  'a recursive schema': [{ schema: ref('T'), schemas: { T: object({ name: string, children: { type: 'array', items: ref('T') } }) } }, [{ children: [{ children: [] }] }], [{ children: [{ children: [{ name: 1 }] }] }]],
  'a dereferenced schema that contains itself': [{ schema: tree }, [{ children: [{ children: [] }] }], [{ children: [{ children: [{ name: 1 }] }] }]],
  'a pointer with escapes, into a schema': [{ schema: { $ref: '#/components/schemas/A/properties/a~1b%20c' }, schemas: { A: object({ 'a/b c': integer }) } }, [1], [true]],
  'fields that are named like keywords': [{ schema: object({ $ref: integer, nullable: string, example: ref('N') }), schemas: { N: integer } }, [{ $ref: 1, nullable: '' }], [{ nullable: true }, { example: '' }]],

  'a discriminator picks among branches that overlap': [
    { schema: { oneOf: [ref('Cat'), ref('Dog')], ...byKind({ puss: 'Cat', hound: '#/components/schemas/Dog' }) }, schemas: { Cat: cat, Dog: dog } },
    [{ kind: 'puss', lives: 9 }, { kind: 'Cat', lives: 9 }, { kind: 'hound', lives: 9 }, { bark: '' }], [{ kind: 'puss', bark: '' }, { kind: 'fish', lives: 1 }, { lives: 1 }, null, 1]
  ],
  'a discriminator goes by the constants of inline branches': [
    { openapi: '3.1.0', schema: { anyOf: [{ allOf: [cat, object({ kind: { const: 'cat' } })] }, object({ kind: { enum: ['dog', 'pup'] } }), { type: 'null' }], ...byKind() } },
    [{ kind: 'cat', lives: 1 }, { kind: 'pup' }, null], [{ kind: 'cat' }, { kind: 'fish' }, 1]
  ],
  'a discriminator leaves a branch that is a union to choose by itself': [
    {
      schema: { oneOf: [ref('Mammal'), ref('Bird'), ref('Fish')], ...byKind() },
      schemas: { Mammal: { oneOf: [ref('Cat'), ref('Dog')], ...byKind() }, Bird: { oneOf: [object({ kind: { enum: ['owl'] } })] }, Cat: cat, Dog: dog, Fish: named }
    },
    [{ kind: 'Cat', lives: 1 }, { kind: 'owl' }, { kind: 'Fish', name: '' }], [{ kind: 'Cat' }, { kind: 'Fish' }, { kind: 'Ant', lives: 1, name: '' }]
  ],
  'a branch whose union says nothing of the property takes no unknown value': [
    { schema: { oneOf: [ref('Cat'), ref('Dog')], ...byKind() }, schemas: { Cat: { anyOf: [{ required: ['a'] }, { required: ['b'] }] }, Dog: dog } },
    [{ kind: 'Cat', a: 1 }], [{ kind: 'Ant', a: 1 }]
  ],
  'branches of a nested union that extend the outer one': [
    { schema: ref('Pet'), schemas: { Pet: pet({ oneOf: [ref('Cat'), ref('Dog')], ...byKind() }), Cat: { oneOf: [ref('Lion')], ...byKind() }, Lion: child('Pet', cat), Dog: child('Pet', dog) } },
    [{ kind: 'Lion', lives: 1 }], [{ kind: 'Lion' }, { kind: 'Ant' }]
  ],
  'a mapping also names numbers and booleans': [
    { schema: { oneOf: [ref('Cat'), ref('Dog')], ...byKind({ 1: 'Cat', false: 'Dog' }) }, schemas: { Cat: cat, Dog: dog } },
    [{ kind: 1, lives: 1 }, { kind: '1', lives: 1 }, { kind: false }], [{ kind: 1 }, { kind: 2, lives: 1 }]
  ],
  'a nullable discriminated union': [{ schema: { nullable: true, oneOf: [ref('Cat'), ref('Dog')], ...byKind() }, schemas: { Cat: cat, Dog: dog } }, [null, { kind: 'Dog' }], [{ kind: 'Cat' }]],
  "a parent's discriminator picks among its children": [
    { schema: object({ pet: { allOf: [ref('Pet')] }, cat: ref('Cat') }), schemas: { Pet: pet(byKind({ kitten: 'Kitten' })), Cat: child('Pet', cat), Kitten: child('Cat', named) } },
    [{ pet: { kind: 'Cat', lives: 1 } }, { pet: { kind: 'Pet' } }, { pet: { kind: 'kitten', lives: 1, name: '' } }, { cat: { kind: 'Cat', lives: 1 } }],
    [{ pet: { kind: 'Cat' } }, { pet: { kind: 'kitten', name: '' } }, { pet: { kind: 'Fish' } }, { cat: { lives: 1 } }]
  ],
  'a union takes the discriminator that its branches inherit, as springdoc writes it': [
    { schema: { nullable: true, oneOf: [ref('Cat'), ref('Dog')] }, schemas: pets },
    [{ kind: 'cat', lives: 1 }, { kind: 'dog' }, { kind: 'kitten', name: '' }, null], [{ kind: 'cat', lives: '' }, { kind: 'kitten' }, { kind: 'ant' }]
  ],
  'but not if a branch is missing from the mapping, nor as an anyOf': [
    {
      schema: object({ one: { oneOf: [ref('Cat'), ref('Gone')] }, any: { anyOf: [ref('Kitten'), ref('Dog')] } }),
      schemas: { ...pets, Cat: child('Pet', cat), Gone: child('Pet', named) }
    },
    [{ one: { kind: 'cat', name: '' }, any: { kind: 'kitten' } }], [{ one: { kind: 'cat' } }]
  ],
  'the parent may be a branch too': [{ schema: { oneOf: ['Pet', 'Cat', 'Dog'].map(ref) }, schemas: pets }, [{ kind: 'cat', lives: 1 }, { kind: 'Pet' }], [{ kind: 'cat', lives: '' }]],
  'a union in a part of allOf keeps its discriminator when another schema extends the whole': [
    { schema: ref('Pay'), schemas: { Pay: { allOf: [named, { oneOf: [ref('Cat'), ref('Dog')], ...byKind() }] }, Detail: child('Pay', {}), Cat: cat, Dog: dog } },
    [{ name: '', kind: 'Cat', lives: 1 }], [{ name: '', kind: 'Cat' }, { name: '', kind: 'Pay' }]
  ],
  '3.0: a nullable branch of its own, or a repeated one, beside a discriminator': [
    { schema: { oneOf: [ref('Cat'), ref('Cat'), ref('Named'), { nullable: true }], ...byKind() }, schemas: { Cat: cat, Named: named } },
    [null, { kind: 'Cat', lives: 1 }, { lives: 1 }], [5, {}, { kind: 'ant' }]
  ],
  'a branch keeps the keywords beside its $ref': [
    { openapi: '3.1.0', schema: { oneOf: [{ ...ref('Cat'), required: ['lives'] }, { ...ref('Dog'), unevaluatedProperties: false }], ...byKind() }, schemas: pets },
    [{ kind: 'cat', lives: 1 }, { kind: 'Dog' }], [{ kind: 'cat' }, { kind: 'Dog', password: '' }]
  ],
  'a named schema that only refers to a parent stands for all its children': [
    { extraProperties: 'violation', schema: ref('Reply'), schemas: { ...pets, Reply: { ...ref('Pet'), description: '' } } },
    [{ kind: 'cat', lives: 1 }, { kind: 'Reply' }], [{ kind: 'cat', lives: '' }, { kind: 'dog', lives: 1 }]
  ],
  'one that extends it is held to its own fields': [
    { extraProperties: 'violation', schema: ref('Summary'), schemas: { ...pets, Cat: child('Pet', cat), Summary: child('Pet', object({ id: integer })) } },
    [{ kind: 'cat', id: 1 }], [{ kind: 'cat', lives: 1 }]
  ],
  'the writeOnly field of a parent that contains itself is not required either': [
    {
      schema: object({ wrapped: child('Pet', { required: ['pin'] }), either: { oneOf: [ref('Pet'), pet()] } }),
      schemas: { Pet: object({ pin: secret, friend: ref('Pet') }, { required: ['pin'], ...byKind() }), Cat: child('Pet', cat) }
    },
    [{ wrapped: { kind: 'Cat', lives: 1 } }, { either: { kind: 'Cat', lives: 1 } }], [{ wrapped: { kind: 'Cat' } }]
  ],
  'the mappings of one hierarchy add up': [
    { schema: ref('Pet'), schemas: { ...pets, Pet: pet(byKind({ cat: 'Cat' })), Cat: { ...pets.Cat, ...byKind({ kitten: 'Kitten' }) } } },
    [{ kind: 'cat' }, { kind: 'kitten', name: '' }], [{ kind: 'kitten' }, { kind: 'ant' }]
  ],
  'a discriminator in a part of allOf, as NSwag writes it': [
    { schema: ref('Cat'), schemas: { ...pets, Pet: pet(), Cat: child('Pet', byKind({ kitten: 'Kitten' })) } }, [{ kind: 'Cat' }, { kind: 'kitten', name: '' }], [{ kind: 'kitten' }, { kind: 'ant' }]
  ],
  'branches that extend the schema with the union': [
    { schema: ref('Pet'), schemas: { Pet: pet({ oneOf: [ref('Cat'), ref('Dog')], ...byKind() }), Cat: child('Pet', { ...cat, properties: { ...cat.properties, friend: ref('Pet') } }), Dog: child('Pet', dog) } },
    [{ kind: 'Cat', lives: 1, friend: { kind: 'Dog' } }], [{ kind: 'Dog', bark: 1 }, { kind: 'Cat', lives: 1, friend: { kind: 'Cat' } }]
  ],

  'extra fields, through allOf and lists': [
    { extraProperties: 'violation', schema: { type: 'array', items: { allOf: [ref('Named'), object({ boss: { ...ref('Named'), nullable: true } })] } }, schemas: { Named: named } },
    [[{ name: '', boss: null }, { name: '', boss: { name: '' } }]], [[{ name: '' }, { name: '', password: '' }], [{ name: '', boss: { name: '', password: '' } }]]
  ],
  'a writeOnly field counts as extra': [
    { extraProperties: 'violation', schema: object({ pin: ref('Secret'), keys: { type: 'object', additionalProperties: ref('Secret') } }), schemas: { Secret: { ...string, writeOnly: true } } },
    [{}, { keys: {} }], [{ pin: '' }, { keys: { a: '' } }]
  ],
  'extra fields, in a branch that requires a writeOnly field': [
    { openapi: '3.1.0', extraProperties: 'violation', schema: { anyOf: [ref('User'), { type: 'null' }] }, schemas: { User: object({ id: integer, pin: secret }, { required: ['id', 'pin'] }) } },
    [{ id: 1 }, null], [{ id: 1, hash: '' }, { id: 1, pin: '' }]
  ],
  "extra fields, in a branch that requires its parent's writeOnly field": [
    { extraProperties: 'violation', schema: object({ pin: secret }, { oneOf: [object({ id: integer }, { required: ['id', 'pin'] }), named] }) },
    [{ id: 1 }, { name: '' }], [{ id: 1, hash: '' }]
  ],
  'a writeOnly field that may be null, as Pydantic writes it': [
    { openapi: '3.1.0', extraProperties: 'violation', schema: object({ pin: { anyOf: [secret, { type: 'null' }] } }, { required: ['pin'] }) }, [{}], [{ pin: '' }]
  ],
  'extra fields, in open and free-form objects': [
    { extraProperties: 'violation', schema: object({ any: {}, free: { type: 'object' }, open: { ...named, additionalProperties: true }, map: { type: 'object', additionalProperties: named } }) },
    [{ any: { a: { b: 1 } }, free: { a: 1 }, open: { name: '', a: 1 }, map: { a: { name: '' } } }], [{ map: { a: { name: '', b: 1 } } }, { constructor: 1 }]
  ],
  'extra fields, in a map as TypeSpec writes it': [
    { openapi: '3.1.0', extraProperties: 'violation', schema: { type: 'object', unevaluatedProperties: named } }, [{ a: { name: '' } }], [{ a: { name: '', password: '' } }]
  ],
  'extra fields, in an object whose list of properties is empty': [{ extraProperties: 'violation', schema: object({}) }, [{}], [{ password: '' }]],
  'a field of a branch that the value does not meet is extra': [
    { extraProperties: 'violation', schema: { anyOf: [named, object({ role: { ...string, pattern: '^admin$' }, key: string }, { required: ['role'] })] } },
    [{ name: '' }, { name: '', role: 'admin', key: '' }], [{ name: '', key: '' }, { name: '', role: 'guest', key: '' }]
  ],
  'a field of a branch that the discriminator does not name is extra': [
    { extraProperties: 'violation', schema: { oneOf: [ref('Cat'), ref('Dog')], ...byKind() }, schemas: { Cat: cat, Dog: dog } },
    [{ kind: 'Cat', lives: 1 }], [{ kind: 'Cat', lives: 1, bark: '' }]
  ],
  'a field of an else that does not apply is extra': [
    { openapi: '3.1.0', extraProperties: 'violation', schema: object({ open: {} }, { if: { required: ['open'] }, then: object({ a: {} }), else: object({ b: {} }) }) },
    [{ open: 1, a: 1 }, { b: 1 }], [{ open: 1, b: 1 }, { a: 1 }]
  ]
}

for (const [name, [setup, valid, invalid]] of Object.entries(CASES)) {
  t.test(name, async (t) => { t.strictSame(await refusedOf([...valid, ...invalid], setup), invalid) })
}

t.test('the errors under a discriminator are those of the branch that it names', async (t) => {
  const schema = { oneOf: [ref('Cat'), ref('Dog')], ...byKind() }
  const app = await appFor(documentWith({ 200: json(schema) }, { components: { schemas: { Cat: cat, Dog: named } } }))
  const { message } = (await app.answer((reply) => reply.send({ kind: 'Cat' }))).json()
  t.match(message, /^response must have required property 'lives'/)
  t.notMatch(message, /name/)
})

t.test('of the schemas for one media type with different parameters, any will do', async (t) => {
  const content = { 'application/json; version=1': { schema: named }, 'application/json; version=2': { schema: cat }, 'application/json; version=3': {} }
  const app = await appFor(documentWith({ 200: { content } }))
  for (const [body, status] of [[{ name: '' }, 200], [{ lives: 1 }, 200], [{}, 500]]) t.equal((await app.answer((reply) => reply.send(body))).statusCode, status)
})

t.test('a parent that contains itself has each level of the data checked once', async (t) => {
  for (const more of [{}, { oneOf: [ref('Cat')] }]) {
    let checks = 0
    const schemas = { Pet: object({ kind: string, friend: ref('Pet'), tag: { ...string, format: 'counted' } }, { ...byKind(), ...more }), Cat: child('Pet', cat) }
    const ajv = { formats: { counted: () => ++checks > 0 } }
    const app = await appFor(documentWith({ 200: json(ref('Pet')) }, { components: { schemas } }), { ajv })
    const nested = (depth, last) => depth === 0 ? last : { kind: 'Cat', lives: 1, tag: '', friend: nested(depth - 1, last) }
    const statusOf = async (body) => (await app.answer((reply) => reply.send(JSON.stringify(body)))).statusCode
    t.strictSame([await statusOf(nested(10)), checks], [200, 10])
    t.equal(await statusOf(nested(10, { kind: 'Cat', lives: 1, tag: 1 })), 500)
  }
})

t.test('a chain of references is checked however long it is', async (t) => {
  const LENGTH = 1000
  const link = (i) => ({ allOf: [ref('Named'), object({ next: ref(`S${(i + 1) % LENGTH}`), pin: { ...string, writeOnly: true } })] })
  const schemas = { Named: named, ...Object.fromEntries(Array.from({ length: LENGTH }, (_, i) => [`S${i}`, link(i)])) }
  const schema = { ...ref('S0'), unevaluatedProperties: false }
  const invalid = [{ name: '', next: { name: 1 } }, { name: '', other: 1 }, { name: '', next: { name: '', pin: '' } }]
  t.strictSame(await refusedOf([{ name: '', next: { name: '' } }, ...invalid], { openapi: '3.1.0', schema, schemas, strict: true }), invalid)
})

t.test("among many schemas, one child's fields do not count as evaluated for another child of its parent", async (t) => {
  const many = Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`S${i}`, object({ next: ref(`S${(i + 1) % 200}`) })]))
  const closed = (fields) => ({ ...ref('Named'), ...object(fields), unevaluatedProperties: false })
  const schemas = { ...many, Named: named, Admin: closed({ key: string }), Guest: closed({ seat: string }) }
  const schema = object({ many: ref('S0'), admin: ref('Admin'), guest: ref('Guest') })
  const invalid = [{ guest: { name: '', key: '' } }]
  t.strictSame(await refusedOf([{ admin: { name: '', key: '' } }, ...invalid], { openapi: '3.1.0', schema, schemas }), invalid)
})

t.test('a value that fits no branch still has its extra fields named, and only those', async (t) => {
  const schema = object({ rows: { anyOf: [{ type: 'array', items: named }, { type: 'null' }] } }, { oneOf: [object({ a: integer })] })
  const app = await appFor(documentWith({ 200: json(schema) }, { openapi: '3.1.0' }), { extraProperties: 'violation' })
  const { message } = (await app.answer((reply) => reply.send({ a: '', rows: [{ name: '', hash: '' }, { name: null }] }))).json()
  t.strictSame(message.match(/(?<=additional property ')\w+/g), ['hash'])
})

t.test('a keyword with a value that JSON Schema does not allow is named, and the rest is checked', async (t) => {
  for (const odd of [
    { type: 'Date' }, { type: ['file'] }, { type: Number }, { pattern: '(?i)a' }, { enum: [] }, { enum: {} }, { minimum: '1' }, { maxLength: null },
    { format: 1 }, { uniqueItems: 'yes' }, { items: 'string' }, { additionalProperties: 'true' }, { oneOf: [] }, { anyOf: {} }, { properties: null }
  ]) {
    const app = await appFor(documentWith({ 200: json(object({ id: integer, odd })) }))
    const statuses = [(await app.answer((reply) => reply.send({ id: 1, odd: 'b' }))).statusCode, (await app.answer((reply) => reply.send({ id: '' }))).statusCode]
    t.match({ statuses, warnings: app.warnings() }, { statuses: [200, 500], warnings: [`unknown keyword "${Object.keys(odd)[0]}: `] }, JSON.stringify(odd))
  }
})

t.test('an ignored keyword makes no schema around it stricter', async (t) => {
  const admin = { pattern: '(?i)admin' }
  const properties = {
    one: { oneOf: [ref('Odd'), integer] },
    deep: { oneOf: [object({ at: ref('Odd') }), object({ at: integer })] },
    not: { ...string, not: admin },
    if: { if: admin, then: { minLength: 5 }, else: { maxLength: 3 } },
    unwritten: null,
    sound: { oneOf: [integer, { type: 'number' }] }
  }
  const app = await appFor(documentWith({ 200: json(object(properties)) }, { components: { schemas: { Odd: { type: 'Date' } } } }))
  const statusOf = async (body) => (await app.answer((reply) => reply.send(body))).statusCode
  for (const body of [{ one: 1 }, { deep: { at: 1 } }, { not: 'bob' }, { if: 'bob' }, { if: 'admin' }, { unwritten: 1 }]) t.equal(await statusOf(body), 200, JSON.stringify(body))
  for (const body of [{ deep: 1 }, { not: 1 }, { if: 'four' }, { sound: 1 }]) t.equal(await statusOf(body), 500, JSON.stringify(body))
  t.match(app.warnings().sort(), [/pattern: /, /schema: null/, /type: 'Date'/])
})

t.test('of many linked schemas, a response compiles only those that its data reaches, and precompile all', async (t) => {
  const LENGTH = 200
  const schemas = Object.fromEntries(Array.from({ length: LENGTH }, (_, i) => [`S${i}`, object({ id: integer, next: ref(`S${(i + 1) % LENGTH}`) })]))
  for (const [precompile, expected] of [[false, 2], [true, LENGTH + 1]]) {
    let compiled = 0
    const ajv = { code: { process: (source) => { compiled++; return source } } }
    const app = await appFor(documentWith({ 200: json(ref('S0')) }, { components: { schemas } }), { ajv, precompile })
    for (const [id, status] of [[1, 200], ['a', 500]]) t.equal((await app.answer((reply) => reply.send({ next: { id } }))).statusCode, status)
    t.equal(compiled, expected)
  }
})

t.test('the responses of a document share the schemas that they lead to, and do not each copy them', async (t) => {
  const schemas = { A: object({ shared: ref('Shared') }), B: object({ shared: ref('Shared') }), Shared: object({ id: integer }, { 'x-seen': true }) }
  const seen = []
  const ajv = { keywords: [{ keyword: 'x-seen', compile: (_value, schema) => { seen.push(schema); return () => true } }] }
  const app = await appFor(documentWith({ 200: json(ref('A')), 201: json(ref('B')) }, { components: { schemas } }), { ajv })
  for (const status of [200, 201]) t.equal((await app.answer((reply) => reply.code(status).send({ shared: { id: 'a' } }))).statusCode, 500)
  t.strictSame([seen.length, new Set(seen).size], [2, 1])
})

t.test('a schema that cannot be read gets a warning, and its responses pass', async (t) => {
  const app = await appFor(documentWith({ 200: json({ type: 'integer', dependencies: 1 }) }), { strict: true })
  t.equal((await app.answer((reply) => reply.send({}))).statusCode, 200)
  t.match(app.warnings(), [/could not be checked/])
})
