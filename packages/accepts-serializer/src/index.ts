import { gateReplies } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import fp from 'fastify-plugin'
import type * as parsers from './bodies/parsers'
import { AlreadyRegisteredError } from './errors'
import { kSettings, readSettings } from './options'
import { onError, onRequest, onSend, preSerialization } from './reply/hooks'
import { kOpenSources } from './reply/lists/route-lists'
import { OpenSources } from './reply/lists/source'
import { addRouteHooks, updateRouteHooks } from './reply/route-hooks'
import { kState } from './reply/state'
import { sendListener } from './reply/watch-send'
import type { AcceptsSerializerOptions, FormatOptions, SerializerConfig } from './types'

async function acceptsSerializer (fastify: FastifyInstance, options: AcceptsSerializerOptions): Promise<void> {
  if (Object.hasOwn(fastify, kSettings)) throw new AlreadyRegisteredError()
  const settings = readSettings(options)
  const hasHooks = fastify.hasDecorator(kSettings)
  fastify.decorate(kSettings, settings)
  if (settings.parseBodies) loadParsers().addBodyParsers(fastify, settings.formats)
  // The hooks that a parent scope added serve this one too, with its own settings.
  if (hasHooks) return updateRouteHooks(fastify)

  const openSources = new OpenSources()
  fastify.decorate(kOpenSources, openSources)
  fastify.addHook('preClose', async function endSources () { await openSources.close() })
  fastify.decorateReply(kState, null)
  gateReplies(fastify, sendListener)
  fastify.addHook('onRequest', onRequest)
  fastify.addHook('preSerialization', preSerialization)
  fastify.addHook('onSend', onSend)
  fastify.addHook('onError', onError)
  addRouteHooks(fastify)
}

/** Only an app that sets `parseBodies` pays for their code. */
function loadParsers (): typeof parsers {
  return require('./bodies/parsers') as typeof parsers
}

fp(acceptsSerializer, { fastify: '5.x || 6.x', name: '@routewright/accepts-serializer' })

declare namespace acceptsSerializer {
  export type { AcceptsSerializerOptions, AcceptsSerializerOptions as FastifyAcceptsSerializerPluginOptions, FormatOptions, SerializerConfig }
  export { acceptsSerializer, acceptsSerializer as default, acceptsSerializer as fastifyAcceptsSerializer }
}

module.exports = acceptsSerializer
module.exports.default = acceptsSerializer
module.exports.acceptsSerializer = acceptsSerializer
module.exports.fastifyAcceptsSerializer = acceptsSerializer
export = acceptsSerializer
