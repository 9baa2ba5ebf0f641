'use strict'

// Each plugin beside the package that it replaces.

const { MSGPACK } = require('../lib/answers')
const { BROWSER_ACCEPT } = require('../lib/client')
const { contendersTable } = require('../lib/figures')
const { measureThroughput } = require('../lib/throughput')

const VALIDATORS = ['response-validation', '@fastify/response-validation']
const NEGOTIATORS = ['accepts-serializer', '@fastify/accepts-serializer']
const ALLOWERS = ['allow-header', 'fastify-allow']

const shape = { routes: 1000 }

const WORKS = [
  { name: 'one small record', kind: 'one', shape, accept: BROWSER_ACCEPT, contenders: ['plain', 'empty hooks', ...ALLOWERS, ...VALIDATORS, ...NEGOTIATORS] },
  { name: '100 records as JSON', kind: 'hundred', shape, contenders: ['plain', ...VALIDATORS] },
  { name: '100 records as MessagePack', kind: 'hundred', shape, contenders: NEGOTIATORS.toReversed().map((name) => ({ name, accept: MSGPACK, type: MSGPACK })) },
  { name: 'an unknown URL', kind: 'one', shape, unknownUrl: true, contenders: ['plain', ...ALLOWERS] }
]

module.exports = { title: 'Each plugin alone', firstNodeOnly: true, measure: async (run) => ({ text: contendersTable(await measureThroughput(WORKS, run)) }) }
