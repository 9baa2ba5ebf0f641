// ArkType does not say which branch of a union it took, so each branch is asked whether it allows the value. That runs the
// branch's narrows, which may change their object. So they get a copy, and they are asked before ArkType has changed the original.

import { isContainer } from '../json-schema'
import type { ArkNode } from './arktype-types'

/** What a type's narrows get. */
export interface Narrows {
  /** One of them gets an object. */
  getObjects: boolean
  /** One of them takes ArkType's context, where it can read the whole payload. */
  takeContext: boolean
}

const BRANCH = 'routewright.branch'

/** For each branch, a type that has it under that key. */
const holders = new WeakMap<ArkNode, Pick<ArkNode, 'allows'>>()

/** The branches that the values of one payload take. */
export class BranchChoices {
  readonly #narrows: Narrows
  readonly #payload: unknown
  readonly #known = new Map<ArkNode, Map<unknown, ArkNode[]>>()

  constructor (narrows: Narrows, payload: unknown) {
    this.#narrows = narrows
    this.#payload = payload
  }

  /** Those of a union's `branches` that allowed the value when this was first asked. */
  of (union: ArkNode, branches: ArkNode[], value: unknown): ArkNode[] {
    if (!this.#narrows.getObjects || !isContainer(value)) return branches.filter((branch) => this.#allows(branch, value))
    const byValue = this.#known.get(union) ?? new Map<unknown, ArkNode[]>()
    // `filter()` leaves room to grow, which adds up over a long list.
    if (!byValue.has(value)) this.#known.set(union, byValue.set(value, this.#chooseOnCopies(branches, value).slice()))
    return byValue.get(value) as ArkNode[]
  }

  #chooseOnCopies (branches: ArkNode[], value: object): ArkNode[] {
    try {
      const chosen = branches.filter((branch) => this.#allows(branch, lazyCopy(value), value))
      if (chosen.length > 0) return chosen
    } catch {
      // A copy has no private fields.
    }
    // A narrow may also know its object by identity.
    return branches.filter((branch) => this.#allows(branch, value))
  }

  /** Asked directly, a branch would take the value for `context.root`. So it is asked as one more field of the payload. */
  #allows (branch: ArkNode, value: unknown, original = value): boolean {
    const payload = this.#payload
    if (!this.#narrows.takeContext || !isContainer(payload) || original === payload) return branch.allows(value)
    if (!holders.has(branch)) holders.set(branch, branch.$.type({ [BRANCH]: branch, '+': 'ignore' }))
    const root = new Proxy(payload, { has: (_payload, key) => key === BRANCH || key in payload, get: (_payload, key) => key === BRANCH ? value : Reflect.get(payload, key) as unknown })
    return holders.get(branch)?.allows(root) === true
  }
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
