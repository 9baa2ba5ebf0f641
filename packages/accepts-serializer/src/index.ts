import { gateReplies } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { fastifyPlugin } from 'fastify-plugin'
import { addBodyParsers } from './bodies/parsers'
import { AlreadyRegisteredError } from './errors'
import { kSettings, readSettings } from './options'
import { acceptsSerializerOnSend, acceptsSerializerPreSerialization } from './reply/hooks'
import { openSourcesOf } from './reply/lists/open-sources'
import { addRouteHooks, updateRouteHooks } from './reply/route-hooks'
import { kState } from './reply/state'
import { sendListener } from './reply/watch-send'
import type { AcceptsSerializerOptions, FormatOptions, SerializerConfig } from './types'

async function acceptsSerializer (fastify: FastifyInstance, options: AcceptsSerializerOptions): Promise<void> {
  if (Object.hasOwn(fastify, kSettings)) throw new AlreadyRegisteredError()
  const settings = readSettings(options)
  const hasHooks = fastify.hasDecorator(kSettings)
  fastify.decorate(kSettings, settings)
  if (settings.parseBodies) addBodyParsers(fastify, settings.formats)
  // The hooks that a parent scope added serve this one too, with its own settings.
  if (hasHooks) return updateRouteHooks(fastify)

  // The first call adds a `preClose` hook, which cannot be done once the app is running.
  openSourcesOf(fastify)
  fastify.decorateReply(kState, null)
  gateReplies(fastify, sendListener)
  fastify.addHook('preSerialization', acceptsSerializerPreSerialization)
  fastify.addHook('onSend', acceptsSerializerOnSend)
  addRouteHooks(fastify)
}

fastifyPlugin(acceptsSerializer, { fastify: '5.x || 6.x', name: '@routewright/accepts-serializer' })

declare namespace acceptsSerializer {
  export type { AcceptsSerializerOptions, AcceptsSerializerOptions as FastifyAcceptsSerializerPluginOptions, FormatOptions, SerializerConfig }
  export { acceptsSerializer, acceptsSerializer as default, acceptsSerializer as fastifyAcceptsSerializer }
}

module.exports = acceptsSerializer
module.exports.default = acceptsSerializer
module.exports.acceptsSerializer = acceptsSerializer
module.exports.fastifyAcceptsSerializer = acceptsSerializer
export = acceptsSerializer
