'use strict'

// The three request-time plugins on data that was not shaped for them.

const { GITHUB_KINDS, sizeOf } = require('../data')
const { MSGPACK } = require('../lib/answers')
const { geometricMean, median, number, ratio, table, times } = require('../lib/figures')
const { atLeast } = require('../lib/targets')
const { measureThroughput } = require('../lib/throughput')

const KINDS = [...GITHUB_KINDS, 'prose', 'japanese', 'rows']
const GROUPS = { "GitHub's payloads": GITHUB_KINDS, 'all payloads': KINDS }

const CREDIT = `GitHub's payloads are the first ${GITHUB_KINDS.length}, from [@octokit/webhooks-schemas and @octokit/webhooks-examples](https://github.com/octokit/webhooks) (MIT licence).`

const asMsgpack = (name, setup) => ({ name, setup, accept: MSGPACK, type: MSGPACK })
const OURS = ['plain', 'ours', 'ours, json()', asMsgpack('our MessagePack', 'ours')]
const PEERS = [{ name: 'peers', setup: 'peers, ajv-formats' }, asMsgpack("peers' MessagePack", 'peers, ajv-formats')]

// The peers answer 500 to a Date in a string's place, so they cannot send the rows.
const WORKS = KINDS.map((kind) => ({ name: kind, kind, contenders: kind === 'rows' ? OURS : [...OURS, ...PEERS] }))

const COMPARISONS = [
  { pair: ['ours', 'plain'], target: 'Real JSON, against plain Fastify', least: 0.8 },
  { pair: ['ours', 'peers'], target: 'Real JSON, against the peers', least: 1.4 },
  { pair: ['our MessagePack', "peers' MessagePack"], target: 'Real MessagePack, against the peers', least: 1.8 },
  { pair: ['ours, json()', 'plain'], target: 'Real JSON with json(), against plain Fastify', least: 1.3, fromNode: 26 },
  { pair: ['ours, json()', 'ours'] }
]

/** The geometric mean of the payloads' median ratios, and the lowest. It is missing unless each payload that both sides can send has one. */
function summarize (rates, kinds, pair) {
  const entered = WORKS.filter(({ kind, contenders }) => kinds.includes(kind) && pair.every((name) => contenders.some((entry) => (entry.name ?? entry) === name)))
  const ratios = entered.map(({ kind }) => ratio(...pair.map((name) => rates[kind]?.[name]))?.median)
  if (ratios.includes(undefined)) return undefined
  const min = Math.min(...ratios)
  return { mean: geometricMean(ratios), min, worst: entered[ratios.indexOf(min)].kind }
}

function realTable (rates) {
  const summaryRow = (label, kinds, show) => [`**${label}**`, '', '', ...COMPARISONS.map(({ pair }) => {
    const summary = summarize(rates, kinds, pair)
    return summary === undefined ? '–' : show(summary)
  })]
  return table(['Payload', 'KB', 'Plain, requests per CPU-second', ...COMPARISONS.map(({ pair }) => pair.join(' ÷ '))], [
    ...Object.entries(rates).map(([kind, contenders]) => (
      [kind, number(sizeOf(kind) / 1000, 1), median(contenders.plain), ...COMPARISONS.map(({ pair }) => times(ratio(...pair.map((name) => contenders[name]))))]
    )),
    ...Object.entries(GROUPS).map(([group, kinds]) => summaryRow(`Geometric mean, ${group}`, kinds, ({ mean }) => `${number(mean, 2)}×`)),
    summaryRow('Worst case', KINDS, ({ min, worst }) => `${number(min, 2)}× (${worst})`)
  ])
}

async function measure (run) {
  // One app has a route for every payload, so that no code is optimized for a single schema.
  const shape = { kinds: KINDS.filter(run.wants) }
  const rates = await measureThroughput(WORKS.map((work) => ({ ...work, shape })), run)
  const aimed = COMPARISONS.filter(({ target, fromNode = 0 }) => target !== undefined && run.major >= fromNode)
  return {
    text: `${realTable(rates)}\n\n${CREDIT}`,
    targets: [
      ...aimed.flatMap(({ pair, target, least }) => Object.entries(GROUPS).map(([group, kinds]) => atLeast(`${target}: ${group}`, least, summarize(rates, kinds, pair)?.mean))),
      // On Node 20 the two run the same code, so that column only shows the noise.
      ...run.major >= 26 ? [atLeast('json(), against the default: worst case', 1, summarize(rates, KINDS, ['ours, json()', 'ours'])?.min)] : []
    ]
  }
}

module.exports = { title: 'Real payloads', measure }
