// The serializer writes a value by the first branch of a union that its own validator accepts. That validator does not read
// every keyword as ours does, so the fast path does not guess which is first. It checks each branch that could be picked.

import { isRecord } from '@routewright/route-schema'
import { fieldsOf, onlyBranch, refusalOf, type SchemaNode, type Union } from '@routewright/route-schema/internal'

/** Gives the indexes of the branches that a value must be valid for. An empty list means that this cannot be told. */
type BranchFinder = (value: unknown) => readonly number[]

interface Branch {
  index: number
  refuses: (value: unknown) => boolean
  /** For the items of a list that is not a tuple. */
  refusesItem: (item: unknown) => boolean
  /** The fields that the serializer keeps. */
  fields: ReadonlyMap<string, unknown>
  /** The only fields that it allows, if it has `additionalProperties: false`. */
  allowed: Record<string, unknown> | undefined
}

const NONE: readonly number[] = []

export function branchFinder (union: Union): BranchFinder {
  const findOnly = onlyBranch(union.branches)
  const alone = union.branches.map((_, index) => [index])
  const narrow = union.keyword === 'oneOf' ? narrowOneOf : narrowAnyOf
  let branches: Branch[] | undefined

  return (value) => {
    const index = findOnly(value)
    if (index !== -1) return alone[index] as number[]
    if (typeof value !== 'object' || value === null) return NONE
    branches ??= union.branches.map(readBranch)
    return narrow(branches.filter(({ refuses }) => !refuses(value)), value)
  }
}

function narrowAnyOf (left: Branch[], value: object): readonly number[] {
  const isPossible = (branch: Branch): boolean => Array.isArray(value)
    ? value.length === 0 || !branch.refusesItem(value[0])
    : !hasForbiddenField(value, branch)
  return left.filter(isPossible).map(({ index }) => index)
}

/** What is sent must fit one branch only, so the field that rules another out must be one that the serializer keeps. */
function narrowOneOf (left: Branch[], value: object): readonly number[] {
  const only = Array.isArray(value) ? undefined : left.find((branch) => !hasForbiddenField(value, branch))
  return only !== undefined && left.every((other) => other === only || hasForbiddenField(value, other, only)) ? [only.index] : NONE
}

/** Whether the record has a field that the branch does not allow. With `keeper`, only the fields which that branch declares count. */
function hasForbiddenField (record: object, { allowed }: Branch, keeper?: Branch): boolean {
  return allowed !== undefined && Object.keys(record).some((key) => {
    const counts = !Object.hasOwn(allowed, key) && (keeper === undefined || keeper.fields.has(key))
    return counts && (record as Record<string, unknown>)[key] !== undefined
  })
}

function readBranch (node: SchemaNode, index: number): Branch {
  const closed = node.parts.find((part) => part.additionalProperties === false && part.patternProperties === undefined)
  return {
    index,
    refuses: refusalOf(node),
    refusesItem: refusalOf(node.at(...node.keyword('items').filter(isRecord))),
    fields: node.fields,
    allowed: closed && fieldsOf(closed)
  }
}
