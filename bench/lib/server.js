'use strict'

// One contender, in a process of its own so that its CPU time and heap are its alone.

const { fork } = require('node:child_process')
const { once } = require('node:events')

/** Forks `file`, which must call `serve`. */
async function startServer (file, options) {
  const child = fork(file, [JSON.stringify(options)], { execArgv: ['--expose-gc'] })
  const exited = once(child, 'exit').then(([code]) => { throw new Error(`A server for ${JSON.stringify(options)} ended with ${code}`) })
  exited.catch(() => {})
  const answer = async () => (await Promise.race([once(child, 'message'), exited]))[0]
  const ask = (question) => { child.send(question); return answer() }
  return { ...await answer(), cpuSeconds: () => ask('cpu'), heapBytes: () => ask('heap'), stop: () => child.kill() }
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

async function serve (build) {
  const started = performance.now()
  const app = await build(JSON.parse(process.argv[2]))
  await app.ready()
  const readyMs = performance.now() - started
  await app.listen({ host: '127.0.0.1', port: 0 })
  process.on('message', (question) => process.send(question === 'cpu' ? cpuSeconds() : heapBytes()))
  process.on('disconnect', () => process.exit())
  process.send({ port: app.server.address().port, readyMs })
}

if (require.main === module) {
  const { buildApp } = require('./app')
  serve(({ setup, ...shape }) => buildApp(setup, shape))
}

module.exports = { serve, startServer, startContender: (options) => startServer(__filename, options) }
