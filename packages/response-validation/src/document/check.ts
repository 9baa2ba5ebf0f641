import type { JsonSchema, SchemaScope } from '@routewright/route-schema'
import { readJson, readSchema, type SchemaNode } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import type { Compiler } from '../check/compiler'
import type { Finding } from '../check/findings'
import { SchemaCheck, type CheckSettings, type Writer } from '../check/schema-check'
import { jsonCopy } from './json-copy'
import { UndeclaredFields } from './undeclared-fields'

/** Checks bodies against a schema that no serializer follows, so each is judged as the JSON that is written for it. */
export class DocumentCheck extends SchemaCheck {
  readonly #scope: SchemaScope
  readonly #compiler: Compiler
  #root: SchemaNode | undefined
  #undeclared: UndeclaredFields | undefined

  constructor (schema: JsonSchema, scope: SchemaScope, compiler: Compiler, settings: CheckSettings) {
    super(schema, scope, compiler, settings)
    this.#scope = scope
    this.#compiler = compiler
  }

  override precompile (): void {
    this.#compiler.compile(this.schema, this.#scope, 'string', true)
  }

  /** Hot path. */
  override object (payload: unknown, writer: Writer): Finding | undefined {
    const copy = writer.isPlainJson ? jsonCopy(payload) : undefined
    return copy === undefined ? this.json(readJson(writer.json(payload))) : this.data(copy, this.#findExtras)
  }

  override json (text: string): Finding | undefined {
    return super.json(text, this.#findExtras)
  }

  /** In a document, plain text may stand for a number or a boolean. */
  override text (text: string): Finding | undefined {
    const { types = ['string'] } = this.#node()
    return types.every((type) => ['integer', 'number', 'boolean', 'null'].includes(type)) ? this.json(text) : super.text(text)
  }

  readonly #findExtras = (value: unknown): ErrorObject[] => {
    this.#undeclared ??= new UndeclaredFields(this.#node(), (branch) => this.#compiler.compileTest(branch, this.#scope))
    return this.#undeclared.find(value)
  }

  #node (): SchemaNode {
    return (this.#root ??= readSchema(this.schema, this.#scope))
  }
}
