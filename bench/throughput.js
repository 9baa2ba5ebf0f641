'use strict'

// Requests per CPU-second of the server. Run directly, it measures only the works whose name contains its argument.

const { pipeline, rawRequest } = require('./lib/client')
const { ratio, spread, table, withSpread } = require('./lib/figures')
const { startContender } = require('./lib/server')

const ROUNDS = 7
const SLICES = 6
const SLICE_MS = 30
const WARM_UP_MS = 800
const CONNECTIONS = 2
const PIPELINED = 20
/** Requests go to ten routes of their kind, from the start of the table to its end. */
const ROUTES_IN_USE = 10

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng,*/*;q=0.8'
const JSON_TYPE = 'application/json'
const MSGPACK = 'application/msgpack'
const VALIDATORS = ['response-validation', '@fastify/response-validation']
const NEGOTIATORS = ['accepts-serializer', '@fastify/accepts-serializer']
const ALLOWERS = ['allow-header', 'fastify-allow']

const asFormat = (type) => ({ kind: 'hundred', accept: type, type, contenders: ['formats'] })

const WORKS = {
  'one small record': { kind: 'one', accept: BROWSER, contenders: ['plain', 'ours', 'peers', 'empty hooks', ...ALLOWERS, ...VALIDATORS, ...NEGOTIATORS] },
  'one small record, nextTick slow for all': { kind: 'one', accept: BROWSER, contenders: ['plain', 'ours'], shape: { routes: 1000, ticks: 'slow' } },
  'one small record, nextTick as it comes': {
    kind: 'one', accept: BROWSER, contenders: ['plain', 'ours', 'peers', 'empty plugins'], shape: { routes: 1000, ticks: 'as they come' }
  },
  '100 records as JSON': { kind: 'hundred', contenders: ['plain', 'ours', 'peers', 'empty hooks', ...VALIDATORS] },
  '100 records as MessagePack': { kind: 'hundred', accept: MSGPACK, type: MSGPACK, contenders: ['peers', 'ours', ...NEGOTIATORS, 'plain'] },
  'an unknown URL': { kind: 'one', suffix: '/unknown', status: 404, contenders: ['plain', 'ours', 'peers', ...ALLOWERS] },
  'an unknown URL, 10,000 routes': { kind: 'one', suffix: '/unknown', status: 404, contenders: ['plain', 'ours'], shape: { routes: 10_000 } },
  '100 records with formats and dates': { kind: 'strict', contenders: ['plain', 'ours'], shape: { routes: 1000, kinds: ['strict'] } },
  '100 records in Japanese': { kind: 'japanese', contenders: ['plain', 'ours'], shape: { routes: 1000, kinds: ['japanese'] } },
  '1,000 records as JSON': { kind: 'thousand', contenders: ['plain', 'ours'] },
  '1,000 records as MessagePack': { kind: 'thousand', accept: MSGPACK, type: MSGPACK, contenders: ['ours'] },
  'format JSON': asFormat(JSON_TYPE),
  'format MessagePack': asFormat(MSGPACK),
  'format CBOR': asFormat('application/cbor'),
  'format Protobuf': asFormat('application/x-protobuf'),
  'format CSV': asFormat('text/csv'),
  'format YAML': asFormat('application/yaml'),
  'format XML': asFormat('application/xml')
}

async function load (server, { kind, accept = JSON_TYPE, type = JSON_TYPE, status = 200, suffix = '', shape }, milliseconds) {
  const stride = Math.floor((shape?.routes ?? 1000) / 3 / ROUTES_IN_USE)
  const urls = Array.from({ length: PIPELINED }, (_, i) => `/${kind}/${(i % ROUTES_IN_USE + 1) * stride - 1}/${i}${suffix}`)
  const batch = { text: Buffer.from(urls.map((url) => rawRequest({ url, accept })).join('')), count: PIPELINED }
  // Plain Fastify answers JSON, whatever it is asked for.
  const [statusLine, typeLine] = [`HTTP/1.1 ${status} `, `\r\ncontent-type: ${server.setup === 'plain' ? JSON_TYPE : type}`]
  const check = (head) => {
    if (!head.startsWith(statusLine) || !head.includes(typeLine)) throw new Error(`Expected ${status} and ${type}, received:\n${head}`)
  }

  const before = await server.cpuSeconds()
  const deadline = performance.now() + milliseconds
  const counts = await Promise.all(Array.from({ length: CONNECTIONS }, () => (
    pipeline(server.port, () => performance.now() < deadline ? batch : undefined, check)
  )))
  return { requests: counts.reduce((sum, count) => sum + count), seconds: await server.cpuSeconds() - before }
}

/** A round takes turns in short slices, so that a slow moment of the machine hits every contender alike. */
async function measureWork (work, servers) {
  const contenders = servers.map((server) => ({ server, rates: [] }))
  for (const server of servers) await load(server, work, WARM_UP_MS)
  for (let round = 0; round < ROUNDS; round++) {
    const turns = contenders.map((contender) => ({ ...contender, requests: 0, seconds: 0 }))
    for (let slice = 0; slice < SLICES; slice++) {
      for (const turn of turns.reverse()) {
        const { requests, seconds } = await load(turn.server, work, SLICE_MS)
        turn.requests += requests
        turn.seconds += seconds
      }
    }
    for (const { rates, requests, seconds } of turns) rates.push(requests / seconds)
  }
  return Object.fromEntries(work.contenders.map((setup, i) => [setup, contenders[i].rates]))
}

/** Resolves to `rates[work][contender]`, a figure for each round. */
async function measureThroughput (filter = '') {
  const servers = new Map()
  const serverFor = (options) => {
    const key = JSON.stringify(options)
    if (!servers.has(key)) servers.set(key, startContender(options))
    return servers.get(key)
  }
  const rates = {}
  try {
    for (const [name, work] of Object.entries(WORKS).filter(([name]) => name.includes(filter))) {
      rates[name] = await measureWork(work, await Promise.all(work.contenders.map((setup) => serverFor({ setup, routes: 1000, ...work.shape }))))
    }
    return rates
  } finally {
    for (const { value: server } of await Promise.allSettled(servers.values())) server?.stop()
  }
}

async function printWorks (filter) {
  const rows = Object.entries(await measureThroughput(filter)).flatMap(([work, contenders]) => {
    const [first] = Object.values(contenders)
    return Object.entries(contenders).map(([name, rates]) => [work, name, withSpread(spread(rates)), withSpread(ratio(rates, first), 2, '×')])
  })
  console.log(table(['Work', 'Contender', 'Requests per CPU-second', 'Against the first'], rows))
}

if (require.main === module) printWorks(process.argv[2])

module.exports = { measureThroughput }
