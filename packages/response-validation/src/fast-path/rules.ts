import type { SchemaObject } from '@routewright/route-schema'
import type { SchemaNode } from '@routewright/route-schema/internal'

/** Keywords that only lead to other schemas. The model has followed them already. */
const UNFOLDED = new Set(['$ref', 'allOf', 'anyOf', 'oneOf'])

/** Unions inside `allOf` multiply. A value that needs a combination past this many is checked in full. */
const MOST_COMBINATIONS = 5000

/** What the value at one place in a payload must meet. */
export interface Rules {
  node: SchemaNode
  /** The node's parts, with only the keywords that constrain the value itself. Parts without any are left out. */
  parts: SchemaObject[]
  /** The parts' keywords, except for `type` and `nullable`. */
  keywords: string[]
  /** Whether the value is inside a branch of a `oneOf`, where a field that a default adds could make a second branch fit. */
  isExclusive: boolean
}

/** Gives the same rules for the same node, so that the code for a recursive schema comes to an end. */
export class RuleReader {
  readonly #isChecked: (keyword: string) => boolean
  readonly #known = { exclusive: new Map<SchemaNode, Rules>(), ordinary: new Map<SchemaNode, Rules>() }

  /** `isChecked` says whether Ajv checks a keyword, as opposed to ignoring it. */
  constructor (isChecked: (keyword: string) => boolean) {
    this.#isChecked = isChecked
  }

  /** `undefined` means that the fast path passes no value here. */
  read (node: SchemaNode, isExclusive: boolean): Rules | undefined {
    const known = isExclusive ? this.#known.exclusive : this.#known.ordinary
    if (known.has(node) || known.size === MOST_COMBINATIONS) return known.get(node)
    if (node.isNever || node.hasUnresolvedRef || node.parts.some((part) => this.#hasRulesBesideRef(part))) return undefined

    const parts = node.parts
      .map((part) => Object.entries(part).filter(([keyword]) => this.#constrains(keyword) && !UNFOLDED.has(keyword)))
      .filter((entries) => entries.length > 0)
      .map((entries) => Object.fromEntries(entries))
    const keywords = parts.flatMap(Object.keys).filter((keyword) => keyword !== 'type' && keyword !== 'nullable')
    const rules = { node, parts, keywords, isExclusive }
    known.set(node, rules)
    return rules
  }

  /** What the serializer makes of such a schema depends on its version. */
  #hasRulesBesideRef (part: SchemaObject): boolean {
    return part.$ref !== undefined && Object.keys(part).some((keyword) => keyword !== '$ref' && this.#constrains(keyword))
  }

  #constrains (keyword: string): boolean {
    return keyword !== '$comment' && (keyword === 'type' || keyword === 'nullable' || this.#isChecked(keyword))
  }
}
