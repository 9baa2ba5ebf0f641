import { mkdtempSync, rmSync } from 'node:fs'
import { Server, Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TLSSocket } from 'node:tls'
import { isRecord } from '@routewright/route-schema'

const THIS_MACHINE = /^(?:localhost|127(?:\.\d+){3}|0\.0\.0\.0|::1?)$/i

/**
 * An app may call a server of its own while it starts, such as a stand-in for a login provider. That server has no
 * port, and another program may have the one that it asked for. So such a call goes through a private pipe.
 */
export function answerOwnCalls (servers: ReadonlyMap<number, Server>, listen: Server['listen']): void {
  const pipes = new Map<Server, string>()

  function pipeTo (server: Server): string {
    let path = pipes.get(server)
    if (path !== undefined) return path
    const folder = mkdtempSync(join(tmpdir(), 'route-check-'))
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
    pipes.set(server, path = join(process.platform === 'win32' ? '\\\\?\\pipe' : '', folder, 'pipe'))
    const relay = new Server({ allowHalfOpen: true }, (socket) => server.emit('connection', socket.unref()))
    Reflect.apply(listen, relay.unref(), [{ path, exclusive: true }])
    return path
  }

  const connect = Reflect.get(Socket.prototype, 'connect')
  Socket.prototype.connect = function (this: Socket, ...args: unknown[]) {
    // net.connect() passes its arguments on as one array.
    const given = args.flat()
    const [first, second] = given
    const { port, host, path } = isRecord(first) ? first : { port: first, host: second, path: undefined }
    const server = !path && (typeof host !== 'string' || THIS_MACHINE.test(host)) ? servers.get(Number(port)) : undefined
    if (server === undefined) return Reflect.apply(connect, this, args) as Socket
    if (this instanceof TLSSocket) return this.destroy(new Error('route-check binds no port, so the app cannot call itself over TLS'))
    return Reflect.apply(connect, this, [{ path: pipeTo(server) }, given.find((each) => typeof each === 'function')]) as Socket
  }
}
