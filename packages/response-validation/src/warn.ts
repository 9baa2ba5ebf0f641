import { warnAtStartup } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'

export const NAME = '@routewright/response-validation'

export function warn (fastify: Pick<FastifyInstance, 'log'>, code: string, fields: object, message: string): void {
  warnAtStartup(fastify, `RW_RESPONSE_VALIDATION_${code}`, `${NAME} ${message}`, { plugin: NAME, ...fields })
}
