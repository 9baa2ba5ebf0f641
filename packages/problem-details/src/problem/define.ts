import { isRecord } from '@routewright/route-schema'
import { isPlain } from '@routewright/route-schema/internal'
import type { FieldsOf } from './field-types'
import { kKind, readDefinition, type ProblemDefinition } from './kind'

type Headers = Record<string, string | number | readonly string[] | undefined>

/** What can be said of one occurrence of a problem, whatever its schema. */
export interface Occurrence {
  /** An explanation for the client. It is also the error's message. Default: none, and the message is the title. */
  detail?: string
  /** A URI that identifies this occurrence. */
  instance?: string
  /** Response headers, such as `Retry-After`. */
  headers?: Headers
  /** For the log. It is never sent. */
  cause?: unknown
}

/** A declared problem, as it is thrown. */
export interface ProblemError<Fields = unknown> extends Error, Readonly<Omit<Occurrence, 'cause'>> {
  readonly type: string
  readonly title: string
  readonly status: number
  readonly statusCode: number
  /** The extra fields as they were given. The problem's schema filters them when it is sent. */
  readonly fields: Fields
}

type Arguments<Fields> = object extends Fields
  ? [fields?: Fields & Occurrence, occurrence?: Occurrence]
  : [fields: Fields & Occurrence, occurrence?: Occurrence]

/** What `defineProblem()` returns. */
export interface ProblemClass<Fields> extends Readonly<ProblemDefinition> {
  new (...args: Arguments<Fields>): ProblemError<Fields>
}

/** A class from `defineProblem()`, whatever its fields. */
export type AnyProblemClass = Readonly<ProblemDefinition> & (new (...args: never) => ProblemError)

/** Declares a kind of problem. Throw an instance of the class that it returns, and list the class in the route's `config.problems`. */
export function defineProblem<const Schema extends object | undefined = undefined> (definition: ProblemDefinition<Schema>): ProblemClass<FieldsOf<Schema>> {
  const kind = readDefinition(definition)
  const { type, title, status } = kind

  class DeclaredProblem extends Error implements ProblemError {
    static readonly [kKind] = kind
    static readonly type = type
    static readonly title = title
    static readonly status = status
    static readonly schema = definition.schema

    readonly type = type
    readonly title = title
    readonly status = status
    readonly statusCode = status
    readonly detail: string | undefined
    readonly instance: string | undefined
    readonly headers: Headers | undefined
    readonly fields: unknown

    constructor (given?: unknown, options?: Occurrence) {
      const [fields, occurrence] = splitOccurrence(given)
      const { detail, instance, headers, cause } = { ...occurrence, ...options }
      super(detail ?? title, cause === undefined ? undefined : { cause })
      this.detail = detail
      this.instance = instance
      this.headers = headers
      this.fields = fields
    }
  }

  // Stack traces and logs show these names, so they are made from the title: "Out of stock" gives `OutOfStock`.
  const name = title.replace(/[^\p{L}\p{N}]*([\p{L}\p{N}]?)([\p{L}\p{N}]*)/gu, (_word, first: string, rest: string) => first.toUpperCase() + rest)
  for (const holder of [DeclaredProblem, DeclaredProblem.prototype]) {
    Object.defineProperty(holder, 'name', { value: name, writable: true, configurable: true })
  }
  return DeclaredProblem as ProblemClass<FieldsOf<Schema>>
}

/**
 * `detail` and its like may stand among the fields of an object literal. An instance of a class is taken as fields only,
 * since the `detail` of a database's error, or the `headers` of a response, were not written for this client.
 */
function splitOccurrence (given: unknown): [fields: unknown, occurrence: Occurrence] {
  if (typeof given === 'string') return [{}, { detail: given }]
  if (!isRecord(given) || !isPlain(given)) return [given ?? {}, {}]
  const { detail, instance, headers, cause, ...fields } = given
  return [fields, { detail, instance, headers, cause } as Occurrence]
}
