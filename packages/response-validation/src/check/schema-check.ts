import type { JsonSchema, SchemaScope } from '@routewright/route-schema'
import { isContainer, keysOfPointer, mayHoldBigInts, parseExactly, valueAt, type Fault, type Inspection, type InspectOptions } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import { bundleOf } from '../ajv/bundles'
import { once } from '../cached'
import { withFastPath, type Serializer } from '../fast-path/fast-check'
import type { Settings } from '../settings'
import { boundsOf, replaceBigInts } from './big-integers'
import type { Compiled, Compiler } from './compiler'
import { droppedFields } from './dropped-fields'
import { brokenSchemaIfAny, invalidJson, type Finding } from './findings'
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

/** Is given plain data that has the same JSON as the payload, if a check happens to make that. */
export type CopyListener = (copy: unknown) => void

type CheckSettings = Pick<Settings, 'mode' | 'extraProperties' | 'numericStrings'>

/** Checks bodies against one JSON Schema. It compiles on first use, so that start-up stays quick. */
export class SchemaCheck {
  readonly schema: JsonSchema
  readonly scope: SchemaScope
  protected readonly compiler: Compiler
  protected readonly compiled: Compiled
  readonly #settings: CheckSettings
  readonly #refusesExtras: boolean
  readonly #bounds = once(() => boundsOf(bundleOf(this.schema, this.scope)))
  /** The fast path reads only declared fields, so it is off where undeclared ones must be named. */
  readonly #objectCheck = once(() => withFastPath(this.#refusesExtras ? undefined : this.compiled.inPlace(), this.#checkInFull.bind(this)))
  /** Made at the first violation in `report` mode. */
  #knownFaults: KnownFaults | undefined
  /** Whether the last full check found a violation, which makes a sample worth trying. */
  #wasInvalid = false

  constructor (schema: JsonSchema, scope: SchemaScope, compiler: Compiler, settings: CheckSettings) {
    this.schema = schema
    this.scope = scope
    this.compiler = compiler
    this.compiled = compiler.compile(schema, scope)
    this.#settings = settings
    this.#refusesExtras = settings.extraProperties === 'violation'
  }

  /** A check of the same class for another schema. */
  withSchema (schema: JsonSchema, changes?: Partial<CheckSettings>): SchemaCheck {
    return new (this.constructor as typeof SchemaCheck)(schema, this.scope, this.compiler, { ...this.#settings, ...changes })
  }

  /** Compiles now what the first object would need. Throws if the schema cannot be compiled. */
  precompile (): void {
    this.compiled.serialized(true)
    this.#objectCheck()
  }

  /** Hot path. A payload that is about to be serialized. */
  object (payload: unknown, writer: Writer, _onCopy?: CopyListener): Finding | undefined {
    return this.#objectCheck()(payload, writer)
  }

  /** JSON that is sent as it is. `findExtras` names the fields in it that the schema does not declare. */
  json (text: string, findExtras: (value: unknown) => ErrorObject[]): Finding | undefined {
    let value: unknown
    try {
      value = parseExactly(text)
    } catch {
      return invalidJson()
    }
    return this.data(mayHoldBigInts(text) ? replaceBigInts(value, this.#bounds()) : value, findExtras)
  }

  text (text: string): Finding | undefined {
    return brokenSchemaIfAny(this.compiled.verbatim()(text))
  }

  /** `value` is a copy, so Ajv may coerce it, fill it or strip it. */
  protected data (value: unknown, findExtras: (value: unknown) => ErrorObject[]): Finding | undefined {
    const extras = this.#refusesExtras ? findExtras(value) : []
    return brokenSchemaIfAny(this.compiled.verbatim()(value).concat(extras))
  }

  #checkInFull (payload: unknown, writer: Writer): Finding | undefined {
    const finding = this.#checkSample(payload, writer) ?? this.#checkWhole(payload, writer, this.#knownFaults !== undefined)
    this.#wasInvalid = finding !== undefined
    return finding
  }

  /** Gives a finding only where the first items of each list show all that is wrong. */
  #checkSample (payload: unknown, writer: Writer): Finding | undefined {
    const known = this.#knownFaults
    if (known === undefined || !this.#wasInvalid || writer.largeArraySize === undefined) return undefined
    const sample = writer.inspect(payload, { keepsDigits: true, numericStrings: this.#settings.numericStrings, allowsDraft: true, mostItems: SAMPLE_SIZE })
    const finding = this.#checkInspection(payload, sample)
    if (finding === undefined || !known.isConfirmed(finding)) return undefined
    // The fast path cannot name undeclared fields, so it cannot vouch for the other items where those count.
    return sample.isCut !== true || (!this.#refusesExtras && known.isComplete(finding, sample.value, payload, writer.largeArraySize)) ? finding : undefined
  }

  #checkWhole (payload: unknown, writer: Writer, allowsDraft: boolean): Finding | undefined {
    const { numericStrings, mode } = this.#settings
    const inspection = writer.inspect(payload, { keepsDigits: true, numericStrings, allowsDraft })
    const finding = this.#checkInspection(payload, inspection)
    if (inspection.isDraft === true) return finding !== undefined && this.#knownFaults?.isConfirmed(finding) === true ? finding : this.#checkWhole(payload, writer, false)
    if (finding !== undefined && mode === 'report') {
      this.#knownFaults ??= new KnownFaults((exemptions) => this.compiler.compileInPlace(this.schema, this.scope, exemptions))
      this.#knownFaults.confirm(finding)
    }
    if (finding !== undefined || inspection.json === undefined) return finding
    // A coercion can also break a valid payload: the serializer ignores `prefixItems`, and converts each item to what `items` says.
    return brokenSchemaIfAny(this.compiled.serialized()(replaceBigInts(parseExactly(inspection.json), this.#bounds())))
  }

  #checkInspection (payload: unknown, { value, faults, hasBigInts }: Inspection): Finding | undefined {
    const extras = this.#refusesExtras ? droppedFields(payload, value) : []
    const errors = this.compiled.serialized()(hasBigInts ? replaceBigInts(value, this.#bounds()) : value).concat(extras)
    return brokenSchemaIfAny(faults.length === 0 ? errors : faults.map(toError).concat(withoutErrorsAt(faults, errors, value)))
  }
}

/**
 * In place of a value that has a fault, Ajv saw a stand-in, so its errors there would mislead. A fault is kept once for a
 * list, and in the other items its stand-in is known by being an object.
 */
function withoutErrorsAt (faults: readonly Fault[], errors: ErrorObject[], value: unknown): ErrorObject[] {
  const paths = new Set(faults.flatMap(({ path }) => [path, withoutIndexes(path)]))
  return errors.filter(({ instancePath: path }) => !paths.has(path) && !(paths.has(withoutIndexes(path)) && isContainer(valueAt(value, keysOfPointer(path)))))
}

function toError ({ path, message }: Fault): ErrorObject {
  return { instancePath: path, schemaPath: '#', keyword: 'type', params: {}, message }
}
