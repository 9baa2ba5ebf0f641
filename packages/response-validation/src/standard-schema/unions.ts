// What a union sends depends on its branch. A library finds the branch by validating. Our filter does not validate, so
// it serves only the unions whose branch can be told from a value's type or from a tag.

import { isRecord } from '@routewright/route-schema'
import type { ObjectOutline, Outline } from '@routewright/route-schema/internal'

export interface Branches {
  /** The branches for objects, or the one for arrays. */
  containers: Outline[]
  /** The index of a value's branch among `containers`, or -1. */
  pick: (value: unknown) => number
  /** All that the other branches allow, or `undefined` if one of them is a whole type such as `string`. */
  values: unknown[] | undefined
}

type Union = Outline & { kind: 'union' }

const cache = new WeakMap<Union, Branches | undefined>()

/** Gives `undefined` if only the library can choose the branch. */
export function branchesOf (union: Union): Branches | undefined {
  if (!cache.has(union)) cache.set(union, readBranches(union))
  return cache.get(union)
}

function readBranches (union: Union): Branches | undefined {
  const values: unknown[] = []
  const members = new Set(union.branches)
  const scalars: Outline[] = []
  const containers: Outline[] = []
  for (const member of members) {
    const isTransparent = member.effect === 'none' && (member.rules ?? []).length === 0
    if (member.kind === 'union' && isTransparent) {
      for (const branch of member.branches) members.add(branch)
    } else if (member.kind === 'wrapper' && isTransparent) {
      members.add(member.inner)
      values.push(...member.also)
    } else if (member.kind === 'object' || member.kind === 'array') {
      if (member.effect === 'converts' || member.effect === 'recovers') return undefined
      containers.push(member)
    } else {
      if ((member.effect !== 'none' && member.effect !== 'tests') || member.isKept !== undefined) return undefined
      if (member.kind === 'values') values.push(...member.values)
      else if (member.kind === 'scalar') scalars.push(member)
      else return undefined
    }
  }
  // To some libraries a `Date` or an array is an object like any other, so neither can be told from an object branch.
  const hasDate = scalars.some((scalar) => scalar.kind === 'scalar' && scalar.type === 'date')
  const pick = hasDate && containers.length > 0 ? undefined : pickerOf(containers)
  return pick && { containers, pick, values: scalars.length === 0 ? values : undefined }
}

function pickerOf (containers: Outline[]): Branches['pick'] | undefined {
  const [first] = containers
  if (first === undefined) return () => -1
  if (containers.length === 1) return (value) => (first.kind === 'array' ? Array.isArray(value) : isRecord(value)) ? 0 : -1
  const objects = containers.filter((container) => container.kind === 'object')
  if (objects.length < containers.length) return undefined

  for (const { key } of objects[0]?.fields ?? []) {
    const tags = objects.map((object) => tagsOf(object, key))
    const indexes = new Map(tags.flatMap((each, index) => each.map((tag) => [tag, index] as const)))
    const isTag = tags.every(({ length }) => length > 0) && indexes.size === tags.flat().length && !indexes.has(undefined)
    if (isTag) return (value) => isRecord(value) ? indexes.get(value[key]) ?? -1 : -1
  }
  return undefined
}

function tagsOf ({ fields }: ObjectOutline, key: string): unknown[] {
  const field = fields.find((each) => each.key === key)
  return field?.presence === 'required' && field.outline.kind === 'values' && field.outline.effect === 'none' ? field.outline.values : []
}
