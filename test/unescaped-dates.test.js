'use strict'

// Older serializers do not escape a string in a date's place. Whatever response-validation says of the date,
// a format must send what JSON does.

const t = require('tap')
const { VERSIONS, fastifyWith } = require('../packages/route-schema/test/serializer-versions')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const responseValidation = require('@routewright/response-validation')

const SAMPLES = { 'date-time': '2026-01-02T03:04:05.6+07:00', date: '2026-01-02' }
const cases = Object.entries(SAMPLES).flatMap(([format, usual]) => [...usual].flatMap((_, at) => (
  ['\t', '"', '\\n'].map((piece) => ({ format, usual, odd: usual.slice(0, at) + piece + usual.slice(at + 1) }))
)))
const binary = msgpack()

function dataOf (json) {
  try {
    return JSON.parse(json)
  } catch {
    return undefined
  }
}

for (const version of ['installed', '7.0']) {
  for (const mode of ['enforce', 'report']) {
    t.test(`MessagePack carries JSON's dates, or fails where JSON is broken: serializer ${version}, mode ${mode}`, async (t) => {
      const app = fastifyWith(VERSIONS[version])()
      await app.register(responseValidation, { mode })
      await app.register(acceptsSerializer, { serializers: [binary] })
      // One odd date can make a route give its projection up, so each has a route of its own.
      cases.forEach(({ format }, route) => {
        const schema = { response: { 200: { type: 'object', properties: { at: { type: 'string', format } } } } }
        app.get(`/${route}`, { schema, exposeHeadRoute: false }, async ({ query }) => ({ at: query.at }))
      })

      const differing = []
      for (const [route, { usual, odd }] of cases.entries()) {
        const ask = (at, accept) => app.inject({ url: `/${route}`, query: { at }, headers: { accept } })
        await ask(usual, 'application/msgpack')
        const [packed, json] = [await ask(odd, 'application/msgpack'), await ask(odd, 'application/json')]
        const data = json.statusCode === 200 ? dataOf(json.body) : undefined
        if (data === undefined ? packed.statusCode !== 500 : !packed.rawPayload.equals(binary.serializer(data))) differing.push(odd)
      }
      t.strictSame(differing, [])
    })
  }
}
