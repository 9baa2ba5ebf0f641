import type { JsonSchema, SchemaScope } from '@routewright/route-schema'
import { mayHoldBigInts, parseExactly, type Fault, type Inspection, type InspectOptions } from '@routewright/route-schema/internal'
import type { ErrorObject, ValidateFunction } from 'ajv'
import type { Exemptions } from '../fast-path/exemptions'
import { FastCheck, type Serializer } from '../fast-path/fast-check'
import type { InPlaceTest } from '../fast-path/generate'
import { valueAt } from '../pointer'
import type { Settings } from '../settings'
import { boundsOf, replaceBigInts } from './big-integers'
import type { BodyKind, Compiler } from './compiler'
import { droppedFields, isContainer } from './dropped-fields'
import { brokenSchema, invalidJson, type Finding } from './findings'
import { withoutIndexes } from './kinds'
import { KnownFaults } from './known-faults'

/** How many items of each list are checked first for a known fault. */
const SAMPLE_SIZE = 4

/** How one response's payload will be written. It is all that a check needs to know of the route and the reply. */
export interface Writer extends Serializer {
  /** The serializer is `JSON.stringify` itself. */
  readonly isPlainJson: boolean
  /** The data that will be sent for the payload, before the serializer's coercions. */
  inspect: (payload: unknown, options: InspectOptions) => Inspection
}

export type CheckSettings = Pick<Settings, 'mode' | 'extraProperties' | 'numericStrings'>

/** Checks bodies against one JSON Schema. It compiles on first use, so that start-up stays quick. */
export class SchemaCheck {
  readonly schema: JsonSchema
  readonly #scope: SchemaScope
  readonly #compiler: Compiler
  readonly #settings: CheckSettings
  readonly #validators: Record<BodyKind, ValidateFunction | undefined> = { object: undefined, string: undefined }
  #fastCheck: FastCheck<Writer, Finding> | undefined
  /** Made at the first violation in `report` mode. */
  #knownFaults: KnownFaults | undefined
  /** Whether the last full check found a violation, which makes a sample worth trying. */
  #wasInvalid = false
  #bounds: number[] | undefined
  #compileError: unknown

  constructor (schema: JsonSchema, scope: SchemaScope, compiler: Compiler, settings: CheckSettings) {
    this.schema = schema
    this.#scope = scope
    this.#compiler = compiler
    this.#settings = settings
  }

  /** A check of the same class for another schema. */
  withSchema (schema: JsonSchema, changes?: Partial<CheckSettings>): SchemaCheck {
    return new (this.constructor as typeof SchemaCheck)(schema, this.#scope, this.#compiler, { ...this.#settings, ...changes })
  }

  /** Compiles now what the first object would need. Throws if the schema cannot be compiled. */
  precompile (): void {
    this.#compileOnce(() => this.#compiler.compile(this.schema, this.#scope, 'object', true))
    this.#startFastCheck()
  }

  /** Hot path. A payload that is about to be serialized. */
  object (payload: unknown, writer: Writer): Finding | undefined {
    return (this.#fastCheck ?? this.#startFastCheck()).check(payload, writer)
  }

  /** JSON that is sent as it is. `findExtras` names the fields in it that the schema does not declare. */
  json (text: string, findExtras: (value: unknown) => ErrorObject[]): Finding | undefined {
    let value: unknown
    try {
      value = parseExactly(text)
    } catch {
      return invalidJson()
    }
    return this.data(mayHoldBigInts(text) ? this.#withoutBigInts(value) : value, findExtras)
  }

  /** The same for that JSON's data, which may be changed. */
  data (value: unknown, findExtras: (value: unknown) => ErrorObject[]): Finding | undefined {
    return this.#validate('string', value, this.#refusesExtras() ? findExtras(value) : [])
  }

  text (text: string): Finding | undefined {
    return this.#validate('string', text)
  }

  #checkInFull (payload: unknown, writer: Writer): Finding | undefined {
    const known = this.#knownFaults
    const finding = (known !== undefined && this.#wasInvalid ? this.#checkSample(payload, writer, known) : undefined) ?? this.#checkWhole(payload, writer)
    this.#wasInvalid = finding !== undefined
    return finding
  }

  /** Gives a finding only where the first items of each list show all that is wrong. */
  #checkSample (payload: unknown, writer: Writer, known: KnownFaults): Finding | undefined {
    const { largeArraySize } = writer
    if (largeArraySize === undefined) return undefined
    const sample = writer.inspect(payload, { keepsDigits: true, numericStrings: this.#settings.numericStrings, allowsDraft: true, mostItems: SAMPLE_SIZE })
    const finding = this.#checkInspection(payload, sample)
    if (finding === undefined || !known.isConfirmed(finding)) return undefined
    return sample.isCut !== true || known.isComplete(finding, sample.value, payload, largeArraySize) ? finding : undefined
  }

  #checkWhole (payload: unknown, writer: Writer): Finding | undefined {
    const { numericStrings, mode } = this.#settings
    const known = this.#knownFaults
    let inspection = writer.inspect(payload, { keepsDigits: true, numericStrings, allowsDraft: known !== undefined })
    let finding = this.#checkInspection(payload, inspection)
    if (inspection.isDraft === true) {
      if (finding !== undefined && known?.isConfirmed(finding) === true) return finding
      inspection = writer.inspect(payload, { keepsDigits: true, numericStrings })
      finding = this.#checkInspection(payload, inspection)
    }
    if (finding !== undefined && mode === 'report') (this.#knownFaults ??= new KnownFaults(this.#compileInPlace.bind(this))).confirm(finding)
    if (finding !== undefined || inspection.json === undefined) return finding
    // A coercion can also break a valid payload: the serializer ignores `prefixItems`, and converts each item to what `items` says.
    return this.#validate('object', this.#withoutBigInts(parseExactly(inspection.json)))
  }

  #checkInspection (payload: unknown, { value, faults, hasBigInts }: Inspection): Finding | undefined {
    const extras = this.#refusesExtras() ? droppedFields(payload, value) : []
    return this.#validate('object', hasBigInts ? this.#withoutBigInts(value) : value, extras, faults)
  }

  /** `value` is a copy, so Ajv may coerce it, fill it or strip it. */
  #validate (body: BodyKind, value: unknown, extras: ErrorObject[] = [], faults: readonly Fault[] = []): Finding | undefined {
    const validate = this.#validator(body)
    const isValid = validate(value)
    if (isValid && extras.length === 0 && faults.length === 0) return undefined
    const errors = (validate.errors ?? []).concat(extras)
    const others = faults.length === 0 ? errors : withoutErrorsAt(faults, errors, value)
    // Ajv would hold on to them until this route's next response.
    validate.errors = null
    return brokenSchema(faults.map(toError).concat(others))
  }

  #refusesExtras (): boolean {
    return this.#settings.extraProperties === 'violation'
  }

  #withoutBigInts (value: unknown): unknown {
    this.#bounds ??= boundsOf(this.schema, this.#scope)
    return replaceBigInts(value, this.#bounds)
  }

  #validator (body: BodyKind): ValidateFunction {
    return (this.#validators[body] ??= this.#compileOnce(() => this.#compiler.compile(this.schema, this.#scope, body)))
  }

  #startFastCheck (): FastCheck<Writer, Finding> {
    return (this.#fastCheck = new FastCheck(this.#compileInPlace(), this.#checkInFull.bind(this)))
  }

  /** The fast path reads only declared fields, so it is off where undeclared ones must be named. */
  #compileInPlace (exemptions?: Exemptions): InPlaceTest | undefined {
    return this.#refusesExtras() ? undefined : this.#compileOnce(() => this.#compiler.compileInPlace(this.schema, this.#scope, exemptions))
  }

  /** A schema that failed to compile is not tried again for each response. */
  #compileOnce<T> (compile: () => T): T {
    try {
      if (this.#compileError === undefined) return compile()
    } catch (error) {
      this.#compileError = error
    }
    throw this.#compileError
  }
}

/**
 * In place of a value that has a fault, Ajv saw a stand-in, so its errors there would mislead. A fault is kept once for a
 * list, and in the other items its stand-in is known by being an object.
 */
function withoutErrorsAt (faults: readonly Fault[], errors: ErrorObject[], value: unknown): ErrorObject[] {
  const paths = new Set(faults.flatMap(({ path }) => [path, withoutIndexes(path)]))
  return errors.filter(({ instancePath: path }) => !paths.has(path) && !(paths.has(withoutIndexes(path)) && isContainer(valueAt(value, path))))
}

function toError ({ path, message }: Fault): ErrorObject {
  return { instancePath: path, schemaPath: '#', keyword: 'type', params: {}, message }
}
