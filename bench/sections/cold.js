'use strict'

// CPU time from the start of a process to its first answer, which a serverless app pays on every start.

const assert = require('node:assert/strict')
const { spawn } = require('node:child_process')
const { once } = require('node:events')
const { createInterface } = require('node:readline')
const { ratio, spread, table, times, withSpread } = require('../lib/figures')
const { atMost } = require('../lib/targets')

const ROUNDS = 21

async function startOnce (setup, { node }) {
  const child = spawn(node, [require.resolve('../lib/cold-app'), setup], { stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(child, 'close')
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  const nextNumber = async () => Number((await lines.next()).value)
  try {
    const response = await fetch(`http://127.0.0.1:${await nextNumber()}/readers7/1`)
    assert.deepEqual(await response.json(), { id: 1, name: 'Reader', email: 'reader@example.com' })
    assert.equal(response.headers.has('allow'), setup !== 'plain')
    return await nextNumber()
  } finally {
    child.kill()
    await closed
  }
}

async function measure (run) {
  const cpuMs = { plain: [], 'all five': [] }
  const setups = Object.keys(cpuMs)
  for (let round = 0; round < (run.quick ? 5 : ROUNDS); round++) {
    for (const setup of round % 2 === 0 ? setups : setups.toReversed()) cpuMs[setup].push(await startOnce(setup, run))
  }
  const against = ratio(cpuMs['all five'], cpuMs.plain)
  return {
    text: table(['Plugins', 'CPU to the first answer, ms', 'Against plain'], setups.map((setup) => [setup, withSpread(spread(cpuMs[setup])), setup === 'plain' ? '' : times(against)])),
    targets: [atMost('Cold start with all five and 50 routes, against plain Fastify', 1.3, against.median)]
  }
}

module.exports = { title: 'Cold start', measure }
