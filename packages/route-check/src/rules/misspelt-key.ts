import type { SchemaObject } from '@routewright/route-schema'
import type { Route } from '../route/route'
import type { Slot } from '../route/slots'
import { hasOnlyKeywords } from '../schema/keywords'
import { meantKeyword } from '../schema/misspelt'
import { at } from '../schema/paths'
import { isTypoOf } from '../suggest'
import { isLost, KEY_BY_NAME, keyProblem, KNOWN_KEYS, strayKeys, WHERE, type WrittenKey } from './known-keys'
import { schemaProblem, type RouteRule, type VariantRule } from './rule'

/** Words in their own right that are one letter from a known key. */
const NOT_TYPOS = new Set(['onEnd', 'onSent', 'allowHeaders'])

export const misspeltOption: RouteRule = (route) =>
  strayKeys(route).flatMap((written) => inDeclaration(written, route).map((message) => keyProblem(written, message)))

function inDeclaration (written: WrittenKey, route: Route): string[] {
  const { holder, name, value } = written
  if (holder === 'options' && name === 'version') return retiredVersion(value, route)
  if (NOT_TYPOS.has(name) || KEY_BY_NAME.has(name)) return []

  const key = KNOWN_KEYS.find((key) =>
    // An app may put anything in `config`, so there a name has to be near one that belongs there.
    (holder !== 'config' || key.home === 'config') &&
    (key.otherNames?.includes(name) === true || isTypoOf(name, key.name)) &&
    isLost(written, key, route))
  if (key === undefined) return []
  const where = key.home === holder ? '' : `, ${WHERE[key.home]}`
  return [`Nothing reads "${name}" ${WHERE[holder]}, so ${key.harm}. Did you mean "${key.name}"${where}?`]
}

function retiredVersion (value: unknown, { options }: Route): string[] {
  if (typeof value !== 'string' || !/^\d+\.\d+\.\d+$/.test(value) || options.constraints?.version !== undefined) return []
  return [`Fastify no longer reads "version" ${WHERE.options}, so the route answers whatever version is asked for. Write constraints: { version: '${value}' }.`]
}

export const misspeltKeyword: VariantRule = (variant, slot) => {
  if (!slot.isJsonSchema) return []
  const suspects = [...variant.parts, ...variant.conditional].filter((schema) => !hasOnlyKeywords(schema))
  return suspects.flatMap((schema) => Object.keys(schema).flatMap((name) => {
    const meant = meantKeyword(name, schema)
    if (meant === undefined) return []
    return schemaProblem(slot, variant, (subject, path) =>
      `${subject} has "${name}"${at(path)}, which is no keyword, so ${harmOf(meant, schema, slot)}. Did you mean "${meant}"?`, name)
  }))
}

function harmOf (keyword: string, schema: SchemaObject, { part }: Slot): string {
  if (part !== 'response') return 'it checks nothing'
  if (keyword === 'properties' && schema.type !== undefined) return 'none of those fields is sent'
  return ['properties', 'items', '$ref'].includes(keyword) ? 'every field there is sent' : 'it has no effect'
}
