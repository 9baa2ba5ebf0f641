// Node has no switch that keeps a process from listening, so this replaces the methods that every server ends in.
// It is only ever loaded in the process that the CLI starts for the app.

import cluster from 'node:cluster'
import { Socket as UdpSocket } from 'node:dgram'
import { syncBuiltinESMExports } from 'node:module'
import { Server, type AddressInfo } from 'node:net'
import { isRecord } from '@routewright/route-schema'
import { answerOwnCalls } from './own-calls'

/** For a server that takes any port. It lies above those that Linux hands out, so that no real server is likely to have it. */
let nextPort = 64_000

/** From now on, a server that is told to listen says that it does, and binds nothing. */
export function bindNoPorts (onListen: (server: Server) => void): void {
  const servers = new Map<number, Server>()
  answerOwnCalls(servers, Reflect.get(Server.prototype, 'listen'))
  Server.prototype.listen = function (this: Server, ...args: unknown[]) {
    servers.set(pretend(this, args).port, this)
    onListen(this)
    return this
  }

  const bind = Reflect.get(UdpSocket.prototype, 'bind')
  UdpSocket.prototype.bind = function (this: UdpSocket, ...args: unknown[]) {
    // This is how Node gives a client the port that it sends from, as every TCP client has one too.
    const isClient = isRecord(args[0]) && args[0].port === 0 && args[0].exclusive === true
    if (isClient) Reflect.apply(bind, this, args)
    else pretend(this, args)
    return this
  }

  // An entry file that forks workers would start them out of reach. Told that it is one, it builds its app here.
  const worker = Object.assign(new (Reflect.get(cluster, 'Worker') as new () => object)(), { id: 1, process })
  Object.assign(cluster, { isPrimary: false, isMaster: false, isWorker: true, worker })
  syncBuiltinESMExports()
}

function pretend (server: Server | UdpSocket, args: unknown[]): AddressInfo {
  const [first] = args
  const callback = args.at(-1)
  const address = { address: '127.0.0.1', family: 'IPv4', port: Number(isRecord(first) ? first.port : first) || nextPort++ }
  server.address = () => address
  if (typeof callback === 'function') server.once('listening', callback as () => void)
  setImmediate(() => server.emit('listening'))
  return address
}
