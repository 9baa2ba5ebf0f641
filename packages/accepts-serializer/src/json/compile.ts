import {
  Program, readFields, readUndeclared, textOf,
  type ArrayShape, type ChoiceShape, type Field, type ObjectShape, type Shape, type TupleShape
} from '@routewright/route-schema'
import { misfit, Pool, storeBytes, type Write } from '../scratch'
import { JsonWriter } from './writer'

/** Gives `undefined` for a payload that does not fit the shape exactly. */
export type JsonEncoder = (payload: unknown) => string | undefined

const writers = new Pool<string, JsonWriter>(() => new JsonWriter())

/** Compiles a function that gives the very text of fast-json-stringify, without joining thousands of short strings. */
export function compileJson (shape: Shape): JsonEncoder {
  const program = new Program('w, at, input')
  const result = new Emitter(program).value(shape, 'input')
  const main = program.define({}, () => ['let view', result, 'return at'])
  const write = program.link<Write<JsonWriter>>(`${main}(w, at, input)`, { misfit, textOf, fromBigInt, any })
  return (payload) => writers.run(write, payload)
}

/** In the code, `w` is the writer and `at` the position. Every member starts with a comma: see `JsonWriter.close()`. */
class Emitter {
  readonly #program: Program

  constructor (program: Program) {
    this.#program = program
  }

  /** A statement that writes the variable `v`. */
  value (shape: Shape, v: string): string {
    switch (shape.kind) {
      case 'any': return `at = any(w, at, ${v})`
      case 'null': return `if (${v} === null) { ${fixed('null')} } else misfit()`
      case 'boolean': return `if (${v} === true) { ${fixed('true')} } else if (${v} === false) { ${fixed('false')} } else misfit()`
      case 'integer': return `at = w.ascii(at, Number.isInteger(${v}) ? '' + ${v} : fromBigInt(${v}))`
      case 'number': return `at = w.ascii(at, Number.isFinite(${v}) ? '' + ${v} : misfit())`
      case 'string': return `at = w.string(at, typeof ${v} === 'string' ? ${v} : textOf(${v}, ${JSON.stringify(shape.dateFormat)}) ?? misfit())`
      case 'const': return `if (${v} === ${this.#program.ref(shape.value)}) { ${fixed(JSON.stringify(shape.value))} } else misfit()`
      case 'nullable': return `if (${v} === null) { ${fixed('null')} } else { ${this.value(shape.shape, v)} }`
      case 'object': return this.#call(shape, v, () => this.#object(shape))
      case 'array': return this.#call(shape, v, () => this.#array(shape))
      case 'tuple': return this.#call(shape, v, () => this.#tuple(shape))
      case 'choice': return this.#call(shape, v, () => this.#choice(shape))
    }
  }

  #call (shape: Shape, v: string, body: () => string[]): string {
    return `at = ${this.#program.define(shape, () => ['let view', 'const start = at', ...body()])}(w, at, ${v})`
  }

  /**
   *     …each field…
   *     return w.close(start, at, 0x7b, 0x7d)
   */
  #object (shape: ObjectShape): string[] {
    return [
      ...readFields(shape, 'misfit()', 'misfit()'),
      ...shape.fields.map((field, i) => this.#field(field, `v${i}`)),
      ...readUndeclared(shape, this.#program, (other) => `${COMMA}; at = w.string(at, key); ${fixed(':')}; ${this.value(other, 'value')}`),
      'return w.close(start, at, 0x7b, 0x7d)'
    ]
  }

  /**     if (v0 !== undefined) { …,"id":…; at = … } else misfit() */
  #field (field: Field, v: string): string {
    const key = `,${JSON.stringify(field.name)}:`
    const present = `if (${v} !== undefined) { ${fixed(key)}; ${this.value(field.shape, v)} }`
    if (field.default !== undefined) return `${present} else { ${fixed(key + JSON.stringify(field.default))} }`
    return field.required ? `${present} else misfit()` : present
  }

  /**     for (let i = 0; i < length; i++) { const item = input[i]; …,…; at = … } */
  #array ({ items }: ArrayShape): string[] {
    return [...ARRAY_START, `for (let i = 0; i < length; i++) ${this.#item(items, 'i')}`, ARRAY_END]
  }

  /**     if (length > 0) { const item = input[0]; …,…; at = … } */
  #tuple ({ items, open }: TupleShape): string[] {
    return [
      ...ARRAY_START,
      ...items.map((shape, i) => `if (length > ${i}) ${this.#item(shape, String(i))}`),
      `for (let i = ${items.length}; i < length; i++) ${open ? this.#item({ kind: 'any' }, 'i') : 'misfit()'}`,
      ARRAY_END
    ]
  }

  #item (shape: Shape, index: string): string {
    return `{ const item = input[${index}]; ${COMMA}; ${this.value(shape, 'item')} }`
  }

  /**     switch (select(input)) { case 0: at = …; return at } */
  #choice ({ select, options }: ChoiceShape): string[] {
    return [
      `switch (${this.#program.ref(select)}(input)) {`,
      ...options.map((shape, i) => `case ${i}: ${this.value(shape, 'input')}; return at`),
      '}',
      'misfit()'
    ]
  }
}

const COMMA = 'at = w.byte(at, 0x2c)'
const ARRAY_START = ['if (!Array.isArray(input)) misfit()', 'const length = input.length']
const ARRAY_END = 'return w.close(start, at, 0x5b, 0x5d)'

/** Code that writes fixed JSON text. Its first character, which is ASCII, always goes into the buffer. */
function fixed (json: string): string {
  const bytes = Buffer.from(json, 'latin1')
  if (bytes.toString('latin1') === json) return storeBytes(bytes)
  return `at = w.splice(w.byte(at, ${json.charCodeAt(0)}), ${JSON.stringify(json.slice(1))})`
}

function fromBigInt (value: unknown): string {
  return typeof value === 'bigint' ? value.toString() : misfit()
}

function any (writer: JsonWriter, at: number, value: unknown): number {
  if (typeof value === 'string') return writer.string(at, value)
  if (typeof value === 'boolean' || Number.isFinite(value)) return writer.ascii(at, String(value))
  return writer.splice(at, JSON.stringify(value) ?? misfit())
}
