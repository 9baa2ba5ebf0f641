'use strict'

// One contender, in a process of its own so that its CPU time and heap are its alone.

const { executionAsyncResource } = require('node:async_hooks')
const { fork } = require('node:child_process')
const { once } = require('node:events')
const { saveProfile, startProfiler } = require('./profile')

/** Forks `file`, which must call `serve`. With `profile`, a folder, the server is profiled from its start. */
async function startServer (file, options, { node = process.execPath, version, profile, steady } = {}) {
  // A contender idles while the others run, and V8 would take that as its cue to shrink the heap.
  const execArgv = ['--expose-gc', ...steady ? ['--no-memory-reducer'] : []]
  const child = fork(file, [JSON.stringify({ ...options, steady, profiled: profile !== undefined })], { execPath: node, execArgv })
  const exit = once(child, 'exit')
  const answer = async () => {
    const [message] = await Promise.race([once(child, 'message'), exit.then(([code, signal]) => [{ failure: `The server ended with ${code ?? signal}` }])])
    if (message.failure !== undefined) throw new Error(message.failure)
    return message
  }
  const ask = (question) => { child.send(question); return answer() }
  return {
    ...await answer(),
    cpuSeconds: () => ask('cpuSeconds'),
    heapBytes: () => ask('heapBytes'),
    /** Saves what was profiled since the last call. Without a label, it is dropped. */
    async cutProfile (label) {
      if (profile === undefined) return
      const recorded = await ask('profile')
      if (label !== undefined) saveProfile(recorded, profile, `${label}, Node ${parseInt(version)}`)
    },
    async stop () {
      child.kill()
      await exit
    }
  }
}

/** Resolves to what `use` makes of a server that is stopped afterwards. */
async function withServer (starting, use) {
  const server = await starting
  try {
    return await use(server)
  } finally {
    await server.stop()
  }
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

async function listen (build) {
  const { steady, profiled, ...options } = JSON.parse(process.argv[2])
  if (steady) keepTicksFast()
  const profiler = profiled ? await startProfiler() : undefined
  const started = performance.now()
  const app = await build(options)
  await app.ready()
  const readyMs = performance.now() - started
  await app.listen({ host: '127.0.0.1', port: 0 })
  const answers = { cpuSeconds, heapBytes, profile: () => profiler.take() }
  process.on('message', async (question) => process.send(await answers[question]()))
  process.on('disconnect', () => process.exit())
  process.send({ port: app.server.address().port, readyMs })
}

function serve (build) {
  listen(build).catch((error) => process.send({ failure: `It did not start: ${error.message}` }, () => process.exit(1)))
}

if (require.main === module) {
  const { buildApp } = require('./app')
  serve(({ setup, ...shape }) => buildApp(setup, shape))
}

module.exports = { serve, startServer, withServer, startContender: (options, run) => startServer(__filename, options, run) }
