'use strict'

// A response that an OpenAPI document checks, beside the same one under the route's own schema and Ajv.

const { median, ratio, table, times } = require('../lib/figures')
const { atLeast } = require('../lib/targets')
const { measureThroughput } = require('../lib/throughput')

// A document fills in no defaults, so these are payloads that both sides send alike.
const KINDS = ['one', 'hundred', 'rows', 'member-added', '30-users']
// Any `ajv` option turns the fast path off, so that Ajv checks every response.
const [OWN, DOCUMENT] = ['response-validation, ajv', 'response-validation, document']

async function measure (run) {
  const works = KINDS.map((kind) => ({ name: kind, kind, shape: { kinds: KINDS }, contenders: [OWN, DOCUMENT] }))
  const rows = Object.entries(await measureThroughput(works, run)).map(([name, rates]) => ({ name, rates, against: ratio(rates[DOCUMENT], rates[OWN]) }))
  return {
    text: table(
      ['Payload', 'Own schema and Ajv, requests per CPU-second', 'Document', 'Document ÷ own schema'],
      rows.map(({ name, rates, against }) => [name, median(rates[OWN]), median(rates[DOCUMENT]), times(against)])
    ),
    targets: rows.map(({ name, against }) => atLeast(`By the document, against the route's own schema and Ajv: ${name}`, 1, against?.median))
  }
}

module.exports = { title: 'Checked by a document', measure }
