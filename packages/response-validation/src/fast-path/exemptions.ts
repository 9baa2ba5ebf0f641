import { keysOfPointer } from '../pointer'

/** Rules that generated code is to pass over, as a tree that follows the payload. */
export interface Exemptions {
  /** The keywords that the primitive at this path may break. */
  keywords: Set<string>
  /** By field name, and by `*` for the items of a list. */
  below: Map<string, Exemptions>
}

/** Each `path` is a JSON pointer with `*` in place of its indexes. */
export function exemptionsFor (rules: Array<{ path: string, keyword: string }>): Exemptions {
  const root: Exemptions = { keywords: new Set(), below: new Map() }
  for (const { path, keyword } of rules) {
    let node = root
    for (const key of keysOfPointer(path)) {
      if (!node.below.has(key)) node.below.set(key, { keywords: new Set(), below: new Map() })
      node = node.below.get(key) as Exemptions
    }
    node.keywords.add(keyword)
  }
  return root
}
