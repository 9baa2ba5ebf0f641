'use strict'

// A kind of response is `{ schema(route), payload(n), spoil(payload) }`. Each `n` gives other strings,
// and `spoil` makes a payload break its schema in a way that plain Fastify lets through.
// Payloads are made ahead. A kind's `finish(payload, n)` is work that the handler does for each request.

const { GITHUB, ZOD_PAGES } = require('./github')
const { RECORDS } = require('./records')
const TEXT = require('./text')
const { VIOLATING } = require('./violating')

const KINDS = { ...GITHUB, ...ZOD_PAGES, ...TEXT, ...RECORDS, ...VIOLATING }

const POOL_BYTES = 2 ** 21

/** The data that a client must get for variant `n`. */
function sentData (kind, n) {
  return JSON.parse(JSON.stringify((KINDS[kind].sent ?? KINDS[kind].payload)(n)))
}

const sizeOf = (kind) => Buffer.byteLength(JSON.stringify(sentData(kind, 0)))

/** How many variants take turns: about 2 MB of them, so that thousands of other strings come before one repeats. */
function variantCount (kind) {
  return Math.max(40, Math.min(2000, Math.round(POOL_BYTES / sizeOf(kind))))
}

module.exports = { GITHUB_KINDS: Object.keys(GITHUB), KINDS, sentData, sizeOf, variantCount }
