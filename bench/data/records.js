'use strict'

// Short records, as a database gives them.

const FIELDS = {
  id: { type: 'integer' },
  name: { type: 'string' },
  email: { type: 'string' },
  active: { type: 'boolean' },
  score: { type: 'number' },
  tags: { type: 'array', items: { type: 'string' } }
}
const ROW_FIELDS = {
  ...FIELDS,
  id: { type: 'integer', minimum: 1 },
  email: { type: 'string', format: 'email' },
  nickname: { type: ['string', 'null'] },
  joinedAt: { type: 'string', format: 'date-time' },
  leftAt: { type: 'string', format: 'date-time', nullable: true }
}
const PROTO = `syntax = "proto3";
  message User { int32 id = 1; string name = 2; string email = 3; bool active = 4; double score = 5; repeated string tags = 6; }
  message Users { repeated User users = 1; }`

/** A trip through JSON makes each string one flat piece, as a driver's are. */
function records (count, n) {
  return JSON.parse(JSON.stringify(Array.from({ length: count }, (_, i) => {
    const key = (n * count + i).toString(36)
    return { id: i + 1, name: `Reader number ${key}`, email: `reader${key}@example.com`, active: i % 3 !== 0, score: i * 1.25, tags: ['fiction', `shelf ${key}`] }
  })))
}

function rows (n) {
  const date = (i) => new Date(Date.UTC(2020, 0, 1) + (n * 100 + i) * 3_601_007)
  return records(100, n).map(({ id, name, email, active, score, tags }, i) => (
    { id, name, email, active, score, tags, nickname: i % 2 === 0 ? null : name.slice(-8), joinedAt: date(i), leftAt: i % 4 === 0 ? date(i + 1e5) : null }
  ))
}

/** Each route has a field of its own, which is never sent, so that no two schemas are alike. */
function recordSchema (fields, route) {
  return { type: 'object', required: ['id', 'name'], properties: { ...structuredClone(fields), [`note${route}`]: { type: 'string' } } }
}

function zodList () {
  const { z } = require('zod')
  return z.array(z.object({ id: z.int(), name: z.string(), email: z.email(), active: z.boolean(), score: z.number(), tags: z.array(z.string()) }))
}

const listOf = (fields) => (route) => ({ type: 'array', items: recordSchema(fields, route) })
const spoil = (payload) => { [payload].flat().at(-1).id = 1.5 }

/** Unlike a driver's strings, one that a handler has joined is not one flat piece. */
const pageOf = (items, n) => ({ items, next: `https://example.com/readers?after=${n}` })
const pageSchema = (route) => ({ type: 'object', properties: { items: listOf(FIELDS)(route), next: { type: 'string' } } })

const withTotal = (items, n) => [...items, { id: 0, name: `All the readers on page ${n}` }]

/** A JSON column, as a database gives it. */
const withSettings = (n) => JSON.parse(JSON.stringify(records(10, n).map(({ id, name }) => ({ id, name, settings: { theme: 'dark', shelves: [id, n] } }))))
const SETTINGS_FIELDS = { id: FIELDS.id, name: FIELDS.name, settings: {} }

/** Each record fits both branches. */
const eitherSchema = (route) => ({ type: 'array', items: { anyOf: [recordSchema(FIELDS, route), recordSchema({ id: FIELDS.id, name: FIELDS.name }, route)] } })

const RECORDS = {
  one: { schema: (route) => recordSchema(FIELDS, route), payload: (n) => records(1, n)[0], spoil },
  hundred: { schema: listOf(FIELDS), payload: (n) => records(100, n), spoil },
  page: { schema: pageSchema, payload: (n) => records(100, n), finish: pageOf, sent: (n) => pageOf(records(100, n), n), spoil },
  total: { schema: listOf(FIELDS), payload: (n) => records(100, n), finish: withTotal, sent: (n) => withTotal(records(100, n), n), spoil },
  settings: { schema: listOf(SETTINGS_FIELDS), payload: withSettings, spoil },
  either: { schema: eitherSchema, payload: (n) => records(100, n), spoil },
  thousand: { schema: listOf(FIELDS), payload: (n) => records(1000, n), spoil },
  rows: { schema: listOf(ROW_FIELDS), payload: rows, spoil },
  // Every contender must leave out the field that the schema lacks.
  zod: { schema: zodList, payload: (n) => records(100, n).map((record) => Object.assign(record, { password: 'secret' })), sent: (n) => records(100, n), spoil }
}

const usersMessage = () => require('protobufjs').parse(PROTO).root.lookupType('Users')

module.exports = { RECORDS, usersMessage }
