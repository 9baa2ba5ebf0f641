// A run is a list of facts about routes. The test processes write them, and a report is made from them alone, so
// workers and shards merge in the same way. No fact may hold a value from a payload.

import type { Shape } from '../payload/shape'

export interface RouteId {
  method: string
  url: string
  /** `file:line`, if it is known. */
  location: string | null
  /** Tells apart the routes that share a method and a URL, as in `version 2.0.0`. */
  constraints?: string
}

/** A status as a route declares it: `200`, or a range such as `'4xx'` or `'default'`. */
export type StatusKey = number | string

export type Fact =
  /** The route declares this status, and it counts towards the coverage. */
  | { kind: 'declared', status: StatusKey }
  /** A response was sent that this declared status, or no declaration at all, applies to. */
  | { kind: 'sent', status: StatusKey }
  | { kind: 'undeclared', status: number, fastifyError: boolean }
  | { kind: 'violation', status: number, path: string, message: string }
  /** `emptied` says that the field's object was sent as `{}`, which is rarely meant. */
  | { kind: 'dropped', status: number, path: string, emptied: boolean }
  | { kind: 'unchecked', status: number, message: string }
  /** The JSON bodies of a route that has no schema. `isError` marks those of Fastify's default error handler. */
  | { kind: 'body', status: number, isError: boolean, shape: Shape }

/** `count` is the number of responses, for the kinds that are counted. For the others it means nothing. */
export type CountedFact = Fact & { count: number }

export interface RouteFacts {
  route: RouteId
  facts: CountedFact[]
}

/** How far a process got. If no route is seen, these tell why. */
export type Milestone = 'process' | 'oldFastify' | 'app' | 'failure'

export function isCounted ({ kind }: Fact): boolean {
  return kind === 'violation' || kind === 'undeclared'
}

export function statusKeyOf (key: string): StatusKey {
  return /^\d+$/.test(key) ? Number(key) : key
}
