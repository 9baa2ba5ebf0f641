// Node has no switch that keeps a process from listening, so this replaces the methods that every server calls in the end.
// It is only ever loaded in the process that the CLI starts for the app.

import cluster from 'node:cluster'
import { Socket as UdpSocket } from 'node:dgram'
import { syncBuiltinESMExports } from 'node:module'
import { Server, type AddressInfo } from 'node:net'
import { isRecord } from '@routewright/route-schema'
import { answerOwnCalls } from './own-calls'

/** Made-up ports start above those that Linux hands out, so that no real server is likely to have one. */
const FIRST_PORT = 64_000

/** From now on, a server that is told to listen says that it does, and binds nothing. */
export function bindNoPorts (onListen: (server: Server) => void): void {
  const servers = new Map<number, Server>()
  let nextPort = FIRST_PORT
  answerOwnCalls(servers, Reflect.get(Server.prototype, 'listen'))
  Server.prototype.listen = function (this: Server, ...args: unknown[]) {
    servers.set(pretendToListen(this, args, nextPort++).port, this)
    onListen(this)
    return this
  }

  const bind = Reflect.get(UdpSocket.prototype, 'bind')
  UdpSocket.prototype.bind = function (this: UdpSocket, ...args: unknown[]) {
    // Node binds a UDP client like this before it sends. That is no server, so it gets a real port.
    const isClient = isRecord(args[0]) && args[0].port === 0 && args[0].exclusive === true
    if (isClient) Reflect.apply(bind, this, args)
    else pretendToListen(this, args, nextPort++)
    return this
  }

  // Forked workers would be out of reach. An entry file that is told that it is a worker builds its app in this process.
  const worker = Object.assign(new (Reflect.get(cluster, 'Worker') as new () => object)(), { id: 1, process })
  Object.assign(cluster, { isPrimary: false, isMaster: false, isWorker: true, worker })
  syncBuiltinESMExports()
}

function pretendToListen (server: Server | UdpSocket, args: unknown[], freePort: number): AddressInfo {
  const [first] = args
  const callback = args.at(-1)
  const address = { address: '127.0.0.1', family: 'IPv4', port: Number(isRecord(first) ? first.port : first) || freePort }
  server.address = () => address
  if (typeof callback === 'function') server.once('listening', callback as () => void)
  setImmediate(() => server.emit('listening'))
  return address
}
