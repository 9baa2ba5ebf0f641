import { fieldsOf, type Layout } from '@routewright/route-schema/internal'
import { emitSlot, type Emitter } from './emitter'
import type { Rules } from './rules'
import { isPrimitive } from './runtime'

/** The body of an object's function. */
export function emitObject (emitter: Emitter, rules: Rules, layout: Layout): string[] {
  const names = [...rules.node.fields.keys()]
  const { required } = rules.node
  if (required.some((name) => !names.includes(name))) return ['return false']
  return [
    "if (typeof input !== 'object' || input === null || Array.isArray(input) || input.toJSON !== undefined) return false",
    `if (input.constructor !== Object && isHollow(input, input, ${emitter.program.ref(names)})) return false`,
    ...names.flatMap((name, i) => emitField(emitter, rules, { name, v: `v${i}`, isRequired: required.includes(name) }, layout)),
    ...emitUndeclared(emitter, rules, names, layout),
    'return true'
  ]
}

/**     for (let i = 0; i < input.length; i++) { const item = input[i]; if (!...) return false } */
export function emitArray (emitter: Emitter, { node, exemptions }: Rules, layout: Layout): string[] {
  const isTuple = node.keyword('items').some(Array.isArray)
  if (isTuple) return ['return false']
  const fewest = Math.max(0, ...node.keyword('minItems').map(Number))
  const most = Math.min(...node.keyword('maxItems').map(Number))
  return [
    `if (!Array.isArray(input) || !(input.length >= ${fewest} && input.length <= ${most})) return false`,
    'if (input.length >= largeArraySize) return false',
    `for (let i = 0; i < input.length; i++) { const item = input[i]; if (!(${emitter.test(node.item(), 'item', layout, { exemptions: exemptions?.below.get('*') })})) return false }`,
    'return true'
  ]
}

/**
 *     let v0 = input["id"]
 *     if (v0 === undefined) v0 = 1    // its default
 *     if (v0 === undefined || !Number.isInteger(v0)) return false
 */
function emitField (emitter: Emitter, { node, isExclusive, exemptions }: Rules, { name, v, isRequired }: { name: string, v: string, isRequired: boolean }, layout: Layout): string[] {
  const field = node.field(name)
  const defaults = field.keyword('default')
  const fallback = isExclusive === true ? undefined : emitDefault(defaults)
  const guard = isRequired || defaults.length > 0 ? `${v} === undefined ||` : `${v} !== undefined &&`
  return [
    `let ${v} = input[${JSON.stringify(name)}]`,
    fallback === undefined ? '' : `if (${v} === undefined && ${emitSlot(layout)}) ${v} = ${fallback}`,
    `if (${guard} !(${emitter.test(field, v, layout, { exemptions: exemptions?.below.get(name) })})) return false`
  ]
}

/** Code for a field's only default. The serializer does not filter a default, so it must have nothing in it to filter. */
function emitDefault (defaults: unknown[]): string | undefined {
  const [json, other] = new Set(defaults.map((value) => JSON.stringify(value)))
  return other === undefined && (json === '[]' || isPrimitive(defaults[0])) ? json : undefined
}

/**
 * Inside a union the serializer's validator sees the payload itself, and so also counts the keys that are inherited or
 * that hold `undefined`.
 *
 *     for (const key in input) { const value = input[key]; if (!declared.has(key) && !...) return false }
 */
function emitUndeclared (emitter: Emitter, { node }: Rules, names: string[], layout: Layout): string[] {
  const { program } = emitter
  const schemas = node.keyword('additionalProperties')
  if (schemas.length === 0) return []
  // To each part of an `allOf`, the fields that only another part declares are undeclared.
  const restricting = node.parts.filter(({ additionalProperties = true }) => additionalProperties !== true)
  const declared = program.ref(new Set(names.filter((name) => restricting.every((part) => Object.hasOwn(fieldsOf(part), name)))))
  if (schemas.includes(false)) return [`if (isUnfiltered && !hasOnly(input, ${declared})) return false`]
  return [
    'for (const key in input) {',
    `if (${declared}.has(key)) continue`,
    'const value = input[key]',
    restricting.length === 0 ? '' : 'if (value === undefined && isUnfiltered) return false',
    `if (value !== undefined && !(${emitSlot(layout)} && ${emitter.test(node.at(...schemas), 'value', layout)})) return false`,
    '}'
  ]
}
