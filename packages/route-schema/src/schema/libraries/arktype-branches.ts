// ArkType does not say which branch of a union it took, so each branch is asked whether it allows the value. That runs the
// branch's narrows, which may change their object. So they get a copy, and they are asked before ArkType has changed the original.

import { isContainer } from '../json-schema'
import type { ArkNode } from './arktype-types'

/** The branches that the values of one payload take. */
export class BranchChoices {
  readonly #hasNarrows: boolean
  readonly #known = new Map<unknown, Map<ArkNode, ArkNode[]>>()

  /** `hasNarrows` says that the type has a narrow which gets an object. */
  constructor (hasNarrows: boolean) {
    this.#hasNarrows = hasNarrows
  }

  /** Those of a union's `branches` that allowed the value when this was first asked. */
  of (union: ArkNode, branches: ArkNode[], value: unknown): ArkNode[] {
    if (!this.#hasNarrows || !isContainer(value)) return branches.filter((branch) => branch.allows(value))
    const byUnion = this.#known.get(value) ?? new Map<ArkNode, ArkNode[]>()
    if (!byUnion.has(union)) this.#known.set(value, byUnion.set(union, chooseOnCopies(branches, value)))
    return byUnion.get(union) as ArkNode[]
  }
}

function chooseOnCopies (branches: ArkNode[], value: object): ArkNode[] {
  try {
    const chosen = branches.filter((branch) => branch.allows(deepCopy(value, true)))
    if (chosen.length > 0) return chosen
  } catch {
    // A copy has no private fields.
  }
  // A narrow may also know its object by identity.
  return branches.filter((branch) => branch.allows(value))
}

/** Copies arrays, Dates and plain objects, and with `copiesInstances` those of the app's classes too. */
export function deepCopy (value: unknown, copiesInstances: boolean, copies = new Map<object, object>()): unknown {
  if (!isContainer(value)) return value
  if (value instanceof Date) return Object.setPrototypeOf(new Date(value), Reflect.getPrototypeOf(value))
  const prototype = Reflect.getPrototypeOf(value)
  const isPlain = prototype === null || Reflect.getPrototypeOf(prototype) === null
  const isInstance = Object.prototype.toString.call(value) === '[object Object]'
  if (!Array.isArray(value) && !isPlain && !(copiesInstances && isInstance)) return value
  if (copies.has(value)) return copies.get(value)
  const copy = Array.isArray(value) ? [] : Object.create(prototype) as object
  copies.set(value, copy)
  for (const key of Reflect.ownKeys(value)) {
    const field = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
    Object.defineProperty(copy, key, 'value' in field ? { ...field, value: deepCopy(field.value, copiesInstances, copies) } : field)
  }
  return copy
}
