import type { SchemaObject } from '@routewright/route-schema'
import type { FastifyInstance } from 'fastify'
import type { Route } from '../route/route'
import type { Slot } from '../route/slots'
import { declaredBy, looseFields } from '../schema/keywords'
import type { ParamsSchema } from '../schema/params'
import { join } from '../schema/paths'
import type { Variant } from '../schema/variants'

export type Severity = 'error' | 'warn'

export type RuleLevel = Severity | 'off'

export interface Problem {
  /** What will go wrong, then how to fix it. */
  message: string
  /** Where in the declaration it is, such as `response 200 author.name`. Baseline files hold this, so its form must not change. */
  place: string
  /** Problems of one rule whose causes have identical items are one fault, which a report tells once for all their routes. */
  cause?: unknown[]
  /** Keeps the finding a warning when the rule's level is `error`. */
  onlyWarn?: boolean
  /** Gives one finding for the app, however many routes have a problem at this place. */
  isOfApp?: boolean
  /** The route that a baseline lists it under, where the one that is reported depends on the order of declaration. */
  baselineRoute?: Route
}

/** Looks at a whole declaration. `routes` are all of the app's, ignored ones included. */
export type RouteRule = (route: Route, routes: readonly Route[]) => Problem[]
/** Looks at a params schema, if the route has one that can be read. */
export type ParamsRule = (schema: ParamsSchema, route: Route) => Problem[]
/** Looks at each schema of a route. */
export type SlotRule = (slot: Slot, route: Route) => Problem[]
/** Looks at each place inside each schema. Plain schemas are skipped: see `isPlain`. */
export type VariantRule = (variant: Variant, slot: Slot, route: Route) => Problem[]
/** Looks once at the scopes, given with parents first, and at all of their routes. */
export type AppRule = (scopes: readonly FastifyInstance[], routes: readonly Route[]) => Array<Problem & { scope: FastifyInstance }>

export interface Rule {
  level: RuleLevel
  route?: RouteRule
  params?: ParamsRule
  slot?: SlotRule
  variant?: VariantRule
  app?: AppRule
}

/** Runs one rule on one route. */
export function problemsOf (rule: Rule, route: Route, routes: readonly Route[]): Problem[] {
  const problems = rule.route?.(route, routes) ?? []
  if (rule.params && !route.hasPlainParams && route.paramsSchema) problems.push(...rule.params(route.paramsSchema, route))
  if (!rule.slot && !rule.variant) return problems
  for (const slot of route.slots) {
    if (rule.slot) problems.push(...rule.slot(slot, route))
    if (rule.variant) for (const variant of slot.variants) problems.push(...rule.variant(variant, slot, route))
  }
  return problems
}

/** The `tags` of `author.tags[]`. */
const LAST_NAME = /[^.[\]]*(?=(?:\[\d*\])*$)/

type Describe = (subject: string, path: string) => string

/** A problem at a path of one of a route's schemas, or in a `field` there. */
export function schemaProblem (slot: Slot, { path, parts }: Pick<Variant, 'path' | 'parts'>, describe: Describe, field?: string): Problem {
  return {
    message: describe(slot.subject, path),
    get place () {
      const stablePath = (parts[0] && slot.stablePathOf(parts[0])) ?? path
      return `${slot.key} ${field === undefined ? stablePath : join(stablePath, field)}`.trimEnd()
    },
    cause: [describe('', ''), slot.part === 'response', identify(slot, path, parts)]
  }
}

/**
 * A shared schema reaches the rules as a copy for each route, and at any path, so it cannot be compared by identity. It is
 * known by the names of its fields. One without fields is known by its keywords if a `$ref` leads to it, else by its name.
 */
function identify ({ root, schema }: Slot, path: string, parts: readonly SchemaObject[]): unknown {
  const fields = parts.flatMap((part) => [...declaredBy(part), ...looseFields(part)])
  if (fields.length > 0) return fields.join()
  const target = parts.find((part) => Object.values(root?.bundle.definitions ?? {}).includes(part))
  return target === undefined ? LAST_NAME.exec(path)?.[0] || schema : JSON.stringify(target)
}

/** A problem with a param in the params schema, or with all of that schema. */
export function paramProblem ({ isFromZodCore }: ParamsSchema, name: string | undefined, message: string): Problem {
  return { message, place: name === undefined ? 'params' : `params ${name}`, cause: [message], onlyWarn: isFromZodCore }
}
