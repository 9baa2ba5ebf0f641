import { mayHoldBigInts } from './exact-json'
import { Program } from './program'
import { Layouts, type Layout, type ProofNode } from './proof'
import { readFields, readUndeclared } from './read-object'
import type { Choice } from './selectors'
import type { ArrayShape, Field, ObjectShape, Shape, TupleShape } from './shape'
import { mayBeIndex, NEEDS_ESCAPE } from './text'
import { PLAIN, UNDESCRIBED, type Walk } from './walk'

export type Projection = (payload: unknown, root: ProofNode, walk: Walk) => unknown

type Composite = ObjectShape | ArrayShape | TupleShape | Choice

/** The variable that holds a proof's node in the generated code, and the layout of that node. */
export interface Site { node: string, layout: Layout }

/** Marks the keys that match no pattern. Some versions of the serializer send them, so dropping each one is verified too. */
const DROPPED: Shape = { kind: 'any' }

/** Code that tests whether the variable `v` is sent unchanged. The caller turns -0 into 0. */
const PLAIN_TESTS: Partial<Record<Shape['kind'], (v: string) => string>> = {
  string: (v) => `typeof ${v} === 'string'`,
  boolean: (v) => `typeof ${v} === 'boolean'`,
  integer: (v) => `Number.isSafeInteger(${v})`,
  number: (v) => `typeof ${v} === 'number' && Math.abs(${v}) <= ${Number.MAX_SAFE_INTEGER}`
}

/** Compiles a function that copies out of a payload the plain data that `shape` lets through, and notes what is unverified. */
export function compileProjection (shape: Shape): Projection {
  const program = new Program('input, p, w')
  return program.link(new ProjectionEmitter(program).expression(shape, 'input', { node: 'p', layout: { size: 0 } }), {})
}

/** In the code, `p` is the proof's node for `input`, and `w` is the walk. */
export class ProjectionEmitter {
  readonly #program: Program
  readonly #layouts = new Layouts()

  constructor (program: Program) {
    this.#program = program
  }

  /**
   * Code for the data that the variable `v` becomes.
   *
   *     (typeof v === 'string' && p[3] & 1 ? v : w.string(v, p, 3, undefined))
   */
  expression (shape: Shape, v: string, site: Site): string {
    const index = site.layout.size++
    const slot = `${site.node}, ${index}`
    const isVerified = `${PLAIN_TESTS[shape.kind]?.(v)} && ${site.node}[${index}] & ${PLAIN}`
    const none = `(${site.node}[${index}] & ${PLAIN} ? null : w.fixed(null, ${slot}))`
    const below = (layout: Layout): string => this.childNode(site, index, layout)
    switch (shape.kind) {
      case 'any': return `w.any(${v}, ${below(UNDESCRIBED)})`
      case 'null': return `(${v} === null ? ${none} : w.misfit('wrongType', ${v}))`
      case 'boolean': return `(${isVerified} ? ${v} : typeof ${v} === 'boolean' ? w.fixed(${v}, ${slot}) : w.misfit('wrongType', ${v}))`
      case 'integer': case 'number': return `(${isVerified} ? ${v} + 0 : w.number(${v}, ${slot}, ${shape.kind === 'integer'}))`
      case 'string': {
        const needsNoEscape = shape.dateFormat === undefined ? '' : ` && !${this.#program.ref(NEEDS_ESCAPE)}.test(${v})`
        return `(${isVerified}${needsNoEscape} ? ${v} : w.string(${v}, ${slot}, ${JSON.stringify(shape.dateFormat)}))`
      }
      case 'const': return `(${v} === ${this.#program.ref(shape.value)} ? w.fixed(${literal(shape.value)}, ${slot}) : w.misfit('differs', ${v}))`
      case 'nullable': return `(${v} === null ? ${none} : ${v} === undefined ? w.misfit('unknown', ${v}) : ${this.expression(shape.shape, v, site)})`
      default: {
        const layout = this.#layouts.of(shape)
        const call = `${this.#program.define(shape, () => this.#body(shape, { node: 'p', layout }))}(${v}, ${below(layout)}, w)`
        return shape.kind === 'choice' ? this.#withShortcut(shape, v, site, call) : call
      }
    }
  }

  /**     p[3] || w.enter(p, 3, layout) */
  childNode ({ node }: Site, index: number, layout: Layout): string {
    return `${node}[${index}] || w.enter(${node}, ${index}, ${this.#program.ref(layout)})`
  }

  /** Code for a missing field that is required or has a default. */
  absentField (field: Field, site: Site): string {
    return field.default === undefined ? "w.misfit('absent')" : `w.fixed(${literal(field.default)}, p, ${site.layout.size++})`
  }

  /**     switch (w.select(choice, input)) { case 0: return ...; default: return w.misfit('unknown', input) } */
  choice (choice: Choice, emit: (option: Shape) => string): string[] {
    return [
      `switch (w.select(${this.#program.ref(choice)}, input)) {`,
      ...choice.options.map((option, i) => `case ${i}: return ${emit(option)}`),
      "default: return w.misfit('unknown', input)",
      '}'
    ]
  }

  /**
   * A scalar or null is the commonest choice, and needs no call for a plain value.
   *
   *     (v === null ? ... : typeof v === 'string' ? ... : call)
   */
  #withShortcut (choice: Choice, v: string, site: Site, call: string): string {
    const [none, scalar] = choice.options as [Shape, Shape]
    const test = isScalarOrNull(choice) ? PLAIN_TESTS[scalar.kind] : undefined
    if (test === undefined) return call
    return `(${v} === null ? ${this.expression(none, v, site)} : ${test(v)} ? ${this.expression(scalar, v, site)} : ${call})`
  }

  #body (shape: Composite, site: Site): string[] {
    switch (shape.kind) {
      case 'object': return this.#object(shape, site)
      case 'array': return this.#array(shape, site)
      case 'tuple': return this.#tuple(shape, site)
      case 'choice': return this.choice(shape, (option) => this.expression(option, 'input', site))
    }
  }

  /**
   * A schema's required fields come first. They go into one literal, which V8 allocates at once.
   *
   *     const out = { "id": v0 === undefined ? w.misfit('absent') : ... }
   *     if (v1 !== undefined) out["name"] = ...
   *     return out
   */
  #object (shape: ObjectShape, site: Site): string[] {
    const values = shape.fields.map((field, i) => this.#field(field, `v${i}`, site))
    const entries = shape.fields.map((field, i) => `${literalKey(field.name)}: ${values[i]}`)
    const firstOptional = shape.fields.findIndex(isOptional)
    const fixed = firstOptional === -1 ? entries.length : firstOptional
    const stores = shape.fields.map((field, i) => {
      const store = field.name === '__proto__' ? `${this.#program.ref(put)}(out, '__proto__', ${values[i]})` : `out[${JSON.stringify(field.name)}] = ${values[i]}`
      return isOptional(field) ? `if (v${i} !== undefined) ${store}` : store
    })
    return [
      ...objectStart(shape),
      'if (source !== input || input.constructor !== Object) {',
      `const other = w.instance(input, source, ${this.#program.ref(shape.fields.map(({ name }) => name))})`,
      'if (other !== undefined) return other',
      '}',
      shape.fields.some(({ name }) => mayBeIndex(name)) ? 'w.reorders()' : '',
      `const out = { ${entries.slice(0, fixed).join(', ')} }`,
      ...stores.slice(fixed),
      ...this.#undeclared(shape, site),
      'return out'
    ]
  }

  /** Code for a field's data. An optional field's is run only if the field is there. */
  #field (field: Field, v: string, site: Site): string {
    const value = this.expression(field.shape, v, site)
    return isOptional(field) ? value : `(${v} === undefined ? ${this.absentField(field, site)} : ${value})`
  }

  /**
   * Each key has a node of its own, so a key that has never been sent is unverified.
   *
   *     { const q = w.enterKey(p, 4, key, layout); put(out, key, ...) }
   */
  #undeclared (shape: ObjectShape, site: Site): string[] {
    const additional = shape.additional ?? (shape.patterns.length > 0 ? DROPPED : undefined)
    return readUndeclared({ ...shape, additional }, this.#program, (other) => {
      const layout = { size: 0 }
      const enter = `w.enterKey(p, ${site.layout.size++}, key, ${this.#program.ref(layout)})`
      return other === DROPPED ? enter : `{ const q = ${enter}; ${this.#program.ref(put)}(out, key, ${this.expression(other, 'value', { node: 'q', layout })}) }`
    })
  }

  /**     for (let i = 0; i < out.length; i++) { const item = input[i]; out[i] = ... } */
  #array ({ items }: ArrayShape, site: Site): string[] {
    return [
      ...ARRAY_START,
      'const out = new Array(w.itemCount(input))',
      `for (let i = 0; i < out.length; i++) { const item = input[i]; out[i] = ${this.expression(items, 'item', site)} }`,
      'return out'
    ]
  }

  /**     if (input.length > 0) { const item = input[0]; out[0] = ... } */
  #tuple ({ items, open }: TupleShape, site: Site): string[] {
    const surplus = open ? this.expression({ kind: 'any' }, 'item', site) : "w.misfit('unknown', item)"
    return [
      ...ARRAY_START,
      'const out = new Array(input.length)',
      ...items.map((shape, i) => `if (input.length > ${i}) { const item = input[${i}]; out[${i}] = ${this.expression(shape, 'item', site)} }`),
      `for (let i = ${items.length}; i < input.length; i++) { const item = input[i]; out[i] = ${surplus} }`,
      'return out'
    ]
  }
}

export function objectStart (shape: ObjectShape): string[] {
  const { fields: [first], alsoRequired } = shape
  // If only undeclared fields are required, fast-json-stringify 7.0 takes the first declared one to be there, and writes `{,` without it.
  const needsFirst = alsoRequired.length > 0 && first !== undefined && isOptional(first)
  return [...readFields(shape, "return w.misfit('wrongType', source)", 'w.unsure()'), needsFirst ? 'if (v0 === undefined) w.unsure()' : '']
}

export const ARRAY_START = ["if (!Array.isArray(input)) return w.misfit('wrongType', input)", "if (input.length >= w.largeArraySize) return w.misfit('unknown', input)"]

export function isScalarOrNull ({ isTypeOrNull, options }: Choice): boolean {
  return isTypeOrNull === true && (options[1] as Shape).kind in PLAIN_TESTS
}

export function isOptional (field: Field): boolean {
  return !field.required && field.default === undefined
}

/** Code for a fresh copy of JSON data, so that no caller can change what the next one gets. */
function literal (data: unknown): string {
  const json = JSON.stringify(data)
  const isPlain = (typeof data !== 'object' || data === null) && (typeof data !== 'number' || !mayHoldBigInts(json))
  return isPlain ? json : `w.parse(${JSON.stringify(json)})`
}

/** In an object literal, only a computed `__proto__` is an ordinary key. */
function literalKey (name: string): string {
  return name === '__proto__' ? "['__proto__']" : JSON.stringify(name)
}

function put (target: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  else target[key] = value
}
