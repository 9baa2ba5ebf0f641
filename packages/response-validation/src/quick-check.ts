import { hasRef, isRecord, Program, type JsonSchema, type SchemaObject } from '@routewright/route-schema'

/** `true` means that the payload's wire value is valid. `false` means only that it has to be checked in full. */
export type QuickCheck = (payload: unknown) => boolean

/** What the generator needs from Ajv, which stays the judge of every keyword but `type` and the structural ones. */
export interface Keywords {
  constrains: (keyword: string) => boolean
  /** A validator for a subschema that has no `$ref`. */
  compile: (schema: SchemaObject) => (value: unknown) => boolean
  resolve: (ref: string) => JsonSchema | undefined
}

const TYPE_TESTS = new Map<unknown, (v: string) => string>([
  ['string', (v) => `typeof ${v} === 'string'`],
  ['boolean', (v) => `typeof ${v} === 'boolean'`],
  ['integer', (v) => `Number.isInteger(${v})`],
  ['number', (v) => `Number.isFinite(${v})`]
])
const OBJECT_KEYWORDS = new Set(['properties', 'required', 'additionalProperties'])
const ARRAY_KEYWORDS = new Set(['items', 'minItems', 'maxItems'])
const DATE_FORMATS = new Set<unknown>(['date-time', 'date', 'time'])
const EARLIEST_DATE = Date.parse('0001-01-01')
const LATEST_DATE = Date.parse('9999-01-01')

/**
 * Compiles a check that reads the payload in place: no copy, and no `Date` formatted only to be parsed again.
 * It follows plain objects and arrays, where the wire value has the payload's own structure, down to primitives,
 * which are their own wire value.
 */
export function compileQuickCheck (schema: JsonSchema, keywords: Keywords): QuickCheck {
  const program = new Program('input')
  return program.link(new Emitter(program, keywords).test(schema, 'input'), { isPrimitive, isOrdinaryDate })
}

class Emitter {
  readonly #program: Program
  readonly #keywords: Keywords

  constructor (program: Program, keywords: Keywords) {
    this.#program = program
    this.#keywords = keywords
  }

  /** Code for a condition on the variable `v`. */
  test (declared: JsonSchema, v: string): string {
    const schema = this.#follow(declared)
    if (typeof schema === 'boolean') return String(schema)

    const types = [schema.type ?? []].flat()
    const [type, otherType] = types.filter((name) => name !== 'null')
    const used = this.#constraints(schema)
    if (types.length === 0 && used.length === 0) return 'true'

    const orNull = schema.nullable === true || types.includes('null') ? `${v} === null || ` : ''
    const only = (allowed: Set<string>): boolean => otherType === undefined && used.every((keyword) => allowed.has(keyword))
    if (type === 'object' && only(OBJECT_KEYWORDS)) return `(${orNull}${this.#program.define(schema, () => this.#object(schema))}(${v}))`
    if (type === 'array' && only(ARRAY_KEYWORDS)) return `(${orNull}${this.#program.define(schema, () => this.#array(schema))}(${v}))`

    const typeTest = TYPE_TESTS.get(type)
    if (typeTest !== undefined && otherType === undefined && used.length === 0) return `(${orNull}${typeTest(v)})`
    const takesDate = type === 'string' && used.length === 1 && DATE_FORMATS.has(schema.format)
    return `(${takesDate ? `isOrdinaryDate(${v}) || ` : ''}${this.#primitive(schema, v)})`
  }

  /**     isPrimitive(v) && validate(v) */
  #primitive (schema: SchemaObject, v: string): string {
    if (hasRef(schema)) return 'false'
    return `isPrimitive(${v}) && ${this.#program.ref(this.#keywords.compile(schema))}(${v})`
  }

  /**
   *     const v0 = input["id"]
   *     if (v0 === undefined || !Number.isInteger(v0)) return false
   */
  #object (schema: SchemaObject): string[] {
    const properties = (schema.properties ?? {}) as Record<string, JsonSchema>
    const required = new Set(schema.required as string[] | undefined)
    if (isRecord(schema.additionalProperties) || [...required].some((name) => !Object.hasOwn(properties, name))) return ['return false']
    return [
      "if (typeof input !== 'object' || input === null || Array.isArray(input) || input.toJSON !== undefined) return false",
      ...Object.entries(properties).map(([name, property], i) => {
        // A default is sent in place of an absent field, and is not checked here.
        const mayBeAbsent = !required.has(name) && !this.#hasDefault(property)
        const guard = mayBeAbsent ? `v${i} !== undefined &&` : `v${i} === undefined ||`
        return `const v${i} = input[${JSON.stringify(name)}]\nif (${guard} !${this.test(property, `v${i}`)}) return false`
      }),
      'return true'
    ]
  }

  /**     for (let i = 0; i < input.length; i++) { const item = input[i]; if (!…) return false } */
  #array ({ items = true, minItems = 0, maxItems = Infinity }: SchemaObject): string[] {
    if (Array.isArray(items)) return ['return false']
    return [
      `if (!Array.isArray(input) || input.length < ${Number(minItems)} || input.length > ${Number(maxItems)}) return false`,
      `for (let i = 0; i < input.length; i++) { const item = input[i]; if (!${this.test(items as JsonSchema, 'item')}) return false }`,
      'return true'
    ]
  }

  #constraints (schema: SchemaObject): string[] {
    return Object.keys(schema).filter((keyword) => keyword !== 'type' && keyword !== 'nullable' && this.#keywords.constrains(keyword))
  }

  /** Resolves a `$ref` that stands alone. Beside keywords that change what is sent, it leaves the payload to the full check. */
  #follow (schema: JsonSchema): JsonSchema {
    if (typeof schema === 'boolean' || typeof schema.$ref !== 'string') return schema
    const standsAlone = schema.type === undefined && this.#constraints(schema).length === 1
    return standsAlone && this.#follow(this.#keywords.resolve(schema.$ref) ?? false)
  }

  #hasDefault (schema: JsonSchema | undefined): boolean {
    if (!isRecord(schema)) return false
    return schema.default !== undefined || (typeof schema.$ref === 'string' && this.#hasDefault(this.#keywords.resolve(schema.$ref)))
  }
}

function isPrimitive (value: unknown): boolean {
  return typeof value === 'string' || Number.isFinite(value) || typeof value === 'boolean' || value === null
}

/** Whether the serializer writes this as a valid date with a four-digit year, in any time zone. */
function isOrdinaryDate (value: unknown): boolean {
  return value instanceof Date && value.getTime() >= EARLIEST_DATE && value.getTime() <= LATEST_DATE
}
