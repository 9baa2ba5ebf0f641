'use strict'

// The app that the benchmarks measure.

const Fastify = require('fastify')
const { KINDS, variantCount } = require('../data')
const { applySetup } = require('./setups')

const RECORD_KINDS = ['one', 'hundred', 'thousand']

const pools = new Map()

/** Variants are made ahead, since making one costs more than sending it. */
function poolOf (kind) {
  if (!pools.has(kind)) pools.set(kind, Array.from({ length: variantCount(kind) }, (_, n) => KINDS[kind].payload(n)))
  return pools.get(kind)
}

function payloadOf (kind, variant) {
  if (variant !== 'spoiled') {
    const pool = poolOf(kind)
    return pool[variant % pool.length]
  }
  const payload = KINDS[kind].payload(0)
  KINDS[kind].spoil(payload)
  return payload
}

function answerOf (kind, variant) {
  const payload = payloadOf(kind, variant)
  return KINDS[kind].finish?.(payload, variant) ?? payload
}

/** Routes `/<kind>/<n>/:variant`, the kinds in turn. `/prepare/:kind` makes a kind's variants without sending one. */
async function buildApp (setup, { kinds = RECORD_KINDS, routes = kinds.length }) {
  const app = Fastify()
  await applySetup(app, setup)
  for (let route = 0; route < routes; route++) {
    const kind = kinds[route % kinds.length]
    const schema = { response: { 200: KINDS[kind].schema(route) } }
    app.get(`/${kind}/${Math.floor(route / kinds.length)}/:variant`, { schema }, ({ params }, reply) => { reply.send(answerOf(kind, params.variant)) })
  }
  return app.get('/prepare/:kind', async ({ params }) => ({ variants: poolOf(params.kind).length }))
}

module.exports = { buildApp, RECORD_KINDS }
