'use strict'

const { spawn } = require('node:child_process')
const { once } = require('node:events')
const { createInterface } = require('node:readline')
const { Readable } = require('node:stream')
const t = require('tap')
const { decode, encode } = require('@msgpack/msgpack')
const { parse: parseCsv } = require('csv-parse/sync')
const YAML = require('yaml')
const { draft, openShop } = require('./helper')

const emma = { id: 1, title: 'Emma', author: 'Jane Austen', year: 1815, priceCents: 899, binding: 'paperback', addedAt: '2026-01-05T09:00:00.000Z' }

t.test('books are listed in pages', async (t) => {
  const request = await openShop(t)
  const page = await request('/books?offset=1&limit=2')
  t.strictSame([(await page.json()).map(({ id }) => id), page.headers.get('x-total-count')], [[2, 3], '5'])
  t.equal((await (await request('/books')).json()).length, 5)
  t.match(await (await request('/books?limit=101')).json(), { status: 400, errors: [{ in: 'querystring', pointer: '#/limit', detail: 'must be <= 100' }] })
})

t.test('a book is added, read, replaced and deleted', async (t) => {
  const request = await openShop(t)
  const created = await request('/books', { method: 'POST', json: { ...draft, id: 1 } })
  const path = created.headers.get('location')
  t.strictSame([created.status, path], [201, '/books/6'])
  t.has(await (await request(path)).json(), { ...draft, id: 6 })
  t.has(await (await request(path, { method: 'PUT', json: { ...draft, priceCents: 1 } })).json(), { id: 6, priceCents: 1 })
  t.equal((await request(path, { method: 'PUT', json: { ...draft, binding: 'scroll' } })).status, 400)
  t.equal((await request(path, { method: 'DELETE' })).status, 204)
  for (const init of [{}, { method: 'PUT', json: draft }, { method: 'DELETE' }]) {
    t.match(await (await request(path, init)).json(), { status: 404, title: 'No such book', detail: 'There is no book 6', id: 6 })
  }
})

const decoders = {
  'application/json': (bytes) => JSON.parse(bytes),
  'application/yaml': (bytes) => YAML.parse(bytes.toString()),
  'application/msgpack': (bytes) => decode(bytes),
  'text/csv': (bytes) => parseCsv(bytes, { columns: true, cast: true, bom: true })
}

t.test('every format carries the same books, and none the wholesale price', async (t) => {
  const request = await openShop(t)
  const expected = await (await request('/books')).json()
  t.strictSame(expected[0], emma)
  for (const [accept, decodeBody] of Object.entries(decoders)) {
    const response = await request('/books', { headers: { accept } })
    t.match([response.headers.get('content-type'), response.headers.get('vary')], [accept, 'Accept'])
    t.strictSame(decodeBody(Buffer.from(await response.arrayBuffer())), expected, accept)
  }
})

t.test('the export has the same books in every format', async (t) => {
  const request = await openShop(t)
  const expected = await (await request('/books')).json()
  const byLine = (bytes) => bytes.toString().trimEnd().split('\n').map((line) => JSON.parse(line))
  for (const [accept, decodeBody] of Object.entries({ ...decoders, 'application/x-ndjson': byLine })) {
    const response = await request('/books/export', { headers: { accept } })
    t.strictSame(decodeBody(Buffer.from(await response.arrayBuffer())), expected, accept)
  }
})

/** Reads a feed up to its next event. */
async function nextEvent (lines) {
  const event = {}
  for (let line; event.data === undefined || line !== '';) {
    line = (await lines.next()).value
    const [, field, value] = /^(\w+): (.*)/.exec(line) ?? []
    if (field !== undefined) event[field] = field === 'data' ? JSON.parse(value) : value
  }
  return event
}

t.test('the feed has each new book, and first those that a returning reader has missed', async (t) => {
  const request = await openShop(t)
  const follow = async (headers) => {
    const input = Readable.fromWeb((await request('/books/feed', { headers })).body)
    return createInterface({ input }).on('error', () => {})[Symbol.asyncIterator]()
  }
  const [fresh, returning, ahead] = [await follow({ accept: 'text/event-stream' }), await follow({ 'last-event-id': '4' }), await follow({ 'last-event-id': '99' })]
  const added = await (await request('/books', { method: 'POST', json: draft })).json()
  t.match(await nextEvent(returning), { id: '5', data: { title: 'Middlemarch' } })
  for (const feed of [fresh, returning, ahead]) t.strictSame(await nextEvent(feed), { event: 'book', id: '6', data: added })
  t.equal((await request('/books/feed', { headers: { 'last-event-id': 'latest' } })).status, 400)
})

t.test('a book may be sent as YAML or MessagePack, and is validated alike', async (t) => {
  const request = await openShop(t)
  for (const [type, write] of [['application/yaml', YAML.stringify], ['application/msgpack', encode]]) {
    const post = (data) => request('/books', { method: 'POST', headers: { 'content-type': type }, body: write(data) })
    t.has(await (await post(draft)).json(), draft)
    t.equal((await post({ ...draft, year: 1 })).status, 400)
  }
})

t.test('an impossible Accept gets 406 before anything changes', async (t) => {
  const request = await openShop(t)
  const headers = { accept: 'image/png' }
  t.equal((await request('/books/1', { headers })).status, 406)
  t.equal((await request('/books/1', { method: 'PUT', json: draft, headers })).status, 406)
  t.strictSame(await (await request('/books/1')).json(), emma)
})

t.test('a known URL with another method gets 405 and Allow, whatever else is wrong with the request', async (t) => {
  const request = await openShop(t)
  const refused = await request('/books/1?x=1', { method: 'PATCH', body: '{', headers: { 'content-type': 'application/json', accept: 'image/png' } })
  t.strictSame([refused.status, refused.headers.get('allow')], [405, 'GET, HEAD, PUT, DELETE, OPTIONS'])
  const options = await request('/books', { method: 'OPTIONS' })
  t.strictSame([options.status, options.headers.get('allow')], [204, 'GET, HEAD, POST, OPTIONS'])
  t.equal((await request('/authors', { method: 'PATCH' })).status, 404)
})

t.test('every error is a problem', async (t) => {
  const request = await openShop(t)
  const errors = [[400, '/books/%c0'], [404, '/authors'], [405, '/books', { method: 'PATCH' }], [406, '/books', { headers: { accept: 'image/png' } }]]
  for (const [status, path, init] of errors) {
    const response = await request(path, init)
    t.strictSame([response.headers.get('content-type'), (await response.json()).status], ['application/problem+json; charset=utf-8', status])
  }
})

t.test('the API document has the routes and only the schemas that they use', async (t) => {
  const request = await openShop(t)
  t.match(await (await request('/docs', { headers: { accept: 'text/html' } })).text(), 'swagger-ui')
  t.match((await request('/')).url, /\/docs$/)
  const text = await (await request('/docs/json')).text()
  const { paths, components } = JSON.parse(text)
  t.strictSame(Object.keys(paths), ['/books', '/books/export', '/books/feed', '/books/{id}'])
  t.strictSame(Object.keys(components.schemas), ['Book', 'BookDraft'])
  t.match(paths['/books'].get.parameters[1], { name: 'limit', schema: { type: 'integer', maximum: 100, default: 20 } })
  t.notMatch(text, /wholesale/i)
})

t.test('the server listens on PORT, prints commands that work, and stops when told to, even with a feed open', async (t) => {
  const server = spawn(process.execPath, [require.resolve('../dist/server')], { env: { PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] })
  t.teardown(() => server.kill('SIGKILL'))
  const [banner] = await once(server.stdout.setEncoding('utf8'), 'data')
  const [, url] = /curl '(http:\/\/127\.0\.0\.1:\d+\S+)'/.exec(banner)
  t.equal((await (await fetch(url)).json()).length, 2)
  const feed = await fetch(new URL('/books/feed', url))
  feed.text().catch(() => {})
  server.kill('SIGTERM')
  t.strictSame(await once(server, 'exit'), [0, null])
})
