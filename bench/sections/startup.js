'use strict'

// Time to `ready()`, loading the plugins included, and the heap that the plugins add. Each run is a new process.

const assert = require('node:assert/strict')
const { sentData } = require('../data')
const { assertRefuses } = require('../lib/answers')
const { RECORD_KINDS } = require('../lib/app')
const { number, spread, table, withSpread } = require('../lib/figures')
const { startContender, withServer } = require('../lib/server')
const { checksResponses } = require('../lib/setups')
const { atMost } = require('../lib/targets')

const SIZES = [
  { routes: 1000, rounds: 11, setups: ['plain', 'all five', 'peers'], inUse: true },
  { routes: 10_000, rounds: 1, setups: ['plain', 'all five'] }
]

/** Our plugins compile on a route's first response, so the heap at `ready()` is not all that they take. */
async function useEveryRoute (server, routes) {
  for (let route = 0; route < routes; route++) {
    const response = await fetch(`http://127.0.0.1:${server.port}/${RECORD_KINDS[route % RECORD_KINDS.length]}/${Math.floor(route / RECORD_KINDS.length)}/0`)
    await response.arrayBuffer()
    assert.equal(response.status, 200, response.url)
  }
}

function startOnce (setup, { routes, inUse }, run) {
  return withServer(startContender({ setup, routes }, run), async (server) => {
    await server.cutProfile(`start-up, ${routes} routes, ${setup}`)
    const figures = { ms: server.readyMs, bytes: await server.heapBytes() }
    assert.deepEqual(await (await fetch(`http://127.0.0.1:${server.port}/one/0/0`)).json(), sentData('one', 0))
    if (inUse) {
      await useEveryRoute(server, routes)
      figures.bytesInUse = await server.heapBytes()
    }
    if (checksResponses(setup)) await assertRefuses(server, '/one/0/spoiled')
    return figures
  })
}

/** Resolves to a row for each setup, with what it adds to plain Fastify in the same round. */
async function measureSize ({ routes, rounds, setups, inUse }, run) {
  const runs = Object.fromEntries(setups.map((setup) => [setup, []]))
  for (let round = 0; round < (run.quick ? 1 : rounds); round++) {
    // The heap hardly differs between rounds, so only the first takes the time to use every route.
    const size = { routes, inUse: inUse && round === 0 }
    for (const setup of round % 2 === 0 ? setups : setups.toReversed()) runs[setup].push(await startOnce(setup, size, run))
  }
  const kbPerRoute = (bytes) => bytes / 1024 / routes
  return setups.map((setup) => {
    const total = (unit) => spread(runs[setup].map((figures) => figures[unit]))
    const added = (unit) => spread(runs[setup].map((figures, round) => figures[unit] - runs.plain[round][unit]))
    return {
      routes,
      setup,
      ms: total('ms'),
      addedMs: added('ms'),
      mb: total('bytes').median / 2 ** 20,
      addedKbPerRoute: kbPerRoute(added('bytes').median),
      addedKbInUse: inUse ? kbPerRoute(runs[setup][0].bytesInUse - runs.plain[0].bytesInUse) : undefined
    }
  })
}

function startupTable (rows) {
  const head = ['Routes', 'Plugins', 'To ready(), ms', 'Heap, MB', 'Added time, ms', 'Added heap per route, KB', 'The same once every route has answered']
  return table(head, rows.map(({ routes, setup, ms, addedMs, mb, addedKbPerRoute, addedKbInUse }) => {
    const added = [withSpread(addedMs), number(addedKbPerRoute, 1), addedKbInUse === undefined ? '–' : number(addedKbInUse, 1)]
    return [number(routes), setup, withSpread(ms), number(mb, 1), ...added.map((cell) => setup === 'plain' ? '' : cell)]
  }))
}

async function measure (run) {
  const rows = []
  for (const size of SIZES.filter(({ routes }) => run.wants(`${number(routes)} routes`))) rows.push(...await measureSize(size, run))
  const find = (routes, setup) => rows.find((row) => row.routes === routes && row.setup === setup)
  const [ours, peers] = [find(1000, 'all five'), find(1000, 'peers')]
  return {
    text: startupTable(rows),
    targets: [
      atMost('Start-up time that all five add, against the peers', 0.5, ours && ours.addedMs.median / peers.addedMs.median),
      ...SIZES.map(({ routes }) => atMost(`Heap that all five add per route, on ${number(routes)} routes`, 6, find(routes, 'all five')?.addedKbPerRoute, ' KB'))
    ]
  }
}

module.exports = { title: 'Start-up and heap', measure }
