import type { FastifyInstance } from 'fastify'
import fp from 'fastify-plugin'
import { MethodNotAllowedError, type AllowOptions } from './errors'

async function allowHeader (fastify: FastifyInstance, options: AllowOptions): Promise<void> {
  fastify.log.info(options)
}

fp(allowHeader, { fastify: '5.x', name: '@routewright/allow-header' })

declare namespace allowHeader {
  export type { AllowOptions }
  export { allowHeader as default, allowHeader as FastifyAllowPlugin, MethodNotAllowedError }
}

module.exports = allowHeader
module.exports.default = allowHeader
module.exports.FastifyAllowPlugin = allowHeader
module.exports.MethodNotAllowedError = MethodNotAllowedError
export = allowHeader
