// A Zod 4 schema or check is made from its definition alone. So a new one shows what code Zod itself would give it.

import type { ZodCheck } from './zod-types'

type Method = ((payload: never, context: never) => unknown) & { __originalRun?: unknown }

/** A schema or a check. */
interface ZodNode {
  _zod: { constr?: new (def: object) => unknown, traits?: Set<string>, def: object, run?: Method, parse?: Method }
}

/** These wrap their `parse` until its first call has shown that they are not recursive. */
const CONTAINER = /^(?:object|array|tuple|record|map|set)$/

/** Every other class of Zod and Zod Mini is built on the one of its name in Zod's core. An app's class is not. */
const WITHOUT_CORE_CLASS = /^Zod(?:Mini)?(?:InstanceOf|NumberFormat|BigIntFormat)$/

/** By class, the code that Zod has been seen to give its instances. */
const ownCode = new WeakMap<object, Set<string>>()

export function copyOf<Node extends ZodNode> ({ _zod: { constr, def } }: Node, changes: object = {}): Node {
  // `onattach` would enter the copy in Zod's registry, under the id of the original.
  const checks = (def as { checks?: ZodCheck[] }).checks?.map(({ _zod }) => ({ _zod: Object.create(_zod, { onattach: { value: [] } }) as object }))
  // A default is a getter, which must stay one.
  const descriptors = { ...Object.getOwnPropertyDescriptors(def), ...Object.getOwnPropertyDescriptors({ ...changes, checks }) }
  const Class = constr as new (def: object) => Node
  return new Class(Object.defineProperties({}, descriptors))
}

/** Whether a node is of one of Zod's classes, and the app has replaced none of the functions that run it. */
export function hasOwnCode (node: ZodNode): boolean {
  const { constr, traits, def } = node._zod
  if (constr === undefined) return false
  const known = ownCode.get(constr) ?? new Set()
  if (known.has(codeOf(node))) return true

  const isZods = (name: string): boolean => WITHOUT_CORE_CLASS.test(name) || (/^[$_]?Zod/.test(name) && traits?.has(name.replace(/^_?Zod(?:Mini)?/, '$Zod')) === true)
  if (![...traits ?? []].every(isZods)) return false
  ownCode.set(constr, known)
  const copy = copyOf(node)
  known.add(codeOf(copy))
  if ('type' in def && CONTAINER.test(String(def.type))) copy._zod.parse?.({ value: undefined, issues: [] } as never, {} as never)
  return known.add(codeOf(copy)).has(codeOf(node))
}

/** `z.compile()` wraps `run`, and leaves encoding to the original. `z.instanceof()` sets its own `check`, as an app's function. */
function codeOf ({ _zod }: ZodNode): string {
  const { run, parse, check, def } = _zod as ZodNode['_zod'] & Partial<ZodCheck['_zod']>
  return [run?.__originalRun ?? run, parse, def.check === 'custom' ? undefined : check].map(String).join('\n')
}
