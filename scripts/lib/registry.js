'use strict'

const { once } = require('node:events')
const { join } = require('node:path')

/** Throws unless `address` is an http URL on this machine. `URL` normalises forms such as `127.1`. */
function assertLoopback (address) {
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (url?.protocol !== 'http:' || !/^(?:localhost|127\.\d+\.\d+\.\d+|\[::1\])$/.test(url.hostname)) {
    throw new Error(`Refusing the registry ${JSON.stringify(address)}: a rehearsal publishes only to loopback, such as http://127.0.0.1:4873`)
  }
  return url
}

/** Starts an empty verdaccio that has no uplinks, so that nothing can pass through it to another registry. */
async function startRegistry (address, folder) {
  const url = assertLoopback(address)
  const server = await require('verdaccio').runServer({
    configPath: join(folder, 'verdaccio.yaml'),
    self_path: folder,
    storage: join(folder, 'storage'),
    uplinks: {},
    packages: { '@routewright/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' }
  })
  await once(server.listen(Number(url.port), url.hostname.replace(/[[\]]/g, '')), 'listening')
  url.port = server.address().port
  return {
    url,
    async stop () {
      server.closeAllConnections()
      await once(server.close(), 'close')
    }
  }
}

module.exports = { assertLoopback, startRegistry }
