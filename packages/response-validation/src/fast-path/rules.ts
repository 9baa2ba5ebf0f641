import type { SchemaObject } from '@routewright/route-schema'
import type { SchemaNode } from '@routewright/route-schema/internal'
import type { Exemptions } from './exemptions'

/** Keywords that only lead to other schemas. The model has followed them already. */
const UNFOLDED = new Set(['$ref', 'allOf', 'anyOf', 'oneOf'])

/** Unions inside `allOf` multiply. A value that needs a combination past this many is checked in full. */
const MOST_COMBINATIONS = 5000

/** What the code for a value depends on, beyond its schema. */
export interface Context {
  /** Whether the value is inside a branch of a `oneOf`, where a field that a default adds could make a second branch fit. */
  isExclusive?: boolean
  exemptions?: Exemptions
}

/** What one value in a payload must meet. */
export interface Rules extends Context {
  node: SchemaNode
  /** The node's parts, with only the keywords that constrain the value itself. Parts without any are left out. */
  parts: SchemaObject[]
  /** The parts' keywords, except for `type` and `nullable`. */
  keywords: string[]
}

/**
 * Gives the same rules for the same node, so that the code for a recursive schema comes to an end. `undefined` means that
 * the fast path passes no value there. `isChecked` says whether Ajv checks a keyword, as opposed to ignoring it.
 */
export function ruleReader (isChecked: (keyword: string) => boolean): (node: SchemaNode, context: Context) => Rules | undefined {
  const [exclusive, ordinary] = [new Map<SchemaNode, Rules | undefined>(), new Map<SchemaNode, Rules | undefined>()]
  const constrains = (keyword: string): boolean => keyword !== '$comment' && isChecked(keyword)
  /** What the serializer makes of such a schema depends on its version. */
  const hasRulesBesideRef = (part: SchemaObject): boolean => part.$ref !== undefined && Object.keys(part).some((keyword) => keyword !== '$ref' && constrains(keyword))

  function read (node: SchemaNode, { isExclusive, exemptions }: Context): Rules | undefined {
    if (node.isNever || node.hasUnresolvedRef || node.parts.some(hasRulesBesideRef)) return undefined
    const applies = (keyword: string): boolean => constrains(keyword) && !UNFOLDED.has(keyword) && exemptions?.keywords.has(keyword) !== true
    const parts = node.parts
      .map((part) => Object.entries(part).filter(([keyword]) => applies(keyword)))
      .filter((entries) => entries.length > 0)
      .map((entries) => Object.fromEntries(entries))
    const keywords = parts.flatMap(Object.keys).filter((keyword) => keyword !== 'type' && keyword !== 'nullable')
    return { node, parts, keywords, isExclusive, exemptions }
  }

  return (node, context) => {
    // Exemptions hold for one path, so they are not shared with the other paths that have this node.
    if (context.exemptions !== undefined) return read(node, context)
    const known = context.isExclusive === true ? exclusive : ordinary
    if (!known.has(node) && known.size < MOST_COMBINATIONS) known.set(node, read(node, context))
    return known.get(node)
  }
}
