import { walkSchema, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import type { FastifyInstance } from 'fastify'
import { cached } from '../cached'
import { warn } from '../warn'
import { bundleOf, isFromDocument, unfoldFieldMap } from './bundles'
import type { AjvSource } from './source'

/** fast-json-stringify's own format, which says how to write a string and not what it holds. */
const SERIALIZER_FORMAT = 'unsafe'

/** Gives a function that warns once of each format and keyword that no validator will check. Cheap enough for start-up, unlike compiling. */
export function uncheckedWarnings (source: AjvSource): (declared: JsonSchema, scope: FastifyInstance, route: string) => void {
  const visited = new WeakSet<object>()
  const readFormat = cached((format: string, scope: FastifyInstance, route: string) => {
    if (format === SERIALIZER_FORMAT || source.knowsFormat(format)) return
    warn(scope, 'UNKNOWN_FORMAT', { format, route }, `does not check the unknown format ${JSON.stringify(format)}. Add it with the ajv option.`)
  })
  const readKeyword = cached((keyword: string, scope: FastifyInstance, route: string) => {
    if (source.knowsKeyword(keyword)) return
    const cure = 'Define it with the ajv option, or list its name in ajv.keywords if it only describes.'
    warn(scope, 'UNCHECKED_KEYWORD', { keyword, route }, `does not check the unknown keyword ${JSON.stringify(keyword)}. ${cure}`)
  })

  return (declared, scope, route) => {
    if (typeof declared === 'boolean' || visited.has(declared)) return
    let hasReferences = false
    const visit = (subschema: SchemaObject): void => {
      hasReferences ||= subschema.$ref !== undefined
      if (typeof subschema.format === 'string') readFormat(subschema.format, scope, route)
      for (const keyword in subschema) readKeyword(keyword, scope, route)
    }
    walkSchema(unfoldFieldMap(declared), visit, isFromDocument(declared) ? visited : undefined)
    // What a reference means depends on the scope, so such a schema is read again wherever it is used.
    if (hasReferences && !isFromDocument(declared)) walkSchema({ definitions: bundleOf(declared, scope).definitions }, visit)
    else visited.add(declared)
  }
}
