import { hasRef, isRecord, Program, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { isBuiltInDate, isHollow, jsonSourceOf, Layouts, type Layout, type Place, type Proof } from '@routewright/route-schema/internal'
import { Conjunctions, type Conjunction, type Keywords } from './conjunction'
import { branchesOf, branchFinder } from './union-branches'

/**
 * `true` means that the payload's wire value is valid, if the serializer follows the schema. Each object, array, branch and
 * `null` for which that has yet to be seen is put on trial in `proof`. `false` means only that the payload has to be checked
 * in full. With `isUnfiltered`, nothing will drop undeclared fields, so a closed object must have none.
 */
export type QuickCheck = (payload: unknown, root: Place, proof: Proof, largeArraySize: number, isUnfiltered: boolean) => boolean

const TYPE_TESTS = new Map<unknown, (v: string) => string>([
  ['string', (v) => `typeof ${v} === 'string'`],
  ['boolean', (v) => `typeof ${v} === 'boolean'`],
  ['integer', (v) => `Number.isInteger(${v})`],
  ['number', (v) => `Number.isFinite(${v})`]
])
const OBJECT_KEYWORDS = ['properties', 'required', 'additionalProperties']
const ARRAY_KEYWORDS = ['items', 'minItems', 'maxItems']
const LIST_KEYWORDS = ['enum', 'const']
const DATE_FORMATS = new Set<unknown>(['date-time', 'date', 'time'])
const EARLIEST_DATE = Date.parse('0001-01-01')
const LATEST_DATE = Date.parse('9999-01-01')

/**
 * Compiles a check that reads the payload in place: no copy, and no `Date` formatted only to be parsed again.
 * It follows plain objects and arrays, where the wire value has the payload's own structure, down to primitives,
 * which are their own wire value.
 */
export function compileQuickCheck (schema: JsonSchema, keywords: Keywords): QuickCheck {
  const program = new Program('input, p, proof, largeArraySize, isUnfiltered, isRepeated')
  const test = new Emitter(program, keywords).test([schema], 'input', { size: 0 })
  return program.link(test, { isPrimitive, isWritable, isOrdinaryDate, isHollow, hasOnly })
}

/** In the code, `p` is the place of `input` in the proof. A `layout` hands out that place's slots. */
class Emitter {
  readonly #layouts = new Layouts()
  readonly #program: Program
  readonly #keywords: Keywords
  readonly #conjunctions: Conjunctions

  constructor (program: Program, keywords: Keywords) {
    this.#program = program
    this.#keywords = keywords
    this.#conjunctions = new Conjunctions(keywords)
  }

  /** Code for whether the variable `v` meets all of these schemas. */
  test (schemas: JsonSchema[], v: string, layout: Layout, isExclusive = false): string {
    const all = this.#conjunctions.of(schemas, isExclusive)
    if (all === undefined) return 'false'
    if (all.unions.length > 0) return this.#call(all, v, layout, (own) => this.#union(all, own))
    if (all.types === undefined && all.keywords.length === 0) return `isWritable(${v})`

    const only = (allowed: string[]): boolean => all.keywords.every((keyword) => allowed.includes(keyword))
    const [type, otherType] = all.types?.filter((name) => name !== 'null') ?? (all.keywords.includes('properties') ? ['object'] : [])
    let test: string
    if (type === 'object' && otherType === undefined) {
      if (!only(OBJECT_KEYWORDS)) return 'false'
      test = this.#call(all, v, layout, (own) => this.#object(all, own))
    } else if (type === 'array' && otherType === undefined) {
      if (!only(ARRAY_KEYWORDS)) return 'false'
      test = this.#call(all, v, layout, (own) => this.#array(all, own))
    } else {
      // Without a type, the serializer infers one from most keywords, and converts the value to it.
      return all.types !== undefined || only(LIST_KEYWORDS) ? this.#primitive(all, v, layout) : 'false'
    }
    return all.types?.includes('null') === true ? `(${v} === null ? ${see(layout)} : ${test})` : test
  }

  /**     part1(v, p[2] || proof.enter(p, 2, layout), proof, largeArraySize, isUnfiltered, isRepeated) */
  #call (all: Conjunction, v: string, outer: Layout, body: (layout: Layout) => string[]): string {
    const layout = this.#layouts.of(all)
    const name = this.#program.define(all, () => ['if (p === undefined) return false', ...body(layout)])
    return `${name}(${v}, ${this.#placeBelow(outer, layout)}, proof, largeArraySize, isUnfiltered, isRepeated)`
  }

  #placeBelow (outer: Layout, layout: Layout): string {
    const slot = outer.size++
    return `p[${slot}] || proof.enter(p, ${slot}, ${this.#program.ref(layout)})`
  }

  /**
   * The serializer holds a branch against the payload before it drops any field. Where several branches are checked, a union
   * inside them must need only one, or the work would double with each level of a tree.
   *
   *     const left = findBranches(input)
   *     for (let i = 0; i < left.length; i++) switch (left[i]) { case 0: if (!(...)) return false; break }
   */
  #union ({ parts, unions, isExclusive }: Conjunction, layout: Layout): string[] {
    const [union, ...others] = unions as [SchemaObject, ...SchemaObject[]]
    const branches = branchesOf(union)
    const rest = [...parts, ...others]
    const hasRivals = isExclusive || (union.oneOf !== undefined && branches.filter((branch) => !isRecord(branch) || branch.type !== 'null').length > 1)
    // Ajv can say whether a primitive is in several branches, as in a union of constants.
    const mayAskAjv = rest.length === 0 && branches.every((branch) => isRecord(branch) && isScalarSchema(branch))
    return [
      `const left = ${this.#program.ref(branchFinder(union, this.#keywords.resolve))}(input)`,
      `if (left.length === 0) return ${mayAskAjv ? `isPrimitive(input) && ${this.#askAjv(union, 'input')}` : 'false'}`,
      'if (left.length > 1) { if (isRepeated) return false; isRepeated = true }',
      'isUnfiltered = true',
      'for (let i = 0; i < left.length; i++) {',
      // The serializer seldom picks any but the first, so the others have a place of their own, which proves nothing for it.
      `if (i === 1 && (p = ${this.#placeBelow(layout, layout)}) === undefined) return false`,
      'switch (left[i]) {',
      ...branches.map((branch, i) => `case ${i}: if (!(${see(layout)} && ${this.test([...rest, branch], 'input', layout, hasRivals)})) return false; break`),
      '}}',
      'return true'
    ]
  }

  /**     (typeof v === 'string' && (v === "a" || v === "b") && validate(v)) */
  #primitive ({ parts, types, keywords }: Conjunction, v: string, layout: Layout): string {
    // The serializer does not escape such a string.
    if (parts.some(({ format }) => format === 'unsafe')) return 'false'
    const typeTests = types === undefined ? [`isPrimitive(${v})`] : types.flatMap((type) => TYPE_TESTS.get(type)?.(v) ?? [])
    if (types?.includes('null') === true) typeTests.push(`(${v} === null && ${see(layout)})`)
    const tests = [anyOf(typeTests), ...parts.flatMap((part) => this.#valueTests(part, v))].join(' && ')
    const takesDate = types?.includes('string') === true && !types.includes('object') && keywords.every((keyword) => keyword === 'format') &&
      parts.every(({ format }) => format === undefined || (parts.length === 1 && DATE_FORMATS.has(format)))
    return takesDate ? `(${tests} || isOrdinaryDate(${v}))` : `(${tests})`
  }

  #valueTests (part: SchemaObject, v: string): string[] {
    const { enum: listed, const: constant, type, nullable, ...others } = part
    const lists = [listed, 'const' in part ? [constant] : undefined].filter((list) => list !== undefined)
    const tests = lists.map((list) => Array.isArray(list) ? this.#isListed(list.filter(isPrimitive), v) : 'false')
    return Object.keys(others).length === 0 ? tests : [...tests, this.#askAjv(others, v)]
  }

  #isListed (values: unknown[], v: string): string {
    return values.length > 8 ? `${this.#program.ref(new Set(values))}.has(${v})` : anyOf(values.map((value) => `${v} === ${JSON.stringify(value)}`))
  }

  #askAjv (schema: SchemaObject, v: string): string {
    if (hasRef(schema)) return 'false'
    const { uncommon, validate } = this.#keywords.compile(schema)
    const call = `${this.#program.ref(validate)}(${v})`
    return uncommon === undefined ? call : `(typeof ${v} === 'string' && !${this.#program.ref(uncommon)}.test(${v}) || ${call})`
  }

  /**
   *     let v0 = input["id"]
   *     if (v0 === undefined) v0 = 1    // its default
   *     if (v0 === undefined || !Number.isInteger(v0)) return false
   */
  #object ({ parts, isExclusive }: Conjunction, layout: Layout): string[] {
    const names = new Set(parts.flatMap((part) => Object.keys(fieldsOf(part))))
    const required = new Set(parts.flatMap((part) => (part.required ?? []) as string[]))
    if ([...required].some((name) => !names.has(name))) return ['return false']
    const fields = [...names].map((name, i) => {
      const schemas = parts.map((part) => (Object.hasOwn(fieldsOf(part), name) ? fieldsOf(part)[name] : part.additionalProperties ?? true) as JsonSchema)
      const defaults = schemas.flatMap((schema) => this.#conjunctions.defaultsOf(schema))
      const fallback = isExclusive ? undefined : plainDefault(defaults)
      const guard = required.has(name) || defaults.length > 0 ? `v${i} === undefined ||` : `v${i} !== undefined &&`
      return [
        `let v${i} = input[${JSON.stringify(name)}]`,
        fallback === undefined ? '' : `if (v${i} === undefined && ${see(layout)}) v${i} = ${fallback}`,
        `if (${guard} !(${this.test(schemas, `v${i}`, layout)})) return false`
      ].join('\n')
    })
    return [
      "if (typeof input !== 'object' || input === null || Array.isArray(input) || input.toJSON !== undefined) return false",
      `if (input.constructor !== Object && isHollow(input, input, ${this.#program.ref([...names])})) return false`,
      ...fields,
      ...this.#undeclared(parts, names, layout),
      'return true'
    ]
  }

  /**
   * A validator that sees the unfiltered payload also counts the keys that are inherited, or that hold `undefined`.
   *
   *     for (const key in input) { const value = input[key]; if (!declared.has(key) && !...) return false }
   */
  #undeclared (parts: SchemaObject[], names: Set<string>, layout: Layout): string[] {
    const restricting = parts.filter(({ additionalProperties }) => additionalProperties !== undefined)
    const schemas = restricting.map(({ additionalProperties }) => additionalProperties as JsonSchema)
    if (schemas.length === 0) return []
    // To each part, the fields that only another part declares are undeclared.
    const closedTo = restricting.filter(({ additionalProperties }) => additionalProperties !== true)
    const common = new Set([...names].filter((name) => closedTo.every((part) => Object.hasOwn(fieldsOf(part), name))))
    if (schemas.includes(false)) return [`if (isUnfiltered && !hasOnly(input, ${this.#program.ref(common)}, ${this.#program.ref([])})) return false`]
    return [
      'for (const key in input) {',
      `if (${this.#program.ref(common)}.has(key)) continue`,
      'const value = input[key]',
      closedTo.length === 0 ? '' : 'if (value === undefined && isUnfiltered) return false',
      `if (value !== undefined && !(${see(layout)} && ${this.test(schemas, 'value', layout)})) return false`,
      '}'
    ]
  }

  /**     for (let i = 0; i < input.length; i++) { const item = input[i]; if (!...) return false } */
  #array ({ parts }: Conjunction, layout: Layout): string[] {
    const items = parts.map((part) => (part.items ?? true) as JsonSchema)
    if (items.some(Array.isArray)) return ['return false']
    const fewest = Math.max(...parts.map(({ minItems = 0 }) => Number(minItems)))
    const most = Math.min(...parts.map(({ maxItems = Infinity }) => Number(maxItems)))
    return [
      `if (!Array.isArray(input) || !(input.length >= ${fewest} && input.length <= ${most})) return false`,
      'if (input.length >= largeArraySize) return false',
      `for (let i = 0; i < input.length; i++) { const item = input[i]; if (!(${this.test(items, 'item', layout)})) return false }`,
      'return true'
    ]
  }
}

function fieldsOf (part: SchemaObject): Record<string, JsonSchema> {
  return (part.properties ?? {}) as Record<string, JsonSchema>
}

/** Code that is always true, and puts a new slot on trial when it is first reached. */
function see (layout: Layout): string {
  const slot = layout.size++
  return `(p[${slot}] === 1 || (proof.see(p, ${slot}, 1), true))`
}

/** Code for a field's only default. The serializer does not filter a default, so it must have nothing in it to filter. */
function plainDefault (defaults: unknown[]): string | undefined {
  const [json, other] = new Set(defaults.map((value) => JSON.stringify(value)))
  return other === undefined && (json === '[]' || isPrimitive(defaults[0])) ? json : undefined
}

function anyOf (tests: string[]): string {
  return tests.length === 0 ? 'false' : `(${tests.join(' || ')})`
}

/** Whether the serializer writes each primitive that the schema takes as it is. */
function isScalarSchema (schema: SchemaObject): boolean {
  if (schema.format === 'unsafe') return false
  return schema.type === undefined ? LIST_KEYWORDS.some((keyword) => keyword in schema) : schema.type === 'null' || TYPE_TESTS.has(schema.type)
}

function isPrimitive (value: unknown): boolean {
  return typeof value === 'string' || Number.isFinite(value) || typeof value === 'boolean' || value === null
}

/** For the others, `JSON.stringify` gives no text, and the serializer may write the word `undefined`. */
function isWritable (value: unknown): boolean {
  const data = value instanceof Date && isBuiltInDate(value) ? value : jsonSourceOf(value)
  return data !== undefined && typeof data !== 'function' && typeof data !== 'symbol'
}

/** Whether the serializer writes this as a valid date with a four-digit year, in any time zone. */
function isOrdinaryDate (value: unknown): boolean {
  return value instanceof Date && isBuiltInDate(value) && value.getTime() >= EARLIEST_DATE && value.getTime() <= LATEST_DATE
}

/** `lastOrder` keeps the names as an earlier object had them, since comparing with that is quicker than a lookup. */
function hasOnly (object: object, names: Set<string>, lastOrder: string[]): boolean {
  let index = 0
  for (const key in object) {
    if (lastOrder[index] !== key) {
      if (!names.has(key)) return false
      lastOrder[index] = key
    }
    index++
  }
  return true
}
