import { isRecord } from '@routewright/route-schema'
import { BYTES_PER_VALUE, COSTLY_VALUE, MAX_DEPTH, ValueCount } from '../../bodies/limits'
import { ObjectBuilder } from '../../bodies/plain-data'
import { Spelled } from '../../bodies/settle'
import type { BodyContext } from '../define'
import { isMergeKey, keyText } from './keys'
import { unwrap, Wrapped } from './library'
import { MERGE } from './scalars'

/** How many times its own length a YAML body may grow by aliases. */
const MAX_GROWTH = 100

type Mapping = Record<string, unknown>

/**
 * Copies a loaded document into plain data, with its merges made and a copy of its own for each alias. A loader shares
 * an aliased node, so a short text can stand for a huge document, and this stops as soon as the copy grows too large.
 */
export function expand (document: unknown, text: string, bodyLength: number, context: BodyContext): unknown {
  const count = new ValueCount(bodyLength, BYTES_PER_VALUE)
  const hasAliases = text.includes('&') && text.includes('*')
  const sizeLimit = hasAliases ? Math.min(MAX_GROWTH * text.length, Math.max(context.bodyLimit, text.length)) : Infinity
  let size = 0

  /** Size is the length of a text or of binary data, and one for anything else. */
  function grow (length: number): void {
    size += length || 1
    if (size > sizeLimit) throw new RangeError(`its aliases expand it past ${sizeLimit < MAX_GROWTH * text.length ? 'the body limit' : `${MAX_GROWTH} times its length`}`)
  }

  function checkDepth (depth: number): void {
    if (depth === MAX_DEPTH) throw new RangeError(`it is nested deeper than ${MAX_DEPTH} levels${hasAliases ? ', or an alias refers to itself' : ''}`)
  }

  function copy (loaded: unknown, depth: number): unknown {
    const node = unwrap(loaded)
    grow(typeof node === 'string' || node instanceof Uint8Array ? node.length : node instanceof Spelled ? node.text.length : 1)
    count.add(node instanceof Uint8Array ? COSTLY_VALUE : 1)
    if (node instanceof Uint8Array) return Buffer.from(node)
    if (Array.isArray(node)) {
      checkDepth(depth)
      return node.map((item) => copy(item, depth + 1))
    }
    if (!isMapping(node)) return node === MERGE ? '<<' : node

    checkDepth(depth)
    const builder = new ObjectBuilder(context, count)
    forEachEntry(node, 0, (value, stored) => {
      const key = keyText(stored)
      grow(key.length)
      builder.add(key, copy(value, depth + 1))
    })
    return builder.object
  }

  /** A map's own entries win over merged ones, and those of an earlier merge over those of a later one. */
  function forEachEntry (mapping: Mapping, depth: number, visit: (value: unknown, key: string) => void): void {
    const keys = Object.keys(mapping)
    if (!keys.some(isMergeKey)) return keys.forEach((key) => visit(mapping[key], key))
    checkDepth(depth)
    const entries = new Map<string, unknown>()
    for (const key of keys) {
      if (isMergeKey(key)) merge(entries, unwrap(mapping[key]), depth)
      else entries.set(key, mapping[key])
    }
    entries.forEach(visit)
  }

  function merge (entries: Map<string, unknown>, sources: unknown, depth: number): void {
    for (const source of Array.isArray(sources) ? sources : [sources]) {
      if (!isMapping(source)) throw new TypeError('the merge key << takes only a map or a list of maps')
      // Merging takes time even where it adds nothing, so it counts towards the size.
      grow(1)
      forEachEntry(source, depth + 1, (value, key) => {
        grow(1)
        if (!entries.has(key)) entries.set(key, value)
      })
    }
  }

  return copy(document, 0)
}

function isMapping (node: unknown): node is Mapping {
  return isRecord(node) && !(node instanceof Spelled || node instanceof Wrapped || node instanceof Uint8Array)
}
