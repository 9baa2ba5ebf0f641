// Fastify cannot say whether a RegExp or a catch-all parser would take
// a type, so this looks at a scope's table of parsers. Where the table is not as expected, parseBodies warns at
// start-up, and only an app's parsers by name and those added later are sure to win.

import type { FastifyInstance } from 'fastify'
import { privateField } from './private-state'

export interface ParserTable {
  /** Tried in order, after the parsers by name and before the catch-all. */
  patterns: RegExp[]
  /** The parser that was added as `'*'`. */
  catchAll: unknown
}

export function parserTableOf (scope: FastifyInstance): ParserTable | undefined {
  const { parserRegExpList, customParsers } = Object(privateField(scope, 'fastify.contentTypeParser')) as Record<string, unknown>
  if (!Array.isArray(parserRegExpList) || !(customParsers instanceof Map)) return undefined
  return { patterns: parserRegExpList as RegExp[], catchAll: customParsers.get('') }
}

/** Moves a RegExp parser behind all others. Fastify tries the newest first. */
export function tryLast (scope: FastifyInstance, pattern: RegExp): void {
  const patterns = parserTableOf(scope)?.patterns ?? []
  if (patterns.includes(pattern)) patterns.push(...patterns.splice(patterns.indexOf(pattern), 1))
}
