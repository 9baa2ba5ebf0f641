'use strict'

// Time to `ready()`, loading the plugins included, and the heap after it. Each run is a new process.

const { spread, table, withSpread } = require('./lib/figures')
const { startContender } = require('./lib/server')

const SIZES = [
  { routes: 1000, rounds: 5, setups: ['plain', 'all five', 'peers'] },
  { routes: 10_000, rounds: 5, setups: ['plain', 'all five'] }
]

/** Resolves to a row for each size and setup, with what it adds to plain Fastify in the same round. */
async function measureStartup () {
  const rows = []
  for (const { routes, rounds, setups } of SIZES) {
    const runs = Object.fromEntries(setups.map((setup) => [setup, []]))
    for (let round = 0; round < rounds; round++) {
      for (const setup of round % 2 === 0 ? setups : setups.toReversed()) {
        const server = await startContender({ setup, routes })
        runs[setup].push({ ms: server.readyMs, mb: await server.heapBytes() / 2 ** 20 })
        server.stop()
      }
    }
    for (const setup of setups) {
      const total = (unit) => runs[setup].map((run) => run[unit])
      const added = (unit) => total(unit).map((value, round) => value - runs.plain[round][unit])
      rows.push({ routes, setup, ms: total('ms'), mb: total('mb'), addedMs: added('ms'), addedMb: added('mb') })
    }
  }
  return rows
}

function startupTable (rows) {
  return table(['Routes', 'Plugins', 'Time, ms', 'Added', 'Heap, MB', 'Added'], rows.map((row) => {
    const added = (values, digits) => row.setup === 'plain' ? '' : withSpread(spread(values), digits)
    return [row.routes.toLocaleString('en-US'), row.setup, withSpread(spread(row.ms)), added(row.addedMs), spread(row.mb).median.toFixed(1), added(row.addedMb, 1)]
  }))
}

if (require.main === module) measureStartup().then((rows) => console.log(startupTable(rows)))

module.exports = { measureStartup, startupTable }
