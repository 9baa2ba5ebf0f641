'use strict'

const { buildApp } = require('../dist/app')

const BODY_LIMIT = 1000
const draft = { title: 'Persuasion', author: 'Jane Austen', year: 1817, priceCents: 799, binding: 'paperback' }

/** A fresh shop on a real socket, and a `fetch` for it. */
async function openShop (t) {
  const logs = []
  const app = await buildApp({ forceCloseConnections: true, bodyLimit: BODY_LIMIT, logger: { level: 'warn', stream: { write: (line) => logs.push(line) } } })
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  t.teardown(() => app.close())
  t.strictSame(logs, [], 'starts without a warning')
  return (path, { json, ...init } = {}) => fetch(url + path, json === undefined
    ? init
    : { ...init, body: JSON.stringify(json), headers: { 'content-type': 'application/json', ...init.headers } })
}

module.exports = { BODY_LIMIT, draft, openShop }
