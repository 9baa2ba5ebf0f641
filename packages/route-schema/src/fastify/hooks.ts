import type { FastifyInstance } from 'fastify'
import { privateField } from './private-state'

/** Whether a scope has, or inherits, a hook for this stage. Fastify does not list them. If it is not known, it is taken to. */
export function hasHook (scope: FastifyInstance, stage: string): boolean {
  return (privateField(scope, 'fastify.hooks') as Record<string, unknown[] | undefined> | undefined)?.[stage]?.length !== 0
}
