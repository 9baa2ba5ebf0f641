import { isRecord } from '@routewright/route-schema'
import { listOf, type Layout, type Union } from '@routewright/route-schema/internal'
import { emitEntry, emitSlot, type Emitter } from './emitter'
import { emitAjvCall, isPrimitiveSchema } from './primitives'
import type { Rules } from './rules'
import { branchFinder } from './union-branches'

/**
 * The body of the function for a node's first union. The serializer tests a branch before it drops any field, hence
 * `isUnfiltered`. Once several branches are being checked (`isRepeated`), a union inside them may need only one, or the
 * work would double with each level of a tree.
 *
 *     const left = findBranches(input)
 *     for (let i = 0; i < left.length; i++) switch (left[i]) { case 0: if (!(...)) return false; break }
 */
export function emitUnion (emitter: Emitter, { node, parts, isExclusive }: Rules, layout: Layout): string[] {
  const union = node.unions[0] as Union
  const schemas = listOf(union.holder[union.keyword])
  const hasRivals = isExclusive === true || (union.keyword === 'oneOf' && schemas.filter((schema) => !isRecord(schema) || schema.type !== 'null').length > 1)
  // A primitive can fit the type of several branches, as in a union of constants. If the union is its only rule, Ajv decides.
  const mayAskAjv = parts.length === 0 && node.unions.length === 1 && schemas.every((schema) => isRecord(schema) && isPrimitiveSchema(schema))
  return [
    `const left = ${emitter.program.ref(branchFinder(union))}(input)`,
    `if (left.length === 0) return ${mayAskAjv ? `isPrimitive(input) && ${emitAjvCall(emitter, { [union.keyword]: schemas }, 'input')}` : 'false'}`,
    'if (left.length > 1) { if (isRepeated) return false; isRepeated = true }',
    'isUnfiltered = true',
    'for (let i = 0; i < left.length; i++) {',
    // The serializer's output verifies only the branch that it picked, which is nearly always the first. The others get a separate entry.
    `if (i === 1 && (p = ${emitEntry(emitter.program, layout, layout)}) === undefined) return false`,
    'switch (left[i]) {',
    ...schemas.map((_, i) => `case ${i}: if (!(${emitSlot(layout)} && ${emitter.test(node.choose(union, i), 'input', layout, { isExclusive: hasRivals })})) return false; break`),
    '}}',
    'return true'
  ]
}
