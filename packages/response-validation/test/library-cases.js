'use strict'

// Random schemas of every library, each with an arbitrary for what a handler might return. A case is a description
// that each library builds in its own way. SECRET stands only where the library's output would lack it.

const fc = require('fast-check')
const v = require('valibot')

const SECRET = 'SECRET'

const mask = (card) => card.replace(SECRET, '****')
const isOdd = (n) => n % 2 !== 0
function hideEmail (user) {
  if (!user.isPublic) delete user.email
  return true
}
const withoutHash = ({ hash, ...others }) => others

/** What Zod 3, Zod 4 and Zod Mini write alike. */
const anyZod = (z) => ({
  string: () => z.string(),
  fixed: (value) => z.literal(value),
  boolean: () => z.boolean(),
  bigint: () => z.bigint(),
  date: () => z.date(),
  object: (fields) => z.object(fields),
  optional: (inner) => z.optional(inner),
  nullable: (inner) => z.nullable(inner),
  array: (item) => z.array(item),
  record: (item) => z.record(z.string(), item),
  union: (branches) => z.union(branches),
  both: (left, right) => z.intersection(left, right),
  lazy: (inner) => z.lazy(() => inner)
})

const zod4 = (z, encodes) => ({
  ...anyZod(z),
  positive: () => z.number().check(z.gt(0)),
  odd: () => z.number().check(z.refine(isOdd)),
  trimmed: () => z.string().check(z.trim(), z.minLength(2)),
  masked: () => z.string().check(z.minLength(8), z.overwrite(mask)),
  assigned: () => z.string().check(z.minLength(8), z.check((context) => { context.value = mask(context.value) })),
  hiding: (object) => object.check(z.refine(hideEmail)),
  converting: (from, to) => encodes ? z.codec(to, from, { decode: (row) => row, encode: withoutHash }) : z.pipe(from, z.transform(withoutHash)),
  recovering: encodes ? undefined : () => z.string().max(3).catch('none'),
  output: (schema, payload) => (encodes ? z.safeEncode(schema, payload) : z.safeParse(schema, payload)).data
})

const zod3 = (z) => ({
  ...anyZod(z),
  positive: () => z.number().positive(),
  odd: () => z.number().refine(isOdd),
  trimmed: () => z.string().trim().min(2),
  masked: () => z.string().min(8).transform(mask),
  hiding: (object) => object.superRefine((user) => { hideEmail(user) }),
  converting: (from) => from.transform(withoutHash),
  recovering: () => z.string().max(3).catch('none'),
  output: (schema, payload) => schema.safeParse(payload).data
})

const valibot = {
  ...anyZod(v),
  both: (left, right) => v.intersect([left, right]),
  positive: () => v.pipe(v.number(), v.gtValue(0)),
  odd: () => v.pipe(v.number(), v.check(isOdd)),
  trimmed: () => v.pipe(v.string(), v.trim(), v.minLength(2)),
  masked: () => v.pipe(v.string(), v.minLength(8), v.transform(mask)),
  assigned: () => v.pipe(v.string(), v.minLength(8), v.rawCheck(({ dataset }) => { if (dataset.typed) dataset.value = mask(dataset.value) })),
  hiding: (object) => v.pipe(object, v.check(hideEmail)),
  converting: (from) => v.pipe(from, v.transform(withoutHash)),
  recovering: () => v.fallback(v.pipe(v.string(), v.maxLength(3)), undefined),
  output (schema, payload) {
    const { success, output } = v.safeParse(schema, payload)
    return success ? output : undefined
  }
}

const arkType = ({ type }) => ({
  string: () => type('string'),
  fixed: (value) => type.unit(value),
  boolean: () => type('boolean'),
  bigint: () => type('bigint'),
  date: () => type('Date'),
  object: (fields) => type(fields),
  optional: (inner) => inner.optional(),
  nullable: (inner) => inner.or('null'),
  array: (item) => item.array(),
  record: (item) => type({ '[string]': item }),
  union: ([left, right]) => left.or(right),
  both: (left, right) => left.and(right),
  lazy: (inner) => inner,
  positive: () => type('number > 0'),
  odd: () => type('number').narrow(isOdd),
  trimmed: () => type('string.trim').to('string >= 2'),
  masked: () => type('string >= 8').pipe(mask),
  hiding: (object) => object.narrow(hideEmail),
  converting: (from) => from.pipe(withoutHash),
  keepsUndeclared: true,
  output (schema, payload) {
    const output = schema(payload)
    return output instanceof type.errors ? undefined : output
  }
})

const LIBRARIES = {
  Zod: zod4(require('zod').z, true),
  'Zod Mini': zod4(require('zod/mini'), true),
  'Zod 4.0': zod4(require('zod-4.0').z, false),
  'Zod 3': zod3(require('zod/v3')),
  Valibot: valibot,
  'ArkType 2': arkType(require('arktype-2')),
  'ArkType 3': arkType(require('arktype'))
}

/** A record declares any key, so this is deeper than records nest. */
const buried = Array(6).fill().reduce((hidden) => ({ hidden }), SECRET)
const mostly = (usual, ...others) => fc.oneof({ weight: 9, arbitrary: usual }, { weight: 1, arbitrary: fc.constantFrom(...others) })
const always = fc.constant

/** `build` takes a library. Now and then a value is absent or of the wrong kind. */
const of = (build, values) => ({ build, values: fc.oneof({ weight: 25, arbitrary: values }, fc.constantFrom(undefined, null, 7, 'x', buried, [buried])) })

/** A library that lacks such a node gets another one that hides. */
const leaf = (name, values) => of((library) => (library[name] ?? library.masked)(), values)

const cards = mostly(always(`4111 ${SECRET}`), SECRET)
const leaves = [
  leaf('string', always('text')), leaf('bigint', always(2n ** 63n - 1n)), leaf('date', always(new Date(0))),
  leaf('positive', mostly(always(1), -1)), leaf('odd', mostly(always(1), 2)), leaf('trimmed', mostly(always(' ab '), ' a ')),
  leaf('masked', cards), leaf('assigned', cards), leaf('recovering', mostly(cards, 'ok')),
  of((library) => library.fixed('***'), mostly(always('***'), SECRET))
]

function objectOf (fields, more = () => ({}), moreValues = always({})) {
  const entries = Object.entries(fields)
  const build = (library) => library.object({ ...Object.fromEntries(entries.map(([key, field]) => [key, field.build(library)])), ...more(library) })
  const values = fc.tuple(fc.record(Object.fromEntries(entries.map(([key, field]) => [key, field.values]))), moreValues)
  return { build, values: values.map(([own, others]) => ({ ...own, ...others, undeclared: SECRET })) }
}

const { node } = fc.letrec((tie) => {
  const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('node'), { minKeys: 1 })
  const wrapping = (name, wrap) => tie('node').map(({ build, values }) => of((library) => library[name](build(library)), wrap(values)))
  const union = (branches) => of((library) => library.union(branches.map(({ build }) => build(library))), fc.oneof(...branches.map(({ values }) => values)))
  const tagged = (each, tag) => objectOf(each, (library) => ({ tag: library.fixed(tag) }), always({ tag }))
  const keyed = (key) => objectOf({ [key]: leaves[3] })
  return {
    node: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { weight: 7, arbitrary: fc.constantFrom(...leaves) },
      { weight: 3, arbitrary: fields.map((each) => objectOf(each)).map(({ build, values }) => of(build, values)) },
      {
        weight: 2,
        arbitrary: fields.map((each) => {
          const users = fc.constantFrom({ isPublic: true, email: 'a@b.c' }, { isPublic: false, email: SECRET })
          const { build, values } = objectOf(each, (library) => ({ isPublic: library.boolean(), email: library.optional(library.string()) }), users)
          return of((library) => library.hiding(build(library)), values)
        })
      },
      fields.map((each) => {
        const { build, values } = objectOf(each, (library) => ({ hash: library.string() }), always({ hash: SECRET }))
        return of((library) => library.converting(build(library), objectOf(each).build(library)), values)
      }),
      fc.tuple(fields, fields).map(([left, right]) => union([tagged(left, 'l'), tagged(right, 'r')])),
      always(union([keyed('left'), keyed('right')])),
      fields.map((each) => {
        const values = objectOf({ ...each, n: leaves[3] }).values
        return of((library) => library.both(objectOf(each).build(library), keyed('n').build(library)), values)
      }),
      wrapping('lazy', (values) => values),
      wrapping('nullable', (values) => mostly(values, null)),
      wrapping('array', (values) => fc.array(values, { maxLength: 2 })),
      wrapping('record', (values) => fc.dictionary(fc.constantFrom('k', 'l'), values))
    )
  }
})

/** Each is for one row of a list. */
const libraryCases = fc.tuple(node, node).map(([first, second]) => objectOf({ first, second }))

module.exports = { LIBRARIES, SECRET, libraryCases }
