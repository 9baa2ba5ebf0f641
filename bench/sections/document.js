'use strict'

// A response that an OpenAPI document checks, beside the same one under the route's own schema and Ajv.

const { median, ratio, table, times } = require('../lib/figures')
const { atLeast } = require('../lib/targets')
const { measureThroughput } = require('../lib/throughput')

// A document fills in no defaults, so these are payloads that both sides send alike.
const KINDS = ['one', 'hundred', 'rows', 'member-added', '30-users']
// Any `ajv` option turns the fast path off, so that Ajv checks every response.
const [OWN, DOCUMENT] = ['response-validation, ajv', 'response-validation, document']
/** Two processes of one app can differ by more than these two do. So the rounds come from several pairs of processes. */
const PASSES = 5

async function measure (run) {
  const works = KINDS.map((kind) => ({ name: kind, kind, shape: { kinds: KINDS }, contenders: [OWN, DOCUMENT] }))
  const passes = []
  while (passes.length < (run.quick ? 1 : PASSES)) passes.push(await measureThroughput(works, run))
  const rows = Object.keys(passes[0]).map((name) => {
    const rates = Object.fromEntries(Object.keys(passes[0][name]).map((contender) => [contender, passes.flatMap((pass) => pass[name][contender])]))
    return { name, rates, against: ratio(rates[DOCUMENT], rates[OWN]) }
  })
  return {
    text: table(
      ['Payload', 'Own schema and Ajv, requests per CPU-second', 'Document', 'Document ÷ own schema'],
      rows.map(({ name, rates, against }) => [name, median(rates[OWN]), median(rates[DOCUMENT]), times(against)])
    ),
    targets: rows.map(({ name, against }) => atLeast(`By the document, against the route's own schema and Ajv: ${name}`, 1, against?.median))
  }
}

module.exports = { title: 'Checked by a document', measure }
