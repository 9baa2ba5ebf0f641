import { gateReplies } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import fp from 'fastify-plugin'
import { coverRoutes } from './routes/app-routes'
import { Registration } from './routes/registration'
import type { Options, ResponseValidationError, ValidationSettings, Violation } from './types'
import { NAME } from './warn'

async function fastifyResponseValidation (fastify: FastifyInstance, options: Options): Promise<void> {
  coverRoutes(fastify, new Registration(fastify, options))
  // A violation makes an answer wait for the error handlers, where plain Fastify would have sent it at once.
  gateReplies(fastify)
}

fp(fastifyResponseValidation, { fastify: '5.x || 6.x', name: NAME })

declare namespace fastifyResponseValidation {
  export type { Options, ResponseValidationError, ValidationSettings, Violation }
  export { fastifyResponseValidation as default, fastifyResponseValidation }
}

module.exports = fastifyResponseValidation
module.exports.default = fastifyResponseValidation
module.exports.fastifyResponseValidation = fastifyResponseValidation
export = fastifyResponseValidation
