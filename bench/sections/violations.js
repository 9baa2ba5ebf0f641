'use strict'

// What `report` mode costs when every response violates its schema.

const diagnostics = require('node:diagnostics_channel')
const { buildApp } = require('../lib/app')
const { median, ratio, table, times } = require('../lib/figures')
const { atMost } = require('../lib/targets')
const { measureThroughput } = require('../lib/throughput')

const KINDS = {
  'one small record with a null': 'oneWithNull',
  '100 records, a null in each': 'nullColumn',
  '100 records, a numeric string in each': 'numericColumn',
  '100 rows with dates, a bad email in each': 'badFormatColumn',
  '100 records, a null in the last': 'lastRow'
}
const REPORTING = 'response-validation, report'
const CHANNEL = 'routewright.response-validation.violation'

/** A client cannot see that a response was reported, so this asks an app in this process. */
async function assertReported (kind) {
  const app = await buildApp(REPORTING, { kinds: [kind] })
  let count = 0
  const listener = () => count++
  diagnostics.subscribe(CHANNEL, listener)
  for (const variant of [0, 1]) await app.inject(`/${kind}/0/${variant}`)
  diagnostics.unsubscribe(CHANNEL, listener)
  if (count !== 2) throw new Error(`Expected 2 violations of ${kind}, received ${count}`)
}

async function measure (run) {
  for (const kind of Object.values(KINDS)) await assertReported(kind)
  const works = Object.entries(KINDS).map(([name, kind]) => ({ name, kind, shape: { kinds: [kind] }, contenders: ['plain', REPORTING] }))
  const rows = Object.entries(await measureThroughput(works, run)).map(([name, rates]) => ({ name, rates, cost: ratio(rates.plain, rates[REPORTING]) }))
  return {
    text: table(
      ['Work', 'Plain Fastify, requests per CPU-second', 'Report mode', 'CPU against plain Fastify'],
      rows.map(({ name, rates, cost }) => [name, median(rates.plain), median(rates[REPORTING]), times(cost)])
    ),
    targets: rows.map(({ name, cost }) => atMost(`CPU to report ${name}, against plain Fastify`, 2, cost?.median))
  }
}

module.exports = { title: 'Violations in report mode', measure }
