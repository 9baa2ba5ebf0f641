'use strict'

// The Standard Schema compiler beside the one that Zod's type provider brings.

const { contendersTable, ratio } = require('../lib/figures')
const { atLeast } = require('../lib/targets')
const { measureThroughput } = require('../lib/throughput')

const KINDS = { '100 GitHub users': 'zod-users', '100 short records': 'zod' }
const PROVIDER = 'fastify-type-provider-zod'
const CHECKED = 'our compiler, json()'
const SAMPLED = 'our compiler, json(), sampleRate 0.01'
const CEILING = 'JSON.stringify alone'

async function measure (run) {
  const works = Object.entries(KINDS).map(([name, kind]) => ({ name, kind, shape: { kinds: [kind] }, contenders: [PROVIDER, 'our compiler', CHECKED, SAMPLED, CEILING] }))
  const rates = await measureThroughput(works, run)
  const against = (work, contender) => ratio(rates[work]?.[contender], rates[work]?.[PROVIDER])?.median
  const targets = works.flatMap(({ name }) => [
    atLeast(`${name} under Zod, every response checked, against the provider`, 1.5, against(name, CHECKED)),
    atLeast(`${name} under Zod at sampleRate 0.01, against the provider`, 2, against(name, SAMPLED))
  ])
  return { text: contendersTable(rates), targets: run.major >= 26 ? targets : [] }
}

module.exports = { title: 'Zod', measure }
