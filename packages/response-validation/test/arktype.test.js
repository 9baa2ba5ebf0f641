'use strict'

// ArkType keeps undeclared keys, so its output is filtered afterwards. That must neither run a narrow on it again, nor send what it hides.

const t = require('tap')
const { serializerCompiler } = require('@routewright/response-validation/standard-schema')
const { respond } = require('./helpers')

class User {
  id = 1
  card = '4111'
  hash = 'secret'
  toJSON () { return { id: this.id, card: '****', extra: 1 } }
}

class Account {
  #isAdmin
  constructor (isAdmin) {
    this.#isAdmin = isAdmin
    Object.assign(this, { id: 1, key: 'k', name: 'n' })
  }

  get isAdmin () { return this.#isAdmin }
  toJSON () { return { id: this.id, isAdmin: this.#isAdmin } }
}

class Money {
  cents = 500
  format () { return `$${this.cents / 100}` }
}

const edits = (edit) => (value) => {
  edit(value)
  return true
}

for (const name of ['arktype-2', 'arktype']) {
  const { scope, type } = require(name)
  const error = { error: 'string' }
  const masked = type({ card: /^\d+$/ }).narrow(edits((payment) => { payment.card = '****' })).or(error)
  const cents = type({ cents: 'number' }).narrow(edits((price) => { price.cents *= 100 })).or(error)
  const byRole = type({ id: 'number', key: 'string' }).narrow((account) => account.isAdmin).or({ name: 'string' })
  const showingEmail = (test) => type({ contact: type({ email: 'string' }).narrow((_user, context) => test(context.root)).or({ name: 'string' }) })
  const owned = type({ owner: type('string.json.parse').to({ id: 'number' }) })
  const staff = type({ id: 'number', role: "'admin'", email: 'string' }).or({ id: 'number', role: "'guest'" })
  const people = () => [{ id: 1, role: 'admin', email: 'e', rank: 2 }, { id: 2, role: 'guest', email: 'secret', rank: 1 }]
  const [admin, guest] = [{ id: 1, role: 'admin', email: 'e' }, { id: 2, role: 'guest' }]
  // ArkType 3 has this setting only for the whole process.
  const strict = scope({}, name === 'arktype-2' ? { onUndeclaredKey: 'reject' } : {})
  const post = type({ id: 'number', 'title?': 'string' })

  const CASES = {
    'a narrow that rules its branch out by the root': [showingEmail((root) => !root.isGuest), () => ({ isGuest: true, contact: { name: 'n', email: 'e' } }), { contact: { name: 'n' } }],
    'a narrow that allows its branch by the root': [showingEmail((root) => root.isOwner), () => ({ isOwner: true, contact: { email: 'e' } }), { contact: { email: 'e' } }],
    'a narrow around a morph with a declared output': [owned.narrow(() => true), () => ({ owner: '{"id":1,"hash":"secret"}', other: 1 }), { owner: { id: 1 } }],
    'a morph of an instance, beside an undeclared key': [
      type({ price: type.instanceOf(Money).and({ cents: 'number' }).pipe((money) => money.format()) }), () => ({ price: new Money(), other: 1 }), { price: '$5' }
    ],
    'a morph that filters a list by an undeclared key': [
      post.array().pipe((posts) => posts.filter(({ isGone }) => !isGone)), () => [{ id: 1, isGone: true }, { id: 2, title: 't', isGone: false }], [{ id: 2, title: 't' }]
    ],
    'a morph that sorts the rows of a union by an undeclared key': [staff.array().pipe((rows) => rows.toSorted((a, b) => a.rank - b.rank || 0)), people, [guest, admin]],
    'a morph that computes a field of such rows from an undeclared key': [
      staff.pipe((row) => ({ ...row, isRanked: row.rank > 0, grid: [[1, 2], [3]] })).array(), people, [admin, guest].map((row) => ({ ...row, isRanked: true, grid: [[1, 2], [3]] }))
    ],
    'a morph that passes an instance on': [type.instanceOf(Money).and({ cents: 'number' }).array().pipe((list) => list.toReversed()), () => [Object.assign(new Money(), { hash: 'secret' })], [{ cents: 500 }]],
    'a narrow that takes the context, in a scope that rejects undeclared keys': [
      strict.type({ contact: strict.type({ email: 'string' }).narrow((_user, context) => 'contact' in context.root).or({ name: 'string' }) }), () => ({ contact: { email: 'e' } }), { contact: { email: 'e' } }
    ],
    'a morph that adds alike rows from an undeclared key': [
      type({ notes: type({ kind: 'string', data: { text: 'string' } }).array() }).pipe(({ notes, internal = [] }) => [...notes, ...internal]),
      () => ({ notes: [{ kind: 'note', data: { text: 'a' } }], internal: [{ kind: 'note', data: { text: 'secret' } }] }), [{ kind: 'note', data: { text: 'a' } }]
    ],
    'a morph that passes an undeclared list on': [post.pipe((row) => ({ ...row, keys: row.keys ?? [] })), () => ({ id: 1, keys: [{ key: 'secret' }] }), { id: 1, keys: [] }],
    'a morph that sorts a list by an undeclared key': [
      post.array().pipe((posts) => posts.toSorted((a, b) => a.rank - b.rank || 0)), () => [{ id: 1, rank: 2 }, { id: 2, title: 't', rank: 1 }], [{ id: 2, title: 't' }, { id: 1 }]
    ],
    'a narrow that masks a branch': [masked, () => ({ card: '4111', other: 1 }), { card: '****' }],
    'a narrow that deletes from a branch': [
      type({ id: 'number', email: 'string' }).narrow(edits((user) => delete user.email)).or(error).array(), () => [{ id: 1, email: 'e' }, { error: 'e' }], [{ id: 1 }, { error: 'e' }]
    ],
    'a narrow that multiplies': [cents, () => ({ cents: 1 }), { cents: 100 }],
    'the same on an instance': [cents, () => Object.assign(new Account(), { cents: 1 }), { cents: 100 }],
    'such narrows beside a default': [type({ masked, cents, n: 'number = 1' }), () => ({ masked: { card: '4111' }, cents: { cents: 1 } }), { masked: { card: '****' }, cents: { cents: 100 }, n: 1 }],
    'such a narrow beside a morph, with an undeclared key': [type({ masked, a: type({ n: 'number' }).pipe((a) => a) }), () => ({ masked: { card: '4111' }, a: { n: 1, other: 1 } }), { masked: { card: '****' }, a: { n: 1 } }],
    'a narrow that reorders the branches of a list': [
      type({ list: masked.array(), n: 'number = 1' }).narrow(edits(({ list }) => list.reverse())), () => ({ list: [{ card: '1', error: 1 }, { error: 'e', card: 'secret' }] }), { list: [{ error: 'e' }, { card: '****' }], n: 1 }
    ],
    'a narrow that reads a private field': [byRole.array(), () => [new Account(true), new Account(false)], [{ id: 1, key: 'k', name: 'n' }, { name: 'n' }]],
    'a morph whose output fits another branch': [type({ v: type('string').pipe((name) => ({ id: 1, name })).or({ id: 'number' }) }), () => ({ v: 'Ada' }), { v: { id: 1, name: 'Ada' } }],
    'a morph that changes a Date in place': [
      type({ due: 'Date' }).pipe((task) => ({ due: new Date(task.due.setUTCDate(task.due.getUTCDate() + 1)), same: task.due })), () => ({ due: new Date(0), other: 1 }),
      { due: '1970-01-02T00:00:00.000Z', same: '1970-01-02T00:00:00.000Z' }
    ],
    'toJSON() under an index signature': [type({ user: 'Record<string, unknown>' }), () => ({ user: new User() }), { user: { id: 1, card: '****' } }],
    'toJSON() cannot undo a morph': [type({ card: type('string').pipe(() => '****') }), () => ({ card: '4111', toJSON: () => ({ card: '4111' }) }), { card: '****' }],
    'toJSON() cannot put a record in the place of text': [type('Record<string, string>'), () => Object.assign(Object.create({ toJSON: () => ({ owner: new User(), a: 'a' }) }), { owner: 'ada', a: 'a' }), { a: 'a' }],
    'toJSON() with a private field, beside a default': [type({ id: 'number', role: "string = 'user'" }), () => new Account(true), { id: 1, role: 'user' }],
    'a union below a row whose toJSON() flattens it': [
      type({ items: type({ at: 'Date' }).or(error).array() }), () => ({ items: [{ at: new Date(0) }], toJSON: () => ({ items: [{ at: '' }] }) }), { items: [{ at: '1970-01-01T00:00:00.000Z' }] }
    ],
    'a narrow in a union reads nothing that is not declared': [
      cents.array(), () => [{ cents: 1, parent: new Proxy({}, { ownKeys: () => t.fail('the parent was read') || [] }) }], [{ cents: 100 }]
    ]
  }

  for (const [title, [schema, payload, expected]] of Object.entries(CASES)) {
    t.test(`${name}: ${title}`, async (t) => {
      for (const options of [{}, { mode: 'report' }, { sampleRate: 0 }]) {
        const { body } = await respond({ schema, payload, options, setUp: (app) => app.setSerializerCompiler(serializerCompiler) })
        t.strictSame(JSON.parse(body || 'null'), expected)
      }
    })
  }

  t.test(`${name}: a long valid list is sent as a short one is`, async (t) => {
    const toEuros = (row) => Object.assign(row, { cents: row.cents / 100 })
    const known = new WeakSet()
    const rows = {
      'a narrow that edits, and reads an undeclared key': type({ cents: 'number' }).narrow((row) => toEuros(row).isActive),
      'a morph that edits': type({ cents: 'number' }).pipe(toEuros).to({ cents: 'number' }),
      'a morph that reads the root': type({ cents: type('number').pipe((cents, context) => context.root.unit === 100 ? cents / 100 : context.error('in cents')) }),
      'a narrow that reads the root': type({ cents: 'number' }).narrow((row, context) => Boolean(toEuros(row)) && context.root.isOpen),
      'a narrow that knows its row': type({ cents: 'number' }).narrow((row) => known.has(row) && Boolean(row.cents = 5))
    }
    for (const [title, row] of Object.entries(rows)) {
      const payload = { unit: 100, isOpen: true, rows: Array.from({ length: 51_000 }, () => ({ cents: 500, isActive: true })) }
      for (const each of payload.rows) known.add(each)
      const response = await respond({ schema: type({ unit: 'number', rows: row.array() }), payload, setUp: (app) => app.setSerializerCompiler(serializerCompiler) })
      t.strictSame([...new Set(response.json().rows?.map(({ cents }) => cents))], [5], title)
    }
  })
}
