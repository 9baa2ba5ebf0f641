// The projection, for a format that can take its data piece by piece. Objects and arrays are handed to the format as they
// are read, and are not copied first. Every other value goes through the projection's own code.

import { Program } from './program'
import { ARRAY_START, isOptional, isScalarOrNull, objectStart, ProjectionEmitter, type Site } from './project'
import { Layouts, type ProofNode } from './proof'
import type { Choice } from './selectors'
import type { ArrayShape, ObjectShape, Shape } from './shape'
import { mayBeIndex } from './text'
import type { Walk } from './walk'

/** Takes filtered data. Each function that writes takes a position, and returns the position after what it wrote. */
export interface Sink {
  /** Makes the handle by which the calls below name a field. An array's items have a handle with an empty name. */
  prepare: (name: string) => object
  object: (size: number, at: number) => number
  array: (length: number, at: number) => number
  key: (field: never, at: number) => number
  value: (field: never, data: unknown, at: number) => number
  /** The key and the value in one call. */
  entry: (field: never, data: unknown, at: number) => number
}

/** A binary format. Both ways to write must give the same bytes for the same data. */
export interface Encoding {
  sink: Sink
  /** Gives what `write` puts into the sink from the position that it is given, or `undefined` if it throws. */
  collect: (write: (at: number) => number) => Buffer | undefined
  encode: (data: unknown) => Buffer
}

export type Encoder = (payload: unknown, root: ProofNode, walk: Walk, at: number) => number

type Streamed = ObjectShape | ArrayShape | Choice

/** Where a value is written: code for its field's handle, and whether the field's key must be written first. */
interface Target { field: string, hasKey: boolean }

/** Compiles a function that writes what the projection would copy, and notes what is unverified as the projection does. */
export function compileEncoder (shape: Shape, sink: Sink): Encoder {
  const program = new Program('input, p, w, at')
  const emitter = new Emitter(program, sink)
  const result = emitter.write(shape, 'input', { node: 'p', layout: { size: 0 } }, emitter.unnamed())
  return program.link(result, { writeObject: sink.object, writeArray: sink.array, writeKey: sink.key, writeValue: sink.value, writeEntry: sink.entry })
}

/** In the code, `at` is the position in the sink. */
class Emitter {
  readonly #program: Program
  readonly #sink: Sink
  readonly #projection: ProjectionEmitter
  readonly #layouts = new Layouts()

  constructor (program: Program, sink: Sink) {
    this.#program = program
    this.#sink = sink
    this.#projection = new ProjectionEmitter(program)
  }

  unnamed (): Target {
    return { field: this.#program.ref(this.#sink.prepare('')), hasKey: false }
  }

  /**
   * Code that writes the variable `v`, and gives the next position.
   *
   *     part1(v, p[3] || w.enter(p, 3, layout), w, writeKey(field, at))
   */
  write (shape: Shape, v: string, site: Site, target: Target): string {
    if (shape.kind === 'nullable' && isStreamed(shape.shape)) {
      const none = this.#data(`${v} === null ? w.fixed(null, p, ${site.layout.size++}) : w.misfit('unknown', ${v})`, target)
      return `(${v} === null || ${v} === undefined ? ${none} : ${this.write(shape.shape, v, site, target)})`
    }
    if (!isStreamed(shape)) return this.#data(this.#projection.expression(shape, v, site), target)
    const layout = this.#layouts.of(shape)
    // The projection may have a function for the same shape.
    const name = this.#program.define(layout, () => this.#body(shape, { node: 'p', layout }))
    return `${name}(${v}, ${this.#projection.childNode(site, site.layout.size++, layout)}, w, ${target.hasKey ? `writeKey(${target.field}, at)` : 'at'})`
  }

  /**     writeEntry(field, ..., at) */
  #data (data: string, { field, hasKey }: Target): string {
    return `${hasKey ? 'writeEntry' : 'writeValue'}(${field}, ${data}, at)`
  }

  #body (shape: Streamed, site: Site): string[] {
    switch (shape.kind) {
      case 'object': return this.#object(shape, site)
      case 'array': return this.#array(shape, site)
      case 'choice': return this.#projection.choice(shape, (option) => this.write(option, 'input', site, this.unnamed()))
    }
  }

  /**
   *     at = writeObject(1 + (v1 === undefined ? 0 : 1), at)
   *     at = v0 === undefined ? writeEntry(id, w.misfit('absent'), at) : ...
   *     if (v1 !== undefined) at = ...
   */
  #object (shape: ObjectShape, site: Site): string[] {
    const sizes = shape.fields.flatMap((field, i) => isOptional(field) ? `(v${i} === undefined ? 0 : 1)` : [])
    const entries = shape.fields.map((field, i) => {
      const target = { field: this.#program.ref(this.#sink.prepare(field.name)), hasKey: true }
      if (isOptional(field)) return `if (v${i} !== undefined) at = ${this.write(field.shape, `v${i}`, site, target)}`
      return `at = v${i} === undefined ? ${this.#data(this.#projection.absentField(field, site), target)} : ${this.write(field.shape, `v${i}`, site, target)}`
    })
    return [
      ...objectStart(shape),
      `at = writeObject(${[shape.fields.length - sizes.length, ...sizes].join(' + ')}, at)`,
      ...entries,
      'return at'
    ]
  }

  /**     for (let i = 0; i < length; i++) { const item = input[i]; at = ... } */
  #array ({ items }: ArrayShape, site: Site): string[] {
    return [
      ...ARRAY_START,
      'const length = input.length',
      'at = writeArray(length, at)',
      `for (let i = 0; i < length; i++) { const item = input[i]; at = ${this.write(items, 'item', site, this.unnamed())} }`,
      'return at'
    ]
  }
}

/** An object's size is written before its fields, so it is streamed only if the schema fixes its keys and their order. */
function isStreamed (shape: Shape): shape is Streamed {
  if (shape.kind !== 'object') return shape.kind === 'array' || (shape.kind === 'choice' && !isScalarOrNull(shape))
  return shape.additional === undefined && shape.patterns.length === 0 && !shape.fields.some(({ name }) => mayBeIndex(name))
}
