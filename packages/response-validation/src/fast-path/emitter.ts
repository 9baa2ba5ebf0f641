// What the emitters of the fast path share. In the code that they write, `input` is a function's value and `p` is that
// value's entry in the proof. Each thing that the code relies on the serializer for has a slot in `p`.

import type { Program, SchemaObject } from '@routewright/route-schema'
import type { Layout, SchemaNode } from '@routewright/route-schema/internal'
import type { Context } from './rules'

/** Ajv's test of a subschema that has no `$ref`, such as `{ format: 'email' }`. */
export interface LeafTest {
  validate: (value: unknown) => boolean
  /** A string that does not match this is valid, and need not go through `validate`. */
  uncommon?: RegExp
}

export interface Emitter {
  readonly program: Program
  readonly compileLeaf: (schema: SchemaObject) => LeafTest
  /** Code for whether the variable `v` meets the node. `layout` hands out the slots of the function that the code is in. */
  test: (node: SchemaNode, v: string, layout: Layout, context?: Context) => string
}

/**
 * Code that is always true. When it is first reached, it puts a new slot on trial.
 *
 *     (p[3] === 1 || (proof.see(p, 3, 1), true))
 */
export function emitSlot (layout: Layout): string {
  const slot = layout.size++
  return `(p[${slot}] === 1 || (proof.see(p, ${slot}, 1), true))`
}

/**
 * Code for the proof's entry for a nested value, which is `undefined` if the proof is full.
 *
 *     p[2] || proof.enter(p, 2, layout)
 */
export function emitEntry (program: Program, outer: Layout, inner: Layout): string {
  const slot = outer.size++
  return `p[${slot}] || proof.enter(p, ${slot}, ${program.ref(inner)})`
}
