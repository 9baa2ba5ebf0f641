// ArkType lets undeclared keys through, so its output is no response yet. Its `onDeepUndeclaredKey('delete')` is no
// cure: the copy keeps its class, and with it a `toJSON` that can send anything. So this copies what the types declare.

import { isContainer } from '../json-schema'
import type { BranchChoices } from './arktype-branches'
import { narrowedBy, type ArkNode, type ArkStructure } from './arktype-types'

/** In place of what the payload had, below a narrow that may have moved things. Every branch of a union then counts. */
const UNKNOWN = Symbol('unknown')

/** Copies valid data by one side of its type: what goes into the morphs, or what comes out of them. */
export class DeclaredCopy {
  /** Whether any copy so far has left out a key or a `toJSON`. */
  hasDropped = false
  /** How many values have been copied so far. */
  size = 0
  readonly #side: 'in' | 'out'
  readonly #choices: BranchChoices

  constructor (side: 'in' | 'out', choices: BranchChoices) {
    this.#side = side
    this.#choices = choices
  }

  /**
   * Several types can apply to one value: the branches of a union, or index signatures. A key that any of them declares is
   * kept. `given` is what the payload has in the value's place, by which ArkType chose the branch.
   */
  of (types: ArkNode[], value: unknown, given = value): unknown {
    this.size++
    if (!isContainer(value)) return types.length === 0 ? undefined : value
    const matches = types.flatMap((type) => this.#matches(type, value, given))
    const structures = matches.flatMap(({ structure }) => structure ?? [])
    const classes = matches.flatMap((match) => (match.basis ?? match).proto ?? [])
    if (matches.length === 0) return undefined
    if (structures.length === 0 || classes.includes(Date)) return value
    // Below a morph, the output has nothing to do with the payload.
    const origin = isContainer(given) && !types.some(this.#converts, this) ? given : value
    const isUnknown = given === UNKNOWN || (this.#side === 'out' && types.some(hasNarrowedMorph))
    const givenAt = (key: string | number): unknown => isUnknown ? UNKNOWN : origin === value ? undefined : origin[key]
    // An index signature takes an array too, as that of `object.json` does.
    const hasItems = Array.isArray(value) && structures.some(({ sequence, index }) => sequence ?? index)
    if (hasItems) return Array.from(value, (item, position) => this.of(structures.flatMap((structure) => itemTypesOf(structure, position, value.length)), item, givenAt(position)))
    const copy = this.#fields(structures, value, origin, givenAt)
    // A copy for ArkType to run on must still be an instance of the class that its type names.
    return this.#side === 'in' && classes.length > 0 ? Object.setPrototypeOf(copy, Reflect.getPrototypeOf(value)) : copy
  }

  #converts (type: ArkNode): boolean {
    return this.#side === 'out' && branchesOf(type).some(({ kind }) => kind === 'morph')
  }

  #matches (type: ArkNode, value: object, given: unknown): ArkNode[] {
    if (type.kind === 'alias') return this.#matches(type.resolution, value, given)
    if (type.kind === 'morph') {
      const narrowed = this.#side === 'out' ? narrowedBy(type) : undefined
      return narrowed === undefined ? this.#matches(type[this.#side].internal, value, given === UNKNOWN ? given : value) : this.#matches(narrowed, value, UNKNOWN)
    }
    if (type.kind !== 'union') return [type]
    const candidates = type.branches.filter((branch) => !isPrimitive(branch))
    const chosen = candidates.length <= 1 || given === UNKNOWN ? candidates : this.#choices.of(type, candidates, given)
    if (chosen.length === 0 && candidates.length > 0 && this.#side === 'out') throw new Error('ArkType gave a value that fits no branch of its union, so it cannot be filtered')
    return chosen.flatMap((branch) => this.#matches(branch, value, given))
  }

  #fields (structures: ArkStructure[], value: Record<string, unknown>, origin: Record<string, unknown>, givenAt: (key: string) => unknown): Record<string, unknown> {
    const types = new Map<string, ArkNode[]>()
    const add = (key: string, type: ArkNode): void => { types.set(key, [...types.get(key) ?? [], type]) }
    for (const { props, index = [] } of structures) {
      for (const { key, value: type } of props) if (typeof key === 'string' && key in value) add(key, type)
      for (const { signature, value: type } of index) for (const key of Object.keys(value)) if (signature.allows(key)) add(key, type)
    }
    types.delete('__proto__')
    this.hasDropped ||= 'toJSON' in value || Object.keys(value).some((key) => !types.has(key))
    const shown = this.#side === 'out' ? shownFields(value, structures, origin) : value
    // An object that gets many keys one by one takes several times the memory.
    return Object.fromEntries([...types].filter(([key]) => key in shown).map(([key, each]) => [key, this.of(each, shown[key], givenAt(key))]))
  }
}

/**
 * An index signature takes keys that the type does not name, so for those the row's `toJSON` is heeded: what it hides or masks
 * stays so. It is called on `given`, the payload's own row, since ArkType's copy of that has no private fields.
 */
export function shownFields (row: Record<string, unknown>, structures: ArkStructure[], given = row): Record<string, unknown> {
  if (structures.every(({ index }) => index === undefined) || typeof given.toJSON !== 'function') return row
  const json = Object((given.toJSON as () => unknown)()) as typeof row
  const others = Object.keys(row).filter((key) => json[key] !== undefined).flatMap((key) => {
    const isMasked = !isContainer(row[key]) && row[key] === given[key] && row[key] !== json[key]
    return !isMasked ? [[key, row[key]]] : isContainer(json[key]) ? [] : [[key, json[key]]]
  })
  const named = structures.flatMap(({ props }) => props).flatMap(({ key }) => typeof key === 'string' && key in row ? [[key, row[key]]] : [])
  return Object.fromEntries([...others, ...named]) as typeof row
}

function branchesOf (type: ArkNode): ArkNode[] {
  return (type.kind === 'alias' ? type.resolution : type).branches
}

function hasNarrowedMorph (type: ArkNode): boolean {
  return branchesOf(type).some((branch) => branch.kind === 'morph' && narrowedBy(branch) !== undefined)
}

export function isPrimitive (type: ArkNode): boolean {
  const { kind, domain } = type.basis ?? type
  return kind === 'unit' || (kind === 'domain' && domain !== 'object')
}

export function leadingItemsOf ({ prefix = [], defaultables = [], optionals = [] }: NonNullable<ArkStructure['sequence']>): ArkNode[] {
  return [...prefix, ...defaultables.map(([type]) => type), ...optionals]
}

function itemTypesOf ({ sequence, index = [] }: ArkStructure, position: number, length: number): ArkNode[] {
  if (sequence === undefined) return index.filter(({ signature }) => signature.allows(String(position))).map(({ value }) => value)
  const { postfix = [], variadic } = sequence
  const type = leadingItemsOf(sequence)[position] ?? postfix[position - length + postfix.length] ?? variadic
  return type === undefined ? [] : [type]
}
