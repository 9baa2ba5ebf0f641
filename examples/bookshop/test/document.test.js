'use strict'

const t = require('tap')
const { encode } = require('@msgpack/msgpack')
const YAML = require('yaml')
const { BODY_LIMIT, draft, openShop } = require('./helper')

const FORMATS = ['application/json', 'application/yaml', 'application/vnd.msgpack', 'text/csv']
const PROBLEM = 'application/problem+json'
const writers = { 'application/json': JSON.stringify, 'application/yaml': YAML.stringify, 'application/vnd.msgpack': encode }

/** What a call has to do wrong to get each error. */
const CAUSES = {
  400: { isFaulty: true },
  404: { isMissing: true },
  406: { accept: 'image/png' },
  413: { body: ' '.repeat(BODY_LIMIT + 1) },
  415: { bodyType: 'image/png', body: 'x' }
}

const operationsOf = ({ paths }) => Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ path, method: method.toUpperCase(), ...operation }))
)

t.test('the API document is valid, and has the scope\'s defaults and each route\'s formats', async (t) => {
  const { Validator } = await import('@seriousme/openapi-schema-validator')
  const document = await (await (await openShop(t))('/docs/json')).json()
  t.strictSame(await new Validator().validate(structuredClone(document)), { valid: true })

  for (const { path, method, tags, responses } of operationsOf(document)) {
    t.strictSame([tags, Object.keys(responses[500].content), '404' in responses], [['books'], [PROBLEM], path.includes('{id}')], `${method} ${path}`)
  }
  const typesOf = (path) => Object.keys(document.paths[path].get.responses[200].content).sort()
  t.strictSame(typesOf('/books'), FORMATS.toSorted())
  t.strictSame(typesOf('/books/export'), [...FORMATS, 'application/x-ndjson'].sort())
  t.strictSame(typesOf('/books/feed'), ['text/event-stream'])
  t.strictSame(Object.keys(document.paths['/books'].post.requestBody.content).sort(), Object.keys(writers).sort())
})

t.test('every documented type of every operation can be had', async (t) => {
  const request = await openShop(t)
  for (const { path, method, responses, requestBody, parameters = [] } of operationsOf(await (await request('/docs/json')).json())) {
    /** Calls the operation, on a new book if it takes one. A faulty call spoils the operation's first input. */
    async function call ({ accept = '*/*', bodyType = 'application/json', isFaulty = false, isMissing = false, body }) {
      const { id } = await (await request('/books', { method: 'POST', json: draft })).json()
      const spoilt = isFaulty ? parameters[0] : undefined
      const url = path.replace('{id}', spoilt?.in === 'path' ? 'x' : isMissing ? id + 1 : id) + (spoilt?.in === 'query' ? `?${spoilt.name}=x` : '')
      const headers = { accept, ...spoilt?.in === 'header' && { [spoilt.name]: 'x' }, ...requestBody && { 'content-type': bodyType } }
      const response = await request(url, { method, headers, body: body ?? (requestBody && writers[bodyType](isFaulty ? {} : draft)) })
      await response.body?.cancel()
      return [response.status, response.headers.get('content-type')?.split(';')[0]]
    }

    for (const [status, { content }] of Object.entries(responses)) {
      const name = `${method} ${path} ${status}`
      if (content === undefined) t.strictSame(await call({}), [Number(status), undefined], name)
      // The shop has no fault that would give a 500.
      if (status === '500') continue
      for (const type of Object.keys(content ?? {})) t.strictSame(await call(CAUSES[status] ?? { accept: type }), [Number(status), type], `${name} ${type}`)
    }
    for (const bodyType of Object.keys(requestBody?.content ?? {})) t.match((await call({ bodyType }))[0], /^20/, `${method} ${path} reads ${bodyType}`)
  }
})
