import { keysOfPointer } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import { withoutIndexes } from '../check/kinds'

/** Rules that generated code is to pass over, as a tree that follows the payload. */
export interface Exemptions {
  /** The keywords that the primitive at this path may break. */
  keywords: Set<string>
  /** By field name, and by `*` for the items of a list. */
  below: Map<string, Exemptions>
}

export function exemptionsFor (errors: ErrorObject[]): Exemptions {
  const root: Exemptions = { keywords: new Set(), below: new Map() }
  for (const { instancePath, keyword } of errors) {
    let node = root
    for (const key of keysOfPointer(withoutIndexes(instancePath))) {
      if (!node.below.has(key)) node.below.set(key, { keywords: new Set(), below: new Map() })
      node = node.below.get(key) as Exemptions
    }
    node.keywords.add(keyword)
  }
  return root
}
