'use strict'

const { spawn } = require('node:child_process')
const { once } = require('node:events')
const { readFileSync } = require('node:fs')
const t = require('tap')
const { buildApp } = require('../dist/app')
const { openSite, redirectOf } = require('./helpers')

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8'

/** Goes as far as the provider's answer, and gives the URL that it sends the browser back to. */
async function consent (request, decision = 'allow') {
  const authorize = (await request('/login')).headers.get('location')
  const answer = await request(authorize, { method: 'POST', body: new URLSearchParams({ decision }), headers: { accept: 'text/html' } })
  return new URL(answer.headers.get('location'))
}

t.test('pages, assets and redirects are the same whatever the client accepts', async (t) => {
  const { request } = await openSite(t)
  const css = readFileSync(require.resolve('../public/style.css'), 'utf8')
  const home = await (await request('/')).text()
  t.match(home, /^<!doctype html>.*<h1>Shared files<\/h1>/s)

  for (const accept of [BROWSER, 'text/html', 'application/msgpack', 'image/png']) {
    for (const [url, type, body] of [['/', 'text/html; charset=utf-8', home], ['/assets/style.css', 'text/css; charset=utf-8', css]]) {
      const response = await request(url, { headers: { accept } })
      t.strictSame([response.status, response.headers.get('content-type'), response.headers.get('vary'), await response.text()], [200, type, null, body], `${url} for ${accept}`)
    }
    t.strictSame(redirectOf(await request('/profile', { headers: { accept } })), [302, '/login'])
    t.strictSame(redirectOf(await request('/logout', { method: 'POST', headers: { accept } })), [303, '/'])
  }
})

t.test('assets can be revalidated and read in ranges', async (t) => {
  const { request } = await openSite(t)
  const etag = (await request('/assets/icon.svg', { method: 'HEAD' })).headers.get('etag')
  const cached = await request('/assets/icon.svg', { headers: { 'if-none-match': etag, 'cache-control': 'max-age=0' } })
  t.strictSame([cached.status, cached.headers.get('vary')], [304, null])
  const part = await request('/assets/icon.svg', { headers: { range: 'bytes=0-3' } })
  t.strictSame([part.status, await part.text()], [206, '<svg'])
})

t.test('refusals are pages on the site and JSON in the API, with helmet\'s headers', async (t) => {
  const { request } = await openSite(t)
  for (const [method, url, status, type] of [
    ['GET', '/', 200, 'text/html'],
    ['GET', '/logout', 405, 'text/html'],
    ['GET', '/nowhere', 404, 'text/html'],
    ['GET', '/files/none.txt', 404, 'text/html'],
    ['GET', '/assets/none.css', 404, 'text/html'],
    ['POST', '/assets/none.css', 404, 'text/html'],
    ['GET', '/api/nowhere', 404, 'application/json'],
    ['GET', '/api/file', 405, 'application/json'],
    ['GET', '/api/files', 406, 'application/json']
  ]) {
    const { status: actual, headers } = await request(url, { method, headers: { accept: 'text/html' } })
    t.match([actual, headers.get('content-type'), headers.get('content-security-policy')], [status, type, 'default-src \'self\''], `${method} ${url}`)
  }
})

t.test('the code flow logs in, shows the profile, and logs out', async (t) => {
  const { request, origin } = await openSite(t)
  const authorize = new URL((await request('/login')).headers.get('location'))
  t.equal(authorize.hostname, '127.0.0.1')
  t.not(authorize.origin, origin, 'the provider is a server of its own')
  t.match(await (await request(authorize)).text(), 'File Drop asks for the name and email address')

  t.strictSame(redirectOf(await request(await consent(request))), [302, '/profile'])
  t.match(await (await request('/profile')).text(), /<dd>Demo User<\/dd>.*<dd>demo@example\.com<\/dd>/s)
  t.match(await (await request('/')).text(), '<a href="/profile">Demo User</a>')

  await request('/logout', { method: 'POST' })
  t.strictSame(redirectOf(await request('/profile')), [302, '/login'])
})

t.test('a login that is cancelled or does not add up gets a page, and no session', async (t) => {
  const { request } = await openSite(t)
  const withParam = async (name, value) => {
    const callback = await consent(request)
    callback.searchParams.set(name, value)
    return callback
  }
  for (const [name, callback, status] of [
    ['cancelled', () => consent(request, 'deny'), 403],
    ['another state', () => withParam('state', 'other'), 400],
    ['an unknown code', () => withParam('code', 'other'), 400],
    ['the code of another login', async () => withParam('code', (await consent(request)).searchParams.get('code')), 400],
    ['no query', () => '/login/callback', 400]
  ]) {
    const response = await request(await callback())
    t.strictSame([response.status, response.headers.get('content-type')], [status, 'text/html; charset=utf-8'], name)
    t.strictSame(redirectOf(await request('/profile')), [302, '/login'])
  }
})

t.test('the provider serves only its client', async (t) => {
  const { request } = await openSite(t)
  const authorize = (await request('/login')).headers.get('location')
  for (const [name, value] of [['client_id', 'other'], ['redirect_uri', 'http://127.0.0.1/elsewhere'], ['redirect_uri', 'http://127.0.0.1:99999/login/callback']]) {
    const url = new URL(authorize)
    url.searchParams.set(name, value)
    t.strictSame(redirectOf(await request(url, { method: 'POST', body: new URLSearchParams({ decision: 'allow' }) })), [400, null], value)
  }
  const grant = new URLSearchParams({ grant_type: 'authorization_code', code: 'a', redirect_uri: 'http://127.0.0.1/login/callback', code_verifier: 'b' })
  t.strictSame(await (await request(new URL('/token', authorize), { method: 'POST', body: grant })).json(), { error: 'invalid_client' })
  t.equal((await request(new URL('/userinfo', authorize))).status, 401)
})

t.test('a bad setting stops the start-up, by name', async (t) => {
  await t.rejects(buildApp({ env: { PORT: 'eighty' } }), /PORT must be integer/)
  await t.rejects(buildApp({ env: { MAX_FILES: '0' } }), /MAX_FILES must be >= 1/)
})

t.test('the server prints its address and stops on SIGTERM, and one whose port is taken exits', async (t) => {
  const UPLOAD_DIR = t.testdir()
  const start = (PORT) => {
    const server = spawn(process.execPath, [require.resolve('../dist/server')], { env: { PORT, UPLOAD_DIR } })
    t.teardown(() => server.kill('SIGKILL'))
    return server
  }
  const server = start('0')
  const [banner] = await once(server.stdout.setEncoding('utf8'), 'data')
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(banner)
  t.equal((await fetch(url)).status, 200)
  t.strictSame(await once(start(port), 'exit'), [1, null])
  server.kill('SIGTERM')
  t.strictSame(await once(server, 'exit'), [0, null])
})
