import { readJson, rootOf } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import { bundleOf } from '../ajv/bundles'
import { withoutRequiredWriteOnly } from '../ajv/required-write-only'
import { survey } from '../ajv/survey'
import { once } from '../cached'
import type { Finding } from '../check/findings'
import { SchemaCheck, type CopyListener, type Writer } from '../check/schema-check'
import { jsonCopier } from './json-copy'
import { isOddKeyword } from './odd-keywords'
import { undeclaredFields } from './undeclared-fields'

/** Checks bodies against a schema that no serializer follows, so each is judged as the JSON that is written for it. */
export class DocumentCheck extends SchemaCheck {
  readonly #root = once(() => rootOf(withoutRequiredWriteOnly(bundleOf(this.schema, this.scope))))
  readonly #undeclared = once(() => undeclaredFields(this.#root(), this.scope, this.compiler))
  readonly #jsonCopy = jsonCopier()
  readonly #findExtras = (value: unknown): ErrorObject[] => this.#undeclared()(value)

  override precompile (): void {
    const odd = survey(bundleOf(this.schema, this.scope)).keywords.find(isOddKeyword)
    if (odd !== undefined) throw new Error(`JSON Schema does not allow ${odd}`)
    this.compiled.verbatim(true)
  }

  /** Hot path. */
  override object (payload: unknown, writer: Writer, onCopy?: CopyListener): Finding | undefined {
    const copy = writer.isPlainJson ? this.#jsonCopy(payload) : undefined
    if (copy === undefined) return this.json(readJson(writer.json(payload)))
    onCopy?.(copy)
    // The listener may send its copy, so Ajv must not change that one.
    return this.data(onCopy !== undefined && this.compiler.source.mayEditData ? this.#jsonCopy(copy) : copy, this.#findExtras)
  }

  override json (text: string): Finding | undefined {
    return super.json(text, this.#findExtras)
  }

  /** In a document, plain text may stand for a number or a boolean. */
  override text (text: string): Finding | undefined {
    const { types = ['string'] } = this.#root()
    return types.every((type) => ['integer', 'number', 'boolean', 'null'].includes(type)) ? this.json(text) : super.text(text)
  }
}
