import { keysOf, offeredJsonSchema, pointerOf, readLibrarySchema, type LibraryIssue, type LibrarySchema, type Outline, type StandardSchema } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import { brokenRule, brokenSchema, invalidJson, type Finding } from '../check/findings'
import { compileCopier, type Copier } from './copy'
import { runBounded } from './long-lists'
import { runNow, validateNow } from './run'
import { changesNothing } from './treatment'

/** The data to send for a payload, or what is wrong with it. */
export type Verdict = { value: unknown, finding?: undefined } | { finding: Finding }

/** About the most issues that a library is left to collect for one response. */
const MOST_ISSUES = 10_000

/** By schema, so that routes which share one compile it once. */
const validators = new WeakMap<Outline, Copier>()
const filters = new WeakMap<Outline, Copier>()

/** Turns payloads into the data that one Standard Schema lets through. It throws where the library throws. */
export class SchemaOutput {
  readonly schema: StandardSchema
  /** Whether the schema is meant to give other values than it gets. */
  readonly transforms: boolean
  readonly #reading: LibrarySchema
  /** Whether our filter gives what the library would. For any other schema the library always runs. */
  readonly #changesNothing: boolean
  #describesJson: boolean | undefined

  constructor (schema: StandardSchema) {
    this.schema = schema
    this.#reading = readLibrarySchema(schema) as LibrarySchema
    this.transforms = this.#reading.library === 'other' || this.#reading.parts.some(transforms)
    this.#changesNothing = this.#reading.parts.every(changesNothing)
  }

  /** Compiles now what the first response would otherwise wait for. */
  precompile (): void {
    this.#validator()
    this.#copier(filters)
  }

  /** Checks every rule. */
  checked (payload: unknown): Verdict {
    const copy = this.#validator()?.(payload)
    if (copy !== undefined) return copy
    const { outline } = this.#reading
    const { result: { value, issues }, some = [] } = runBounded(outline, payload, MOST_ISSUES, (brake) => runNow(outline, payload, brake))
    return issues === undefined ? { value } : { finding: brokenSchema(errorsOf([...some, ...issues])) }
  }

  /**
   * Like `checked`, for a response that is to be sent even if it is invalid. Libraries go on after a broken rule, so an
   * app's function can get a value that it throws on. That is a violation too, unless nothing can be sent without it.
   */
  reported (payload: unknown): Verdict {
    try {
      return this.checked(payload)
    } catch (error) {
      if (this.salvaged(payload) === undefined) throw error
      // The error's message may quote the data.
      return { finding: brokenRule('schema', {}, `must not make its schema throw ${error instanceof Error ? error.name : 'an error'}`) }
    }
  }

  /** Ignores broken rules. A payload is still a violation if some of it would have to be left out. */
  unchecked (payload: unknown): Verdict {
    const filtered = this.#changesNothing ? this.#copier(filters)(payload) : undefined
    if (filtered?.hasGaps === false) return filtered
    const verdict = this.reported(payload)
    const salvaged = verdict.finding === undefined || this.#changesNothing ? undefined : this.#copier(filters)(payload)
    return salvaged?.hasGaps === false ? salvaged : verdict
  }

  /**
   * What can safely be sent of a payload that is known to be invalid, or `undefined` if nothing can. A payload that is
   * left out as a whole is `null`, as an array's item would be.
   */
  salvaged (payload: unknown): unknown {
    const copy = this.#copier(filters)(payload)
    return copy === undefined ? undefined : copy.value ?? null
  }

  /** A string that is sent as JSON. A schema describes a handler's data, so it applies only if that data is plain JSON too. */
  checkJson (text: string): Finding | undefined {
    let data: unknown
    try {
      data = JSON.parse(text)
    } catch {
      return invalidJson()
    }
    this.#describesJson ??= !this.transforms && offeredJsonSchema(this.schema, 'input', true) !== undefined
    return this.#describesJson ? this.checked(data).finding : undefined
  }

  /** Text that is sent as it is. A handler returns it in its final form, so it is parsed and not encoded. */
  checkText (text: string): Finding | undefined {
    const { issues } = validateNow(this.schema, text)
    return issues === undefined ? undefined : brokenSchema(errorsOf(issues))
  }

  /** The fast path. Only Zod 4's adapter can test every rule, so the other libraries have none. */
  #validator (): Copier | undefined {
    return this.#changesNothing && this.#reading.library === 'zod' ? this.#copier(validators) : undefined
  }

  #copier (cache: WeakMap<Outline, Copier>): Copier {
    const { outline } = this.#reading
    if (!cache.has(outline)) cache.set(outline, compileCopier(outline, cache === validators))
    return cache.get(outline) as Copier
  }
}

function transforms ({ kind, effect, coerces }: Outline): boolean {
  return kind === 'conversion' || effect === 'recovers' || (effect === 'edits' && coerces !== true)
}

function * errorsOf (issues: readonly LibraryIssue[]): Generator<ErrorObject> {
  for (const issue of issues) {
    const instancePath = pointerOf(keysOf(issue))
    const keyword = [issue.code, issue.type].find((name) => typeof name === 'string') ?? 'schema'
    yield { instancePath, schemaPath: '#', keyword, params: {}, message: issue.message }
  }
}
