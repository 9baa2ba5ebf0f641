import { Program } from '@routewright/route-schema'
import type { Choice, Fields, Leaf, List, Nullish, Outline, Reading } from './outline'

/** The part of a payload that its outline lets through. */
export interface Copy {
  value: unknown
  /** Something did not fit the outline and was left out, such as an object in the place of a string. */
  hasGaps: boolean
}

/** `undefined` means that only the library can tell. */
export type Copier = (payload: unknown) => Copy | undefined

const UNSURE = Symbol('routewright.unsure')

const TYPE_TESTS = {
  string: (v: string) => `typeof ${v} === 'string'`,
  number: (v: string) => `Number.isFinite(${v})`,
  boolean: (v: string) => `typeof ${v} === 'boolean'`
}

/**
 * Compiles a function that copies what is declared and nothing else. One that `judges` also gives up on a payload
 * that breaks any rule, so it needs a complete outline.
 */
export function compileCopier (outline: Outline, judges: boolean): Copier {
  let gaps = 0
  function gap (value: unknown): unknown {
    if (judges) unsure()
    if (value === null || value === undefined) return value
    gaps++
    return undefined
  }
  /** An id or decimal class is sent as the primitive that it stands for. Any other object could hold anything. */
  function flatten (value: object | null): unknown {
    const json: unknown = typeof (value as Partial<Date> | null)?.toJSON === 'function' ? (value as Date).toJSON() : value
    return json === null || (typeof json !== 'object' && typeof json !== 'function') ? json : gap(value)
  }

  const program = new Program('input')
  const copy = program.link<(payload: unknown) => unknown>(
    new Emitter(program, judges).copy(outline, 'input'),
  { gap, flatten, unsure, provided, delegate, isPlain }
  )
  return (payload) => {
    const before = gaps
    try {
      const value = copy(payload)
      return { value, hasGaps: gaps !== before }
    } catch {
      // If a getter or a refinement threw, it throws again when the library runs.
      return undefined
    }
  }
}

class Emitter {
  readonly #program: Program
  readonly #judges: boolean

  constructor (program: Program, judges: boolean) {
    this.#program = program
    this.#judges = judges
  }

  /** Code for the copy of the variable `v`. The rules come second, so that they see a value of the right type. */
  copy (outline: Outline, v: string): string {
    const code = this.#structure(outline, v)
    const test = this.#judges ? outline.passes : outline.isKept
    return test === undefined ? code : `provided(${code}, ${this.#program.ref(test)}(${v}))`
  }

  #structure (outline: Outline, v: string): string {
    switch (outline.kind) {
      case 'leaf': return this.#leaf(outline, v)
      case 'anything': return v
      case 'nothing': return outline.allowsUndefined ? `(${v} === undefined ? ${v} : gap(${v}))` : `gap(${v})`
      case 'nullish': return this.#nullish(outline, v)
      case 'link': return this.copy(outline.target, v)
      case 'delegated': return `delegate(${this.#program.ref(outline.run)}, ${v})`
      case 'fields': return `${this.#program.define(outline, () => this.#fields(outline))}(${v})`
      case 'list': return `${this.#program.define(outline, () => this.#list(outline))}(${v})`
      case 'choice': return `${this.#program.define(outline, () => this.#choice(outline))}(${v})`
    }
  }

  /**     (typeof v === 'string' ? v : unsure()) */
  #leaf ({ type, fixed }: Leaf, v: string): string {
    if (!this.#judges && fixed !== undefined) return `(${this.#program.ref(fixed)}.includes(${v}) ? ${v} : gap(${v}))`
    if (!this.#judges) return `(typeof ${v} === 'object' || typeof ${v} === 'function' ? flatten(${v}) : ${v})`
    if (type === undefined) return 'unsure()'
    return `(${typeof type === 'string' ? TYPE_TESTS[type](v) : `${this.#program.ref(type)}(${v})`} ? ${v} : unsure())`
  }

  /**     (v === null ? v : ...) */
  #nullish ({ values, inner, fill }: Nullish, v: string): string {
    const filled = fill === undefined ? v : `delegate(${this.#program.ref(fill)}, ${v})`
    return `(${values.map((value) => `${v} === ${value}`).join(' || ')} ? ${filled} : ${this.copy(inner, v)})`
  }

  /**
   *     const v0 = input["id"], v1 = input["note"]
   *     const output = new Plain()
   *     output["id"] = ...
   *     if (v1 !== undefined || "note" in input) output["note"] = ...
   */
  #fields ({ fields: declared, rest, isClosed, isPlain }: Fields): string[] {
    const fields = declared.filter(({ key }) => key !== '__proto__').map((field, i) => {
      const value = this.copy(field.outline, `v${i}`)
      const mustBeThere = this.#judges && !field.isOptional
      return { ...field, name: JSON.stringify(field.key), v: `v${i}`, value: mustBeThere ? `v${i} === undefined ? unsure() : ${value}` : value }
    })
    const isDeclared = `${this.#program.ref(new Set(['__proto__', ...declared.map(({ key }) => key)]))}.has(key)`
    return [
      `if (typeof input !== 'object' || input === null || Array.isArray(input)${isPlain === true ? ' || !isPlain(input)' : ''}) return gap(input)`,
      ...fields.map(({ name, v }) => `const ${v} = input[${name}]`),
      `const output = new ${this.#program.ref(plainConstructor())}()`,
      ...fields.map(({ name, v, value, isOptional }) => {
        return `${isOptional ? `if (${v} !== undefined || ${name} in input) ` : ''}output[${name}] = ${value}`
      }),
      isClosed === true && this.#judges ? `for (const key in input) if (key === '__proto__' || !${isDeclared}) unsure()` : '',
      rest === undefined
        ? ''
        : `for (const key in input) if (!${isDeclared} && ${this.#program.ref(rest.takes)}(input, key)) { const item = input[key]; output[key] = ${this.copy(rest.outline, 'item')} }`,
      'return output'
    ]
  }

  /**     for (let i = 0; i < end; i++) { const item = input[i]; output[i] = ... } */
  #list ({ leading, rest, trailing = [] }: List): string[] {
    const least = leading.length + trailing.length
    const copyItem = (index: string | number, outline: Outline): string => `{ const item = input[${index}]; output[${index}] = ${this.copy(outline, 'item')} }`
    return [
      'if (!Array.isArray(input)) return gap(input)',
      least === 0 && rest?.kind === 'leaf' ? this.#keepUnchanged(rest) : '',
      `if (input.length < ${least}${rest === undefined ? ` || input.length > ${least}` : ''}) gap(input)`,
      `const end = input.length - ${trailing.length}`,
      `const output = new Array(${rest === undefined ? `Math.min(input.length, ${least})` : 'input.length'})`,
      ...leading.map((outline, i) => `if (input.length > ${i}) ${copyItem(i, outline)}`),
      rest === undefined ? '' : `for (let i = ${leading.length}; i < end; i++) ${copyItem('i', rest)}`,
      ...trailing.map((outline, i) => `if (input.length >= ${least}) ${copyItem(`end + ${i}`, outline)}`),
      'return output'
    ]
  }

  /** A plain array of primitives has nothing in it to filter, so it needs no copy. */
  #keepUnchanged (outline: Outline): string {
    return [
      'kept: if (input.toJSON === undefined) {',
      `for (let i = 0; i < input.length; i++) { const item = input[i]; if (typeof item === 'object' || ${this.copy(outline, 'item')} !== item) break kept }`,
      'return input',
      '}'
    ].join('\n')
  }

  /**     switch (pick(input)) { case 0: return ... } */
  #choice ({ branches, pick }: Choice): string[] {
    return [
      `switch (${this.#program.ref(pick)}(input)) {`,
      ...branches.map((branch, i) => `case ${i}: return ${this.copy(branch, 'input')}`),
      '}',
      'return gap(input)'
    ]
  }
}

/** Makes plain objects. On lists of short records, V8 serializes these sooner than it does the objects of a literal. */
function plainConstructor (): object {
  return Object.assign(function Plain () {}, { prototype: Object.prototype })
}

function unsure (): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- It is caught above, and a stack trace is slow to make.
  throw UNSURE
}

function provided (value: unknown, condition: boolean): unknown {
  return condition ? value : unsure()
}

function delegate (run: Reading['run'], input: unknown): unknown {
  const { value, issues } = run(input)
  return issues === undefined ? value : unsure()
}

function isPlain (value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
