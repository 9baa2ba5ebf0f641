'use strict'

const { randomBytes } = require('node:crypto')
const { once } = require('node:events')
const { readdirSync, readFileSync, statSync } = require('node:fs')
const http = require('node:http')
const { setTimeout: sleep } = require('node:timers/promises')
const t = require('tap')
const { decode } = require('@msgpack/msgpack')
const { labelOf } = require('../dist/store')
const { openSite, redirectOf } = require('./helpers')

const MULTIPART = 'multipart/form-data; boundary=edge'
const PART_START = '--edge\r\nContent-Disposition: form-data; name="file"; filename="slow.bin"\r\n\r\n'

/** An upload that has sent the first `bytes` of its file and stays open. */
function beginUpload (t, url, method, bytes) {
  const request = http.request(url, { method, agent: false, headers: { 'content-type': MULTIPART, connection: 'keep-alive' } })
  request.on('error', () => {}).write(PART_START + 'x'.repeat(bytes))
  t.teardown(() => request.destroy())
  return request
}

async function until (condition) {
  while (!condition()) await sleep(5)
}

t.test('a single upload is stored, and comes back as a download', async (t) => {
  const { folder, request, upload } = await openSite(t)
  const content = randomBytes(200_000)
  const response = await upload('/api/file', [['page.html', content]])
  const stored = await response.json()
  t.strictSame([response.status, labelOf(stored.name), stored.bytes], [201, 'page.html', 200_000])
  t.ok(readFileSync(`${folder}/${stored.name}`).equals(content))

  const download = await request(response.headers.get('location'), { headers: { accept: 'text/html' } })
  t.strictSame([download.headers.get('content-type'), download.headers.get('content-disposition')], ['application/octet-stream', 'attachment'])
  t.ok(content.equals(Buffer.from(await download.arrayBuffer())))
})

t.test('several uploads are stored side by side, even under one name', async (t) => {
  const { folder, upload } = await openSite(t)
  const response = await upload('/api/files', [['a.txt', 'one'], ['a.txt', 'two'], ['empty.txt', '']], { accept: 'application/msgpack' })
  t.equal(response.status, 201)
  t.strictSame(decode(await response.arrayBuffer()).map(({ name }) => readFileSync(`${folder}/${name}`, 'utf8')), ['one', 'two', ''])
})

t.test('the form uploads and returns to the list, or shows why not', async (t) => {
  const { request, upload } = await openSite(t, { MAX_FILE_BYTES: '10' })
  t.strictSame(redirectOf(await upload('/upload', [['a.txt', 'one'], ['b.txt', 'two']], { accept: 'text/html' })), [303, '/'])
  t.match(await (await request('/')).text(), /-a\.txt">a\.txt<\/a>.*-b\.txt">b\.txt<\/a>/s)

  const refused = await upload('/upload', [['<b>.txt', 'more than ten bytes']], { accept: 'text/html' })
  t.match([refused.status, await refused.text()], [413, '&quot;&lt;b&gt;.txt&quot; is larger than 10 bytes.'])
})

t.test('a file reaches the disk while it arrives, is not listed until it has, and goes if the client does', async (t) => {
  const { origin, folder, request } = await openSite(t)
  const unfinished = beginUpload(t, `${origin}/api/file`, 'POST', 50_000)
  await until(() => readdirSync(folder).some((name) => statSync(`${folder}/${name}`).size > 40_000))
  t.strictSame(await (await request('/api/files')).json(), [])
  t.equal((await request(`/files/${readdirSync(folder)[0]}`)).status, 404)
  unfinished.destroy()
  await until(() => readdirSync(folder).length === 0)
})

t.test('an upload over a limit gets 413, and none of its files is kept', async (t) => {
  const { folder, upload } = await openSite(t, { MAX_FILE_BYTES: '1000', MAX_FILES: '2' })
  const small = ['small.txt', 'x'.repeat(1000)]
  for (const [url, files, message] of [
    ['/api/file', [['big.txt', 'x'.repeat(1001)]], '"big.txt" is larger than 1,000 bytes.'],
    ['/api/files', [small, ['huge.txt', 'x'.repeat(5_000_000)]], '"huge.txt" is larger than 1,000 bytes.'],
    ['/api/file', [small, small], 'Send at most 1 file at a time.'],
    ['/api/files', [small, small, small], 'Send at most 2 files at a time.']
  ]) {
    const response = await upload(url, files)
    t.strictSame([response.status, (await response.json()).message, readdirSync(folder)], [413, message, []], message)
  }
  t.equal((await upload('/api/files', [small, small])).status, 201, 'the limits themselves pass')
})

t.test('a wrong method, and a file over the limit, are refused before the upload ends', async (t) => {
  const { origin, folder } = await openSite(t, { MAX_FILE_BYTES: '1000' })
  for (const [method, url, status, allow] of [
    ['PUT', '/api/file', 405, 'POST'],
    ['PATCH', '/api/files', 405, 'GET, HEAD, POST'],
    ['POST', '/', 405, 'GET, HEAD'],
    ['POST', '/api/file', 413, 'POST']
  ]) {
    const [response] = await once(beginUpload(t, origin + url, method, 5000), 'response')
    t.strictSame([response.statusCode, response.headers.allow, readdirSync(folder)], [status, allow, []], `${method} ${url}`)
  }
})

t.test('other bad uploads get a clear refusal, and leave nothing', async (t) => {
  const { folder, request, upload } = await openSite(t)
  const post = (type, body) => request('/api/files', { method: 'POST', headers: { 'content-type': type }, body })
  for (const [response, status, message] of [
    [await post('application/json', '{}'), 415, 'multipart/form-data'],
    [await request('/api/file', { method: 'POST', body: 'text' }), 415, 'multipart/form-data'],
    [await post(MULTIPART, '--edge--\r\n'), 400, 'Choose a file'],
    [await upload('/api/files', [['', '']]), 400, 'Choose a file'],
    [await post(MULTIPART, `${PART_START}cut short`), 400, 'malformed'],
    [await post('multipart/form-data', 'no boundary'), 400, 'malformed'],
    [await upload('/api/files', [['a.txt', 'one']], { accept: 'image/png' }), 406, 'application/json']
  ]) {
    t.match([response.status, (await response.json()).message], [status, message], message)
  }
  t.strictSame(readdirSync(folder), [])
})

t.test('file names are made safe', async (t) => {
  const { root, folder, upload } = await openSite(t)
  for (const [sent, expected] of [
    ['../outside.txt', 'outside.txt'],
    ['..\\..\\outside.txt', 'outside.txt'],
    ['.env', 'file.env'],
    ['My résumé (final).pdf', 'My-resume-final.pdf'],
    ['<img src=x>;$a.png', 'img-src-x-a.png'],
    ['写真.jpg', 'file.jpg'],
    ['...', 'file'],
    [`${'a'.repeat(300)}.txt`, `${'a'.repeat(76)}.txt`]
  ]) {
    const { name } = await (await upload('/api/file', [[sent, 'text']])).json()
    t.equal(labelOf(name), expected)
    t.ok(readdirSync(folder).includes(name))
  }
  t.strictSame(readdirSync(root), ['uploads'])
})

t.test('captions: a custom parser reads the lines, a fluent schema checks the list, and validateInput each entry', async (t) => {
  const { request, upload } = await openSite(t)
  const { name } = await (await upload('/api/file', [['a.txt', 'one']])).json()
  const send = (body, accept = '*/*') => request('/api/captions', { method: 'POST', headers: { 'content-type': 'application/x-ndjson', accept }, body })
  const entries = [{ name, caption: '<i>First</i>' }, { name, caption: '' }, { name }, { name: 'b.txt', caption: 'Lost' }, null]
  const lines = entries.map((entry) => JSON.stringify(entry))
  const report = {
    saved: 1,
    refused: [
      { entry: 2, reason: 'caption must NOT have fewer than 1 characters' },
      { entry: 3, reason: 'entry must have required property \'caption\'' },
      { entry: 4, reason: 'no file has this name' },
      { entry: 5, reason: 'entry must be object' }
    ]
  }
  t.strictSame(await (await send(lines.join('\n'))).json(), report)
  t.strictSame(decode(await (await send(`\ufeff${lines.join('\r\n')}\r\n\r\n`, 'application/msgpack')).arrayBuffer()), report)
  t.strictSame(await (await request('/api/files')).json(), [{ name, bytes: 3, caption: '<i>First</i>' }])
  t.match(await (await request('/')).text(), '<td>&lt;i&gt;First&lt;/i&gt;</td>')

  for (const [body, message] of [['{}\n{oops', 'Line 2 is not JSON.'], ['\n', 'fewer than 1 items'], ['{}\n'.repeat(101), 'more than 100 items']]) {
    const response = await send(body)
    t.match([response.status, (await response.json()).message], [400, message], message)
  }
})
