import { textOf, type ArrayShape, type ChoiceShape, type Field, type ObjectShape, type Shape, type TupleShape } from '@routewright/route-schema'
import { Writer } from './writer'

/** Gives `undefined` for a payload that does not fit the shape exactly. */
export type CompiledEncoder = (payload: unknown) => Buffer | undefined

export interface CompileOptions {
  int64: boolean
  /** Encodes JSON data that no schema describes. */
  pack: (data: unknown) => Buffer
}

type Write = (writer: Writer, at: number, payload: unknown) => number
type Composite = ObjectShape | ArrayShape | TupleShape | ChoiceShape

/** One instance, thrown often: a new error would spend most of its time on the stack trace. */
const MISFIT = new Error('the value does not fit its shape')

/** Taken while in use, since a getter or `toJSON` may encode something else meanwhile. */
let idleWriter: Writer | undefined

/** Compiles an encoder that writes the wire value of a payload straight from the payload, filtering as it goes. */
export function compileEncoder (shape: Shape, options: CompileOptions): CompiledEncoder {
  const write = link(shape, options)
  return function encode (payload) {
    const writer = idleWriter ?? new Writer()
    idleWriter = undefined
    try {
      return writer.take(write(writer, 0, payload))
    } catch (error) {
      if (error === MISFIT) return undefined
      throw error
    } finally {
      if (writer.isWorthKeeping) idleWriter = writer
    }
  }
}

function link (shape: Shape, options: CompileOptions): Write {
  const program = new Program(options)
  const result = program.expression(shape, 'payload')
  const source = `'use strict'\n${program.functions.join('\n')}\nreturn function write (w, at, payload) { return ${result} }`
  const scope = { misfit, fromBigInt, textOf, any: anyWriter(options), refs: program.refs }
  // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval
  const create = new Function(...Object.keys(scope), source) as (...values: unknown[]) => Write
  return create(...Object.values(scope))
}

/** In the code, `w` is the writer and `at` the position. Names from a schema enter it only through `JSON.stringify`. */
class Program {
  readonly functions: string[] = []
  readonly refs: unknown[] = []
  readonly #names = new Map<Shape, string>()
  readonly #options: CompileOptions

  constructor (options: CompileOptions) {
    this.#options = options
  }

  /** Code that writes the variable `v` and gives the next position. */
  expression (shape: Shape, v: string): string {
    switch (shape.kind) {
      case 'any': return `any(w, at, ${v})`
      case 'null': return `w.byte(at, ${v} === null ? 0xc0 : misfit())`
      case 'boolean': return `w.byte(at, ${v} === true ? 0xc3 : ${v} === false ? 0xc2 : misfit())`
      case 'integer': return `w.number(at, Number.isInteger(${v}) ? ${v} : fromBigInt(${v}), ${this.#options.int64})`
      case 'number': return `w.number(at, Number.isFinite(${v}) ? ${v} : fromBigInt(${v}), ${this.#options.int64})`
      case 'string': return `w.string(at, typeof ${v} === 'string' ? ${v} : textOf(${v}, ${JSON.stringify(shape.dateFormat)}) ?? misfit())`
      case 'const': return `(${v} === ${this.#ref(shape.value)} ? ${this.#constant(shape.value)} : misfit())`
      case 'nullable': return `(${v} == null ? w.byte(at, 0xc0) : ${this.expression(shape.shape, v)})`
      default: return `${this.#functionFor(shape)}(w, at, ${v})`
    }
  }

  #ref (value: unknown): string {
    return `refs[${this.refs.push(value) - 1}]`
  }

  #constant (data: unknown): string {
    return `w.encoded(at, ${this.#ref(new Uint8Array(this.#options.pack(data)))})`
  }

  #functionFor (shape: Composite): string {
    let name = this.#names.get(shape)
    if (name === undefined) {
      name = `${shape.kind}${this.#names.size}`
      this.#names.set(shape, name)
      this.functions.push(`function ${name} (w, at, input) {\n${this.#body(shape).join('\n')}\n}`)
    }
    return name
  }

  #body (shape: Composite): string[] {
    switch (shape.kind) {
      case 'object': return this.#object(shape)
      case 'array': return this.#array(shape)
      case 'tuple': return this.#tuple(shape)
      case 'choice': return this.#choice(shape)
    }
  }

  /**
   *     const source = input && typeof input.toJSON === 'function' ? input.toJSON() : input
   *     const v0 = source["id"]
   *     let size = 1 + (v1 === undefined ? 0 : 1)
   *     at = w.mapHeader(at, size)
   *     …each field…
   */
  #object (shape: ObjectShape): string[] {
    const { fields } = shape
    const isOpen = shape.additional !== undefined || shape.patterns.length > 0
    const sizes = fields.map((field, i) => field.required || field.default !== undefined ? '1' : `(v${i} === undefined ? 0 : 1)`)
    return [
      "const source = input && typeof input.toJSON === 'function' ? input.toJSON() : input",
      "if (typeof source !== 'object' || source === null || Array.isArray(source)) misfit()",
      ...shape.alsoRequired.map((name) => `if (source[${JSON.stringify(name)}] === undefined) misfit()`),
      ...fields.map((field, i) => `const v${i} = source[${JSON.stringify(field.name)}]`),
      `let view, size = ${['0', ...sizes].join(' + ')}`,
      isOpen ? 'const start = at; at = w.byte(at, 0)' : 'at = w.mapHeader(at, size)',
      ...fields.map((field, i) => this.#field(field, `v${i}`)),
      ...isOpen ? [...this.#undeclared(shape), 'return w.closeMap(start, at, size)'] : ['return at']
    ]
  }

  /**     if (v0 !== undefined) { …key…; at = … } else misfit() */
  #field (field: Field, v: string): string {
    const key = this.#key(field.name)
    const present = `if (${v} !== undefined) { ${key}; at = ${this.expression(field.shape, v)} }`
    if (field.default !== undefined) return `${present} else { ${key}; at = ${this.#constant(field.default)} }`
    return field.required ? `${present} else misfit()` : present
  }

  /**
   * A key, encoded now and written four bytes at a time. The value overwrites the padding.
   *
   *     view = w.reserve(at, 4); view.setInt32(at + 0, 6580642, true); at += 3
   */
  #key (name: string): string {
    const encoded = this.#options.pack(name)
    const padded = Buffer.concat([encoded], Math.ceil(encoded.length / 4) * 4)
    const stores = Array.from({ length: padded.length / 4 }, (_, i) => `view.setInt32(at + ${4 * i}, ${padded.readInt32LE(4 * i)}, true)`)
    return `view = w.reserve(at, ${padded.length}); ${stores.join('; ')}; at += ${encoded.length}`
  }

  /**
   *     for (const key of Object.keys(source)) {
   *       if (declared.has(key)) continue
   *       if (pattern.test(key)) { at = w.string(at, key); at = …; size++; continue }
   *     }
   */
  #undeclared ({ fields, patterns, additional }: ObjectShape): string[] {
    const entry = (shape: Shape): string => `at = w.string(at, key); at = ${this.expression(shape, 'value')}; size++`
    return [
      'for (const key of Object.keys(source)) {',
      fields.length === 0 ? '' : `if (${this.#ref(new Set(fields.map(({ name }) => name)))}.has(key)) continue`,
      'const value = source[key]',
      "if (value === undefined || typeof value === 'function' || typeof value === 'symbol') continue",
      // Two such keys could become the same one.
      'if (!key.isWellFormed()) misfit()',
      ...patterns.map(({ pattern, shape }) => `if (${this.#ref(pattern)}.test(key)) { ${entry(shape)}; continue }`),
      additional === undefined ? '' : entry(additional),
      '}'
    ]
  }

  /**     for (let i = 0; i < length; i++) { const item = input[i]; at = … } */
  #array ({ items }: ArrayShape): string[] {
    return [
      ...ARRAY_START,
      `for (let i = 0; i < length; i++) { const item = input[i]; at = ${this.expression(items, 'item')} }`,
      'return at'
    ]
  }

  /**     if (length > 0) { const item = input[0]; at = … } */
  #tuple ({ items, open }: TupleShape): string[] {
    return [
      ...ARRAY_START,
      ...items.map((shape, i) => `if (length > ${i}) { const item = input[${i}]; at = ${this.expression(shape, 'item')} }`),
      `for (let i = ${items.length}; i < length; i++) at = ${open ? 'any(w, at, input[i])' : 'misfit()'}`,
      'return at'
    ]
  }

  /**     switch (select(input)) { case 0: return …; default: misfit() } */
  #choice ({ select, options }: ChoiceShape): string[] {
    return [
      `switch (${this.#ref(select)}(input)) {`,
      ...options.map((shape, i) => `case ${i}: return ${this.expression(shape, 'input')}`),
      'default: misfit()',
      '}'
    ]
  }
}

const ARRAY_START = ['if (!Array.isArray(input)) misfit()', 'const length = input.length', 'at = w.arrayHeader(at, length)']

function misfit (): never {
  throw MISFIT
}

function fromBigInt (value: unknown): number {
  return typeof value === 'bigint' && Number.isFinite(Number(value)) ? Number(value) : misfit()
}

/** Writes what `JSON.stringify` makes of a value. */
function anyWriter ({ int64, pack }: CompileOptions): Write {
  return (writer, at, value) => {
    if (typeof value === 'string') return writer.string(at, value)
    if (typeof value === 'boolean') return writer.byte(at, value ? 0xc3 : 0xc2)
    if (Number.isFinite(value)) return writer.number(at, value as number, int64)
    return writer.encoded(at, pack(jsonCopy(value)))
  }
}

function jsonCopy (value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value))
  } catch {
    return misfit()
  }
}
