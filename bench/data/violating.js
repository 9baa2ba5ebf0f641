'use strict'

// Responses that break their schema in a way that plain Fastify lets through.

const { RECORDS } = require('./records')

/** Like the kind `base`, but `spoil` changes each record, and `coerce` does to that what the serializer does. */
function spoiled (base, spoil, coerce = () => {}) {
  const changed = (n, ...changes) => {
    const payload = RECORDS[base].payload(n)
    for (const change of changes) [payload].flat().forEach(change)
    return payload
  }
  return { schema: RECORDS[base].schema, payload: (n) => changed(n, spoil), sent: (n) => changed(n, spoil, coerce) }
}

const nullName = [(record) => { record.name = null }, (record) => { record.name = '' }]

const VIOLATING = {
  oneWithNull: spoiled('one', ...nullName),
  nullColumn: spoiled('hundred', ...nullName),
  numericColumn: spoiled('hundred', (record) => { record.score = record.score.toFixed(2) }, (record) => { record.score = Number(record.score) }),
  badFormatColumn: spoiled('rows', (record) => { record.email = record.email.replace('@', ' at ') }),
  lastRow: spoiled('hundred', (record) => { if (record.id === 100) record.name = null }, (record) => { record.name ??= '' })
}

module.exports = { VIOLATING }
