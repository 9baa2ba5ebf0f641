import { Program } from '@routewright/route-schema'
import { Layouts, type Layout, type Proof, type SchemaNode } from '@routewright/route-schema/internal'
import { emitArray, emitObject } from './containers'
import { emitEntry, emitSlot, type Emitter } from './emitter'
import type { Exemptions } from './exemptions'
import { emitPrimitive, emitWrongType, LIST_KEYWORDS } from './primitives'
import { ruleReader, type Context, type Rules } from './rules'
import { RUNTIME } from './runtime'
import { emitUnion } from './unions'

/**
 * `true` means that the payload is sent valid, if the serializer follows the schema. Whatever has not been verified to
 * do so is put on trial in `proof`. `false` means only that the payload needs the full check. With `isUnfiltered`,
 * nothing will drop undeclared fields, so an object with `additionalProperties: false` must have none.
 */
export type InPlaceTest = (payload: unknown, root: Proof['root'], proof: Proof, largeArraySize: number, isUnfiltered: boolean) => boolean

const SHARED_PARAMETERS = 'proof, largeArraySize, isUnfiltered, isRepeated'

/** An object or array with any other keyword gets the full check. */
const CONTAINERS = {
  object: { keywords: ['properties', 'required', 'additionalProperties'], emit: emitObject },
  array: { keywords: ['items', 'minItems', 'maxItems'], emit: emitArray }
}

/**
 * Generates a test that makes no copy, and formats no `Date` only to parse it again. It follows plain objects and arrays,
 * whose JSON has the payload's own structure, down to primitives, which are sent as they are. The generated code handles
 * types, `enum`, `const` and the structure. Ajv stays the judge of every other keyword, through `compileLeaf`.
 */
export function generateTest (root: SchemaNode, exemptions: Exemptions | undefined, isChecked: (keyword: string) => boolean, compileLeaf: Emitter['compileLeaf']): InPlaceTest {
  const program = new Program(`input, p, ${SHARED_PARAMETERS}`)
  const emitter: Emitter = { program, compileLeaf, test }
  const layouts = new Layouts()
  const readRules = ruleReader(isChecked)

  function test (node: SchemaNode, v: string, layout: Layout, context: Context = {}): string {
    const rules = readRules(node, context)
    if (rules === undefined) return 'false'
    const code = emit(rules, v, layout)
    return context.exemptions?.keywords.has('type') === true ? `(${emitWrongType(node, v)} || ${code})` : code
  }

  /** Chooses the emitter for a node. */
  function emit (rules: Rules, v: string, layout: Layout): string {
    const { node } = rules
    if (node.unions.length > 0) return emitCall(emitUnion, rules, v, layout)
    const { types } = node
    if (types === undefined && rules.keywords.length === 0) return `isWritable(${v})`

    const hasOnly = (allowed: string[]): boolean => rules.keywords.every((keyword) => allowed.includes(keyword))
    const [type, otherType] = types?.filter((name) => name !== 'null') ?? (rules.keywords.includes('properties') ? ['object'] : [])
    if ((type !== 'object' && type !== 'array') || otherType !== undefined) {
      // Without a type, the serializer infers one from most keywords, and converts the value to it.
      return types !== undefined || hasOnly(LIST_KEYWORDS) ? emitPrimitive(emitter, rules, v, layout) : 'false'
    }
    if (!hasOnly(CONTAINERS[type].keywords)) return 'false'
    const call = emitCall(CONTAINERS[type].emit, rules, v, layout)
    return types?.includes('null') === true ? `(${v} === null ? ${emitSlot(layout)} : ${call})` : call
  }

  /** Each object, array and union has a function of its own: `part1(v, p[2] || proof.enter(p, 2, layout), proof, ...)`. */
  function emitCall (emitBody: typeof emitUnion, rules: Rules, v: string, outer: Layout): string {
    const layout = layouts.of(rules)
    const name = program.define(rules, () => ['if (p === undefined) return false', ...emitBody(emitter, rules, layout)])
    return `${name}(${v}, ${emitEntry(program, outer, layout)}, ${SHARED_PARAMETERS})`
  }

  return program.link(test(root, 'input', { size: 0 }, { exemptions }), RUNTIME)
}
