// Tells a union's branches apart without a validator, by what every validator agrees on: the type of a value, its
// required fields, and their constants.

import { fieldsOf, isRecord, type SchemaObject } from './json-schema'
import { listOf, ownTypes, ownValues } from './keywords'
import type { SchemaNode } from './model'

/** `true` means that no validator accepts the value. `false` means that this cannot be told. */
type RulesOut = (value: unknown) => boolean

/** A union can have itself as a branch. Looking into more nested unions than this gains little. */
const DEEPEST = 8

/** Gives the index of the only branch that can take a value, or -1 if that cannot be told. The value may still be invalid for it. */
export function onlyBranch (branches: readonly SchemaNode[]): (value: unknown) => number {
  const byTypeAlone = branches.map((branch) => rulesOut(branch, false, 0))
  const [forNull, forString, forNumber, forBoolean, forArray, forObject] = [null, '', 0, true, [], {}].map((sample) => onlyLeft(byTypeAlone, sample))
  let tests: RulesOut[] | undefined

  // Hot path: the type of a value mostly decides.
  return (value) => {
    if (typeof value === 'string') return forString as number
    if (typeof value === 'number') return forNumber as number
    if (typeof value === 'boolean') return forBoolean as number
    if (value === null) return forNull as number
    if (Array.isArray(value)) return forArray as number
    if (forObject !== -1 && isRecord(value) && value.toJSON === undefined) return forObject as number
    tests ??= branches.map(refusalOf)
    return onlyLeft(tests, value)
  }
}

/** Gives a test of whether a value's type, required fields or their constants rule the node out. */
export function refusalOf (node: SchemaNode): RulesOut {
  return rulesOut(node, true, 0)
}

function onlyLeft (tests: RulesOut[], value: unknown): number {
  let found = -1
  for (let index = 0; index < tests.length; index++) {
    if ((tests[index] as RulesOut)(value)) continue
    if (found !== -1) return -1
    found = index
  }
  return found
}

function rulesOut (node: SchemaNode, readsFields: boolean, depth: number): RulesOut {
  const tests = node.parts.flatMap((part) => [...byType(part), ...readsFields ? byRequiredFields(part, node) : []])
  for (const { branches } of depth < DEEPEST ? node.unions : []) {
    const branchTests = branches.map((branch) => rulesOut(branch, readsFields, depth + 1))
    tests.push((value) => branchTests.every((test) => test(value)))
  }
  const refusesNull = node.types?.includes('null') === false
  return (value) => {
    if (value === null) return refusesNull
    for (const test of tests) if (test(value)) return true
    return false
  }
}

function byType (part: SchemaObject): RulesOut[] {
  if (part.type === undefined) return []
  const types = new Set(ownTypes(part)?.map((name) => name === 'integer' ? 'number' : name))
  const takesObject = types.has('object')
  return [(value) => {
    if (takesObject && isRecord(value)) return false
    if (Array.isArray(value)) return !types.has('array')
    // The serializer takes any object with a `toJSON` for a string.
    return !types.has(typeof value) && !(types.has('string') && isRecord(value) && value.toJSON !== undefined)
  }]
}

function byRequiredFields (part: SchemaObject, node: SchemaNode): RulesOut[] {
  const fields = (listOf(part.required) as string[]).flatMap((name) => {
    const field = node.at(Object.hasOwn(fieldsOf(part), name) ? fieldsOf(part)[name] : true)
    // Ajv can be told to fill a default in.
    if (field.keyword('default').length > 0) return []
    return [{ name, allowed: field.parts.map(ownValues).find((values) => values !== undefined) }]
  })
  if (fields.length === 0) return []
  // A constant is what most often tells branches apart, so it is read first.
  fields.sort((first, second) => Number(first.allowed === undefined) - Number(second.allowed === undefined))
  return [(value) => {
    if (!isRecord(value)) return false
    for (const { name, allowed } of fields) {
      const field = value[name]
      if (field === undefined || (allowed !== undefined && typeof field !== 'object' && !allowed.includes(field))) return true
    }
    return false
  }]
}
