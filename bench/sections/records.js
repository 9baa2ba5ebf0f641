'use strict'

// The three request-time plugins on short records and unknown URLs, in an app of 1,000 routes.

const { MSGPACK } = require('../lib/answers')
const { BROWSER_ACCEPT } = require('../lib/client')
const { contendersTable, ratio } = require('../lib/figures')
const { atLeast } = require('../lib/targets')
const { measureThroughput } = require('../lib/throughput')

const SMALL = 'one small record'
const JSON_100 = '100 records as JSON'
const MSGPACK_100 = '100 records as MessagePack'
const UNION = '100 records that each fit two branches of a union'
const UNKNOWN = 'an unknown URL'
const UNKNOWN_LARGE = 'an unknown URL, 10,000 routes'

/** These are hard for `JSON.stringify`, for the copy that it needs, or for the check. */
const AWKWARD = {
  page: '100 records and a link that the handler builds',
  total: '100 records and a row that the handler builds',
  settings: '10 records, each with a value that has no schema',
  either: UNION
}

const shape = { routes: 1000 }
const asMsgpack = (name) => ({ name, accept: MSGPACK, type: MSGPACK })

const WORKS = [
  { name: SMALL, kind: 'one', shape, accept: BROWSER_ACCEPT, contenders: ['plain', 'ours', 'ours, json()', 'peers'] },
  { name: JSON_100, kind: 'hundred', shape, contenders: ['plain', 'ours', 'ours, json()', 'peers'] },
  ...Object.entries(AWKWARD).map(([kind, name]) => ({ name, kind, shape: { ...shape, kinds: [kind] }, contenders: ['plain', 'ours', 'ours, json()'] })),
  { name: MSGPACK_100, kind: 'hundred', shape, contenders: [asMsgpack('peers'), asMsgpack('ours'), 'plain'] },
  { name: `${UNION}, as MessagePack`, kind: 'either', shape: { ...shape, kinds: ['either'] }, contenders: [asMsgpack('peers'), asMsgpack('ours')] },
  { name: UNKNOWN, kind: 'one', shape, unknownUrl: true, contenders: ['plain', 'ours', 'peers'] },
  { name: UNKNOWN_LARGE, kind: 'one', shape: { routes: 10_000 }, unknownUrl: true, contenders: ['plain', 'ours'] }
]

async function measure (run) {
  const rates = await measureThroughput(WORKS, run)
  const against = (work, other, contender = 'ours') => ratio(rates[work]?.[contender], rates[work]?.[other])
  return {
    text: contendersTable(rates),
    targets: [
      atLeast('One small record, against plain Fastify', 0.8, against(SMALL, 'plain')?.median),
      atLeast('One small record, against the peers', 1.25, against(SMALL, 'peers')?.median),
      atLeast('100 records as JSON, against plain Fastify', 0.9, against(JSON_100, 'plain')?.median),
      atLeast('100 records as MessagePack, against the peers', 1.4, against(MSGPACK_100, 'peers')?.median),
      atLeast('An unknown URL, against plain Fastify', 0.8, against(UNKNOWN, 'plain')?.median),
      atLeast('The same on 10,000 routes', 0.8, against(UNKNOWN_LARGE, 'plain')?.median)
    ]
  }
}

module.exports = { title: 'Short records', measure }
