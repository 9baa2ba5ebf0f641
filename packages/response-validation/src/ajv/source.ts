import { inspect } from 'node:util'
import { isRecord } from '@routewright/route-schema'
import type AjvCore from 'ajv/dist/core'
import { InvalidOptionError } from '../errors'
import type { Options } from '../types'
import { borrowAjv } from './borrowed-ajv'
import type { Extensions } from './extensions'
import { createAjv, NEWER_KEYWORDS } from './own-ajv'
import type { Needs } from './settings'

const ORDINARY: Needs = { ownProperties: false, newerKeywords: false }

/** Makes Ajv instances from the `ajv` option. Slow features that few schemas need get instances of their own. */
export class AjvSource {
  /** The instance for schemas with no special needs. */
  readonly ordinary: AjvCore
  readonly #create: (needs: Needs) => AjvCore
  readonly #instances = new Map<string, AjvCore>()
  readonly #isBorrowed: boolean

  constructor (option: Options['ajv'] = {}, extensions: Extensions) {
    if (!isRecord(option)) {
      throw new InvalidOptionError(`ajv must be an Ajv instance or an object of Ajv options, received ${inspect(option)}`)
    }
    // Not `instanceof`: the app may have its own copy of Ajv.
    this.#isBorrowed = typeof option.compile === 'function'
    this.#create = this.#isBorrowed
      ? (needs) => borrowAjv(option as unknown as AjvCore, extensions, needs)
      : (needs) => createAjv(option, extensions, needs)
    this.ordinary = this.instanceFor(ORDINARY)
  }

  instanceFor (needs: Needs): AjvCore {
    const key = `${needs.ownProperties} ${needs.newerKeywords}`
    let ajv = this.#instances.get(key)
    if (ajv === undefined) this.#instances.set(key, ajv = this.#create(needs))
    return ajv
  }

  /** Whether Ajv checks the keyword, as opposed to ignoring it. */
  checks (keyword: string): boolean {
    return this.ordinary.getKeyword(keyword) !== false || (!this.#isBorrowed && NEWER_KEYWORDS.has(keyword))
  }
}
