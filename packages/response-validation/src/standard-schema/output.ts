import { invalidJson, type Finding } from '../check/findings'
import { compileCopier, type Copier } from './copy'
import { isArkType, readArkType } from './libraries/arktype'
import { isValibot, readValibot } from './libraries/valibot'
import { isZod, readZod } from './libraries/zod'
import type { Reading } from './outline'
import { findingOf, fitsJson, validateNow, type StandardSchema } from './standard'

/** The data to send for a payload, or what is wrong with it. */
export type Verdict = { value: unknown, finding?: undefined } | { finding: Finding }

/** Turns payloads into the data that one Standard Schema lets through. It throws where the library throws. */
export class SchemaOutput {
  readonly schema: StandardSchema
  #read: Reading | undefined
  #judge: Copier | undefined
  #filter: Copier | undefined
  #describesJson: boolean | undefined

  constructor (schema: StandardSchema) {
    this.schema = schema
  }

  /** Whether the output may have other fields than the payload. */
  get transforms (): boolean {
    return this.#reading.transforms || this.#reading.outline === undefined
  }

  /** Does now what the first response would have to. */
  precompile (): void {
    this.#judgeOf(this.#reading)
    this.#filterOf(this.#reading)
  }

  /** Checks every rule. */
  checked (payload: unknown): Verdict {
    const copy = this.#judgeOf(this.#reading)?.(payload)
    if (copy !== undefined) return copy
    const { value, issues } = this.#reading.run(payload)
    return issues === undefined ? { value } : { finding: findingOf(issues) }
  }

  /** Only filters, unless that takes the library or would leave declared data out. Then it checks. */
  unchecked (payload: unknown): Verdict {
    const copy = this.#filterOf(this.#reading)?.(payload)
    return copy === undefined || copy.hasGaps ? this.checked(payload) : copy
  }

  /** What can safely be sent of a payload that is known to be invalid, or `undefined` if nothing can. */
  salvaged (payload: unknown): unknown {
    return this.#filterOf(this.#reading)?.(payload)?.value
  }

  /** JSON that is sent as it is. The schema is for a handler's data, so it only applies where that is the same. */
  checkJson (text: string): Finding | undefined {
    let data: unknown
    try {
      data = JSON.parse(text)
    } catch {
      return invalidJson()
    }
    this.#describesJson ??= !this.transforms && fitsJson(this.schema)
    return this.#describesJson ? this.checked(data).finding : undefined
  }

  get #reading (): Reading {
    return (this.#read ??= read(this.schema))
  }

  #judgeOf ({ outline, isComplete }: Reading): Copier | undefined {
    return outline === undefined || !isComplete ? undefined : (this.#judge ??= compileCopier(outline, true))
  }

  #filterOf ({ outline, transforms }: Reading): Copier | undefined {
    return outline === undefined || transforms ? undefined : (this.#filter ??= compileCopier(outline, false))
  }
}

function read (schema: StandardSchema): Reading {
  if (isZod(schema)) return readZod(schema)
  if (isValibot(schema)) return readValibot(schema)
  if (isArkType(schema)) return readArkType(schema)
  return { run: (payload) => validateNow(schema, payload), transforms: false, isComplete: false }
}
