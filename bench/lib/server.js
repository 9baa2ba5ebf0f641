'use strict'

// One contender, in a process of its own so that its CPU time and heap are its alone.

const { executionAsyncResource } = require('node:async_hooks')
const { fork } = require('node:child_process')
const { once } = require('node:events')
const { setTimeout } = require('node:timers/promises')

/** Forks `file`, which must call `serve`. */
async function startServer (file, options) {
  // A contender idles while the others run, and V8 would take that as its cue to shrink the heap.
  const child = fork(file, [JSON.stringify(options)], { execArgv: ['--expose-gc', '--no-memory-reducer'] })
  const exited = once(child, 'exit').then(([code]) => { throw new Error(`A server for ${JSON.stringify(options)} ended with ${code}`) })
  exited.catch(() => {})
  const answer = async () => (await Promise.race([once(child, 'message'), exited]))[0]
  const ask = (question) => { child.send(question); return answer() }
  return { ...options, ...await answer(), cpuSeconds: () => ask('cpu'), heapBytes: () => ask('heap'), stop: () => child.kill() }
}

function cpuSeconds () {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}

/** What is still reachable, Buffers included. */
function heapBytes () {
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/**
 * If three full garbage collections come while no tick is pending, V8 forgets the shape of tick objects, and
 * `process.nextTick` stays several times slower for good. Whether it does depends on start-up timing, and three empty
 * plugins are enough to tip it. One tick object that stays alive keeps every contender in the fast state.
 */
function keepTicksFast () {
  process.nextTick(() => { globalThis.keptTick = executionAsyncResource() })
}

/** Collections between ticks, as a server gets them when it idles, put every contender in the slow state. */
async function makeTicksSlow () {
  await setTimeout(1)
  for (let i = 0; i < 4; i++) globalThis.gc()
}

async function serve (build) {
  const { ticks = 'fast', ...options } = JSON.parse(process.argv[2])
  if (ticks === 'fast') keepTicksFast()
  const started = performance.now()
  const app = await build(options)
  await app.ready()
  const readyMs = performance.now() - started
  await app.listen({ host: '127.0.0.1', port: 0 })
  if (ticks === 'slow') await makeTicksSlow()
  process.on('message', (question) => process.send(question === 'cpu' ? cpuSeconds() : heapBytes()))
  process.on('disconnect', () => process.exit())
  process.send({ port: app.server.address().port, readyMs })
}

if (require.main === module) {
  const { buildApp } = require('./app')
  serve(({ setup, ...shape }) => buildApp(setup, shape))
}

module.exports = { serve, startServer, startContender: (options) => startServer(__filename, options) }
