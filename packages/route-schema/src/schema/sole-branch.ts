import { isRecord, type JsonSchema, type SchemaObject } from './json-schema'

type Resolve = (ref: string) => JsonSchema | undefined
/** `true` means that no validator takes the value. `false` means nothing. */
type RulesOut = (value: unknown) => boolean

/** A reference can lead back to itself without passing through a field. Looking deeper than this gains little. */
const DEEPEST = 8

/**
 * Gives the index of the only branch of a union that can take a value, or -1 if that cannot be told. The value may
 * still be invalid for that branch. The others are ruled out by what every validator agrees on: the type, required fields,
 * and their constants.
 */
export function soleBranch (branches: JsonSchema[], resolve: Resolve): (value: unknown) => number {
  const byTypeAlone = branches.map((branch) => rulesOut(branch, resolve, false, 0))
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
    tests ??= branches.map((branch) => refusalBy(branch, resolve))
    return onlyLeft(tests, value)
  }
}

/** Whether a value's type, required fields or their constants rule the schema out. */
export function refusalBy (schema: JsonSchema, resolve: Resolve): RulesOut {
  return rulesOut(schema, resolve, true, 0)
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

function rulesOut (schema: JsonSchema | undefined, resolve: Resolve, readsFields: boolean, depth: number): RulesOut {
  if (!isRecord(schema) || depth > DEEPEST) return () => false
  const nested = (list: unknown): RulesOut[] => (list as Array<JsonSchema | undefined>).map((part) => rulesOut(part, resolve, readsFields, depth + 1))

  const tests = [...byType(schema), ...readsFields ? byRequiredFields(schema, resolve) : []]
  if (typeof schema.$ref === 'string') tests.push(...nested([resolve(schema.$ref)]))
  if (Array.isArray(schema.allOf)) tests.push(...nested(schema.allOf))
  for (const branches of [schema.anyOf, schema.oneOf].filter(Array.isArray).map(nested)) {
    tests.push((value) => branches.every((test) => test(value)))
  }
  const takesNull = schema.nullable === true
  return (value) => {
    if (takesNull && value === null) return false
    for (const test of tests) if (test(value)) return true
    return false
  }
}

function byType ({ type }: SchemaObject): RulesOut[] {
  if (type === undefined) return []
  const types = new Set([type].flat().map((name) => name === 'integer' ? 'number' : name))
  const takesObject = types.has('object')
  return [(value) => {
    if (takesObject && isRecord(value)) return false
    if (value === null) return !types.has('null')
    if (Array.isArray(value)) return !types.has('array')
    // The serializer takes any object with a `toJSON` for a string.
    return !types.has(typeof value) && !(types.has('string') && isRecord(value) && value.toJSON !== undefined)
  }]
}

function byRequiredFields ({ required, properties }: SchemaObject, resolve: Resolve): RulesOut[] {
  if (!Array.isArray(required)) return []
  const fields = (required as string[]).flatMap((name) => {
    const declared = isRecord(properties) && Object.hasOwn(properties, name) ? properties[name] : undefined
    const field = isRecord(declared) && typeof declared.$ref === 'string' ? resolve(declared.$ref) : declared
    if (!isRecord(field)) return [{ name, allowed: undefined }]
    // Ajv can be told to fill a default in.
    if (field.default !== undefined) return []
    return [{ name, allowed: field.const === undefined ? field.enum as unknown[] | undefined : [field.const] }]
  })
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
