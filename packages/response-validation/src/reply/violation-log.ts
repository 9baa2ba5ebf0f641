// One bad column makes every response of a route violate its schema, and a log line for each would bury all else. So the
// first few violations of a kind are logged, and later ones are counted.

import type { ErrorObject } from 'ajv'
import type { FastifyBaseLogger, FastifyReply } from 'fastify'
import { describe, MOST_ERRORS } from '../check/findings'
import { kindOf, withoutIndexes } from '../check/kinds'
import type { Settings } from '../settings'
import type { Violation } from '../types'

const LOGGED_OF_ONE_KIND = 10
const SUMMARY_INTERVAL_MS = 60_000

/** Paths hold the keys of maps, so there can be any number of kinds. The table has two halves of this size. */
const KINDS_IN_ONE_HALF = 500

type Facts = Omit<Violation, 'request'>
type Level = 'error' | 'warn'

/** The violations of one route and status that have been counted since the last summary. */
interface Repeats extends Pick<Facts, 'route' | 'method' | 'statusCode'> {
  log: FastifyBaseLogger
  level: Level
  count: number
  kinds: Map<string, { path: string, keyword: string, message: string | undefined, count: number }>
}

/** Writes one app's violations to its log. */
export class ViolationLog {
  /** How many violations of each kind have been seen. When `#recent` is full it replaces `#older`, so idle kinds are forgotten. */
  #recent = new Map<string, number>()
  #older = new Map<string, number>()
  readonly #repeats = new Map<string, Repeats>()
  #timer: NodeJS.Timeout | undefined

  write (facts: Facts, reply: FastifyReply, { mode, summarizeRepeats }: Settings): void {
    const level = mode === 'enforce' ? 'error' : 'warn'
    const response = `${facts.method} ${facts.route} ${facts.statusCode}`
    const kinds = summarizeRepeats ? facts.errors.map(kindOf) : []
    if (summarizeRepeats && !this.#noteKinds(response, kinds)) this.#count(this.#repeatsOf(response, facts, reply, level), facts.errors, kinds)
    else reply.log[level]({ violation: facts }, `Invalid response: ${describe(facts)}`)
  }

  /** Logs one line for each route and status that has violations which were only counted. */
  summarize (): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    for (const { log, level, kinds, ...facts } of this.#repeats.values()) {
      const errors = [...kinds.values()]
      const faults = errors.map(({ path, message }) => `response${path} ${message}`).join(', ')
      const responses = facts.count === 1 ? 'response' : 'responses'
      log[level]({ repeats: { ...facts, errors } }, `${facts.count} more invalid ${responses} of ${facts.method} ${facts.route} (${facts.statusCode}): ${faults}`)
    }
    this.#repeats.clear()
  }

  /** Returns whether any of the kinds is still among its first few. */
  #noteKinds (response: string, kinds: string[]): boolean {
    let isNew = kinds.length === 0
    // Two branches of a union can give errors of one kind, which count once.
    for (const kind of new Set(kinds)) {
      const key = `${response} ${kind}`
      const count = (this.#recent.get(key) ?? this.#older.get(key) ?? 0) + 1
      if (this.#recent.size === KINDS_IN_ONE_HALF) [this.#older, this.#recent] = [this.#recent, new Map<string, number>()]
      this.#recent.set(key, count)
      isNew ||= count <= LOGGED_OF_ONE_KIND
    }
    return isNew
  }

  #repeatsOf (response: string, { route, method, statusCode }: Facts, { server, request }: FastifyReply, level: Level): Repeats {
    let repeats = this.#repeats.get(response)
    if (repeats === undefined) {
      // A summary belongs to no one request, but it keeps to the route's `logLevel`.
      const { logLevel } = request.routeOptions
      const log = logLevel ? server.log.child({}, { level: logLevel }) : server.log
      this.#repeats.set(response, repeats = { route, method, statusCode, log, level, count: 0, kinds: new Map() })
      this.#timer ??= setTimeout(() => { this.summarize() }, SUMMARY_INTERVAL_MS).unref()
    }
    return repeats
  }

  #count (repeats: Repeats, errors: ErrorObject[], kinds: string[]): void {
    repeats.count++
    for (const kind of new Set(kinds)) {
      const counted = repeats.kinds.get(kind)
      const { instancePath, keyword, message } = errors[kinds.indexOf(kind)] as ErrorObject
      if (counted !== undefined) counted.count++
      else if (repeats.kinds.size < MOST_ERRORS) repeats.kinds.set(kind, { path: withoutIndexes(instancePath), keyword, message, count: 1 })
    }
  }
}
