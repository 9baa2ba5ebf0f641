import { inspect } from 'node:util'
import { isRecord } from '@routewright/route-schema'
import type AjvCore from 'ajv/dist/core'
import { fullFormats } from 'ajv-formats/dist/formats'
import { cached } from '../cached'
import { InvalidOptionError } from '../errors'
import type { Options } from '../types'
import { borrowAjv } from './borrowed-ajv'
import type { Extensions } from './extensions'
import { COMMON_RULES, isAnnotation, NEWER_KEYWORDS } from './keywords'
import { createAjv } from './own-ajv'

/** With one of these, Ajv may change the value that it checks. */
const EDITING_OPTIONS = ['coerceTypes', 'keywords', 'plugins', 'removeAdditional', 'useDefaults']

/** Makes Ajv instances from the `ajv` option, and says what they know. */
export class AjvSource {
  readonly extensions: Extensions
  /** The app gave the plugin an `ajv` option. */
  readonly isConfigured: boolean
  readonly mayEditData: boolean
  readonly #option: Record<string, unknown>
  readonly #isBorrowed: boolean
  /** The app has added nothing to Ajv, so the common keywords and the formats are known without making an instance. */
  readonly #isStock: boolean

  constructor (given: Options['ajv'], extensions: Extensions) {
    const option = given === undefined ? {} : given
    if (!isRecord(option)) throw new InvalidOptionError(`ajv must be an Ajv instance or an object of Ajv options, received ${inspect(option)}`)
    this.extensions = extensions
    this.isConfigured = given !== undefined
    this.#option = option
    // Not `instanceof`: the app may have its own copy of Ajv.
    this.#isBorrowed = typeof option.compile === 'function'
    this.#isStock = !this.isConfigured && extensions.keywords.size + Object.keys(extensions.formats).length === 0
    this.mayEditData = this.#isBorrowed || extensions.keywords.size > 0 || EDITING_OPTIONS.some((name) => Boolean(this.#option[name]))
    // Options that Ajv refuses must fail the registration, and not a response.
    if (!this.#isStock) this.instance()
  }

  /**
   * Two slow features get instances of their own: `ownProperties` for a schema that names a field such as `constructor`,
   * which Ajv would otherwise find on every object, and `newerKeywords` for keywords that came after draft-07.
   */
  instance (ownProperties = false, newerKeywords = false): AjvCore {
    return this.#instances(`${ownProperties} ${newerKeywords}`, ownProperties, newerKeywords)
  }

  /** Whether Ajv checks the keyword, as opposed to ignoring it. */
  checks (keyword: string): boolean {
    if (this.#isStock && (COMMON_RULES.has(keyword) || isAnnotation(keyword))) return COMMON_RULES.has(keyword)
    return this.instance().getKeyword(keyword) !== false || (!this.#isBorrowed && NEWER_KEYWORDS.has(keyword))
  }

  /** Whether the keyword is either checked or known only to describe. */
  knowsKeyword (keyword: string): boolean {
    const { keywords } = this.extensions
    const isAppAnnotation = keywords.has(keyword) && keywords.get(keyword) === undefined
    return isAnnotation(keyword) || isAppAnnotation || this.checks(keyword) || Object.hasOwn(this.instance().RULES.keywords, keyword)
  }

  knowsFormat (format: string): boolean {
    return Object.hasOwn(this.#isStock ? fullFormats : this.instance().formats, format)
  }

  readonly #instances = cached((_key: string, ownProperties: boolean, newerKeywords: boolean) => this.#isBorrowed
    ? borrowAjv(this.#option as unknown as AjvCore, this.extensions, ownProperties)
    : createAjv(this.#option, this.extensions, ownProperties, newerKeywords))
}
