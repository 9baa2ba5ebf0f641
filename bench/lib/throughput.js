'use strict'

// Requests per CPU-second of the server.
//
// A work is `{ name, kind, shape, contenders }`, where `shape` goes to `buildApp`. With `unknownUrl` it asks for 404s.
// A contender is the name of a setup, or `{ name, setup, accept, type }`. The work's `accept` is its default.

const { sentData, variantCount } = require('../data')
const { assertRefuses, bodyChecker, JSON_TYPE } = require('./answers')
const { RECORD_KINDS } = require('./app')
const { pipeline, rawRequest } = require('./client')
const { startContender } = require('./server')
const { checksResponses } = require('./setups')

const FULL = { rounds: 15, slices: 5, sliceMs: 25 }
const QUICK = { rounds: 3, slices: 4, sliceMs: 25 }
/** Only the slowest formats meet this bound. */
const MOST_WARM_UP_SECONDS = 30
const PROFILED_SECONDS = 1
const CONNECTIONS = 2
const PIPELINED = 20
/** In a large app, requests go to ten routes of their kind, from the start of the table to its end. */
const ROUTES_IN_USE = 10

/** A URL for each variant, and what it must answer. */
function planRequests ({ kind, unknownUrl, shape: { kinds = RECORD_KINDS, routes = kinds.length } }) {
  const stride = Math.floor(routes / kinds.length / ROUTES_IN_USE)
  const urls = Array.from({ length: variantCount(kind) }, (_, n) => `/${kind}/${n % ROUTES_IN_USE * stride}/${n}${unknownUrl ? '/unknown' : ''}`)
  const notFound = (n) => ({ message: `Route GET:${urls[n]} not found`, error: 'Not Found', statusCode: 404 })
  return { urls, status: unknownUrl ? 404 : 200, checkBody: bodyChecker(unknownUrl ? notFound : (n) => sentData(kind, n)) }
}

/** Makes `load(milliseconds)`, which goes on through the variants from where it last stopped. */
function loader (server, { urls, status, checkBody }, { accept, type }) {
  const requests = urls.map((url) => rawRequest({ url, accept }))
  const [statusLine, typeLine] = [`HTTP/1.1 ${status} `, `\r\ncontent-type: ${type}`]
  let next = 0

  function connection (deadline) {
    let batch
    return pipeline(server.port, () => {
      if (batch !== undefined && performance.now() > deadline) return undefined
      batch = Array.from({ length: PIPELINED }, () => next++ % urls.length)
      return { text: batch.map((n) => requests[n]).join(''), count: PIPELINED }
    }, (head, body, index) => {
      if (!head.startsWith(statusLine) || !head.includes(typeLine)) throw new Error(`Expected ${status} and ${type}, received:\n${head}\n${body.subarray(0, 300)}`)
      checkBody(type, batch[index], body)
    })
  }

  return async (milliseconds) => {
    const before = await server.cpuSeconds()
    const deadline = performance.now() + milliseconds
    const counts = await Promise.all(Array.from({ length: CONNECTIONS }, () => connection(deadline)))
    return { requests: counts.reduce((sum, count) => sum + count), seconds: await server.cpuSeconds() - before }
  }
}

/** Goes on until the server has answered `requests`, or has spent `seconds` of CPU time, however busy the machine is. */
async function keepBusy (load, { requests = Infinity, seconds }) {
  const total = { requests: 0, seconds: 0 }
  while (total.requests < requests && total.seconds < seconds) {
    const slice = await load(50)
    total.requests += slice.requests
    total.seconds += slice.seconds
  }
}

/**
 * V8 optimizes a route's code by the number of calls, and the threads that do it count as the server's CPU time. Node 20 is
 * done after about 6,000 requests. Later versions have a middle tier, at which the rate stays level, and take about 20,000.
 * Every variant is sent on the way, which is when its answer is decoded.
 */
function warmUpRequests ({ major, quick }) {
  if (quick) return 4000
  return major > 20 ? 24_000 : 8000
}

/** A round takes turns in short slices, so that a slow moment of the machine hits every contender alike. */
async function takeTurns (contenders, { rounds, slices, sliceMs }) {
  const rates = Object.fromEntries(contenders.map(({ name }) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    const turns = contenders.map((contender) => ({ ...contender, requests: 0, seconds: 0 }))
    for (let slice = 0; slice < slices; slice++) {
      for (const turn of turns.reverse()) {
        const { requests, seconds } = await turn.load(sliceMs)
        turn.requests += requests
        turn.seconds += seconds
      }
    }
    for (const { name, requests, seconds } of turns) rates[name].push(requests / seconds)
  }
  return rates
}

async function profileEach (contenders, work) {
  for (const { name, load, server } of contenders) {
    await server.cutProfile()
    await keepBusy(load, { seconds: PROFILED_SECONDS })
    await server.cutProfile(`${work.name}, ${name}`)
  }
}

function contendersOf (work, run) {
  return work.contenders.map((entry) => {
    const contender = typeof entry === 'string' ? { name: entry } : entry
    return { setup: contender.name, accept: work.accept ?? JSON_TYPE, type: JSON_TYPE, ...contender }
  }).filter(({ name }) => run.admits(name))
}

/** Resolves to `rates[work][contender]`, a figure for each round. A contender that fails is reported, and has none. */
async function measureThroughput (allWorks, run) {
  const works = allWorks.filter(({ name }) => run.wants(name))
  const effort = run.quick ? QUICK : FULL
  const servers = new Map()
  const serverFor = ({ shape }, { setup, type }) => {
    const key = JSON.stringify([setup, type, shape])
    if (!servers.has(key)) servers.set(key, startContender({ setup, ...shape }, run))
    return servers.get(key)
  }

  const rates = {}
  try {
    for (const work of works) {
      const plan = planRequests(work)
      const warmed = await Promise.all(contendersOf(work, run).map(async (contender) => {
        const entry = { name: contender.name }
        const isWarm = await run.attempt(`${work.name}, ${contender.name}`, async () => {
          entry.server = await serverFor(work, contender)
          entry.load = loader(entry.server, plan, contender)
          await keepBusy(entry.load, { requests: warmUpRequests(run), seconds: MOST_WARM_UP_SECONDS })
        })
        return isWarm ? [entry] : []
      }))
      const ready = warmed.flat()
      // Those that warmed up first have idled since, so one round goes uncounted.
      await takeTurns(ready, { ...effort, rounds: 1 })
      rates[work.name] = await takeTurns(ready, effort)
      if (run.profile !== undefined) await profileEach(ready, work)
    }

    // This comes last, since a failing response could change how a route treats later ones.
    for (const work of works) {
      for (const contender of contendersOf(work, run).filter(({ name, setup }) => name in rates[work.name] && checksResponses(setup))) {
        const refused = await run.attempt(`${work.name}, ${contender.name}`, async () => assertRefuses(await serverFor(work, contender), `/${work.kind}/0/spoiled`))
        if (!refused) delete rates[work.name][contender.name]
      }
    }
    return rates
  } finally {
    for (const { value: server } of await Promise.allSettled(servers.values())) await server?.stop()
  }
}

module.exports = { measureThroughput }
