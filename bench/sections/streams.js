'use strict'

// Rows per CPU-second of a streamed export, filtered and checked, beside a hand-written stream that is neither.

const assert = require('node:assert/strict')
const { createHash } = require('node:crypto')
const { once } = require('node:events')
const { get } = require('node:http')
const { assertRefuses } = require('../lib/answers')
const { median, number, ratio, table, times } = require('../lib/figures')
const { startServer, withServer } = require('../lib/server')
const { COLUMNS, rowOf } = require('../lib/stream-app')
const { atLeast } = require('../lib/targets')

const APP = require.resolve('../lib/stream-app')
const LONGEST_EXPORT_MS = 120_000
const WARM_UP_ROWS = 100_000
const FULL = [{ count: 100_000, rounds: 15 }, { count: 1_000_000, rounds: 7 }]
const QUICK = [{ count: 100_000, rounds: 1 }]

const csvCell = (value) => /[",]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value ?? ''

/** The exact text that both contenders must send. */
const FORMATS = {
  CSV: { type: 'text/csv', start: `${COLUMNS.join()}\r\n`, item: (row) => `${Object.values(row).map(csvCell).join()}\r\n`, end: '' },
  JSON: { type: 'application/json', start: '[', item: (row) => (row.id === 1 ? '' : ',') + JSON.stringify(row), end: ']' },
  NDJSON: { type: 'application/x-ndjson', start: '', item: (row) => `${JSON.stringify(row)}\n`, end: '' }
}

const digests = new Map()
function expectedDigest ({ type, start, item, end }, count) {
  const key = `${type} ${count}`
  if (!digests.has(key)) {
    const hash = createHash('sha1').update(start)
    for (let id = 1; id <= count; id++) hash.update(item(rowOf(id)))
    digests.set(key, hash.update(end).digest('hex'))
  }
  return digests.get(key)
}

/** Resolves to the rows per CPU-second of one export, once its every byte has proved right. */
async function download (server, format, count, path = 'rows') {
  const expected = expectedDigest(format, count)
  const before = await server.cpuSeconds()
  const request = get(`http://127.0.0.1:${server.port}/${path}/${count}`, { agent: false, headers: { accept: format.type }, signal: AbortSignal.timeout(LONGEST_EXPORT_MS) })
  const [response] = await once(request, 'response')
  const hash = createHash('sha1')
  let opening
  await once(response.on('data', (chunk) => { opening ??= chunk; hash.update(chunk) }), 'end')
  const seconds = await server.cpuSeconds() - before
  assert.equal(hash.digest('hex'), expected, `/${path}/${count} sent other text than expected. It got ${response.statusCode}, and began: ${opening?.subarray(0, 300)}`)
  return count / seconds
}

async function compare (byHand, ours, { name, format, size: { count, rounds } }) {
  const rates = new Map([[byHand, []], [ours, []]])
  for (const server of rates.keys()) await download(server, format, WARM_UP_ROWS)
  await ours.cutProfile()
  for (let round = 0; round < rounds; round++) {
    for (const server of round % 2 === 0 ? [byHand, ours] : [ours, byHand]) rates.get(server).push(await download(server, format, count))
  }
  await ours.cutProfile(name)
  await download(ours, format, 10, 'with-secret')
  await assertRefuses(ours, '/spoiled')
  return { byHand: rates.get(byHand), ours: rates.get(ours) }
}

async function measure (run) {
  const works = Object.entries(FORMATS)
    .flatMap(([label, format]) => (run.quick ? QUICK : FULL).map((size) => ({ format, size, name: `${number(size.count)} rows as ${label}` })))
    .filter(({ name }) => run.wants(name))
  await withServer(startServer(APP, { setup: 'plain' }, run), (byHand) => withServer(startServer(APP, { setup: 'streams' }, run), async (ours) => {
    for (const work of works) await run.attempt(work.name, async () => Object.assign(work, await compare(byHand, ours, work)))
  }))
  return {
    text: table(['Export', 'By hand, rows per CPU-second', 'Ours', 'Ours ÷ by hand'], works.map(({ name, byHand, ours }) => [name, median(byHand), median(ours), times(ratio(ours, byHand))])),
    targets: works.map(({ name, byHand, ours }) => atLeast(`${name}, against a hand-written stream`, 1, ratio(ours, byHand)?.median))
  }
}

module.exports = { title: 'Streams', measure }
