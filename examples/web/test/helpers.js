'use strict'

const { buildApp } = require('../dist/app')

/** A fresh site on a real socket with an empty upload folder, and a `fetch` that keeps cookies and follows no redirect. */
async function openSite (t, env) {
  const logs = []
  const root = t.testdir({ uploads: {} })
  const folder = `${root}/uploads`
  const app = await buildApp({
    env: { UPLOAD_DIR: folder, ...env },
    forceCloseConnections: true,
    logger: { level: 'warn', stream: { write: (line) => logs.push(line) } }
  })
  t.teardown(() => app.close())
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  t.strictSame(logs, [], 'starts without a warning')

  const cookies = new Map()
  async function request (url, init = {}) {
    const cookie = [...cookies.values()].join('; ')
    const response = await fetch(new URL(url, origin), { redirect: 'manual', ...init, headers: { cookie, ...init.headers } })
    for (const [pair] of response.headers.getSetCookie().map((line) => line.split(';'))) cookies.set(pair.split('=')[0], pair)
    return response
  }
  const upload = (url, files, headers) => request(url, { method: 'POST', body: formOf(files), headers })
  return { origin, root, folder, request, upload }
}

function formOf (files) {
  const form = new FormData()
  for (const [name, content] of files) form.append('file', new Blob([content]), name)
  return form
}

const redirectOf = (response) => [response.status, response.headers.get('location')]

module.exports = { openSite, redirectOf }
