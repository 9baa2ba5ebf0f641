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
    const chosen = branches.filter((branch) => branch.allows(lazyCopy(value)))
    if (chosen.length > 0) return chosen
  } catch {
    // A copy has no private fields.
  }
  // A narrow may also know its object by identity.
  return branches.filter((branch) => branch.allows(value))
}

/** A copy whose nested objects are copied when they are read, since a row can lead to all the data of an app. */
export function lazyCopy (value: unknown, copies = new Map<object, object>()): unknown {
  if (!isContainer(value) || copies.has(value)) return copies.get(value as object) ?? value
  const prototype = Reflect.getPrototypeOf(value)
  if (value instanceof Date) return Object.setPrototypeOf(new Date(value), prototype)
  if (!Array.isArray(value) && Object.prototype.toString.call(value) !== '[object Object]') return value
  const copy = Array.isArray(value) ? [] : Object.create(prototype) as object
  copies.set(value, copy)
  for (const key of Reflect.ownKeys(value)) {
    const field = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
    const set = (own: unknown): unknown => Reflect.get(Object.defineProperty(copy, key, { value: own, writable: true }), key)
    Object.defineProperty(copy, key, isContainer(field.value) ? { configurable: true, enumerable: field.enumerable, get: () => set(lazyCopy(field.value, copies)), set } : field)
  }
  return copy
}
