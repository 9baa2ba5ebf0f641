'use strict'

// Measures everything, prints the tables of docs/performance.md and draws its chart: `pnpm bench`.

const { writeFileSync } = require('node:fs')
const os = require('node:os')
const { join } = require('node:path')
const { drawChart } = require('./lib/chart')
const { number, ratio, spread, table, withSpread } = require('./lib/figures')
const { measureStartup, startupTable } = require('./startup')
const { measureThroughput } = require('./throughput')
const { measureTypeCheck, typeCheckTable } = require('./types')

const SMALL = 'one small record'
const JSON_100 = '100 records as JSON'
const MSGPACK_100 = '100 records as MessagePack'
const UNKNOWN = 'an unknown URL'

const times = (figure) => withSpread(figure, 2, '×')
const perSecond = (rates) => number(spread(rates).median)

function targetsTable (rates, startup, types) {
  const against = (work, other) => ratio(rates[work].ours, rates[work][other])
  const atLeast = (name, figure, least) => [name, `≥ ${least.toFixed(2)}×`, times(figure), figure.median >= least ? 'met' : '**missed**']
  const atMost = (name, value, most) => [name, `≤ ${most.toFixed(2)}×`, `${number(value, 2)}×`, value <= most ? 'met' : '**missed**']
  const addedMs = (setup) => spread(startup.find((row) => row.routes === 1000 && row.setup === setup).addedMs).median
  return table(['Work', 'Target', 'Measured', ''], [
    atLeast('One small record, against plain Fastify', against(SMALL, 'plain'), 0.8),
    atLeast('One small record, against the peers', against(SMALL, 'peers'), 1.25),
    atLeast('100 records as JSON, against plain Fastify', against(JSON_100, 'plain'), 0.95),
    atLeast('100 records as MessagePack, against the peers', against(MSGPACK_100, 'peers'), 1.4),
    atLeast('An unknown URL, against plain Fastify', against(UNKNOWN, 'plain'), 0.8),
    atLeast('The same on 10,000 routes', against(`${UNKNOWN}, 10,000 routes`, 'plain'), 0.8),
    atMost('Start-up time that all five add, against the peers', addedMs('all five') / addedMs('peers'), 0.5),
    atMost('Type-checking, against TypeBox', types.cpuRatio, 1)
  ])
}

/** The first contender of a work is its baseline. */
function contendersTable (rates) {
  const rows = Object.entries(rates).filter(([, contenders]) => Object.keys(contenders).length > 1).flatMap(([work, contenders]) => {
    const [baseline] = Object.values(contenders)
    return Object.entries(contenders).map(([name, figures], i) => [i === 0 ? work : '', name, perSecond(figures), i === 0 ? '' : times(ratio(figures, baseline))])
  })
  return table(['Work', 'Contender', 'Requests per CPU-second', 'Against the first'], rows)
}

function formatsTable (rates) {
  const formats = Object.entries(rates).filter(([work]) => work.startsWith('format '))
  return table(['Format', 'Requests per CPU-second'], formats.map(([work, { formats }]) => [work.slice('format '.length), withSpread(spread(formats))]))
}

function sizesTable (rates) {
  return table(['Format', '100 records, µs', '1,000 records, µs', 'Factor'], ['JSON', 'MessagePack'].map((format) => {
    const [small, large] = ['100', '1,000'].map((count) => 1e6 / spread(rates[`${count} records as ${format}`].ours).median)
    return [format, number(small), number(large), number(large / small, 1)]
  }))
}

function chart (rates) {
  return drawChart([SMALL, JSON_100, MSGPACK_100, UNKNOWN].map((label) => {
    const { plain, ours, peers } = rates[label]
    return { label, ours: ratio(ours, plain), peers: ratio(peers, plain) }
  }))
}

async function main () {
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}, Node ${process.versions.node}, Fastify ${require('fastify/package.json').version}`)
  console.log('Measuring, for about four minutes…')
  const rates = await measureThroughput()
  const startup = await measureStartup()
  const types = measureTypeCheck()

  const sections = {
    Targets: targetsTable(rates, startup, types),
    Contenders: contendersTable(rates),
    Formats: formatsTable(rates),
    'Payload size': sizesTable(rates),
    'Start-up': startupTable(startup),
    'Type-checking': typeCheckTable(types)
  }
  for (const [heading, text] of Object.entries(sections)) console.log(`\n## ${heading}\n\n${text}`)
  writeFileSync(join(__dirname, '..', 'docs', 'performance.svg'), chart(rates))
}

main()
