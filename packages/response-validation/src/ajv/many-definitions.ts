// Ajv compiles the target of a `$ref` in the middle of the schema that has it. In a large OpenAPI document most schemas
// lead to most others, so one response would take seconds, and a chain of some 300 references overflows the stack.
// So each definition is entered in Ajv's private table of resolved references, and compiled when data first reaches it.
// If Ajv stops using that table or its private method, schemas are compiled in the ordinary way.

import type { Bundle } from '@routewright/route-schema'
import type { ValidateFunction } from 'ajv'
import type { SchemaEnv } from 'ajv/dist/compile'
import type AjvCore from 'ajv/dist/core'

/** Up to here the stack is deep enough, and Ajv can inline small definitions. */
const MOST_NESTED = 100
const PREFIX = '#/definitions/'

/** With `isEager`, nothing is left for later. */
export function compileBundle (ajv: AjvCore, { root: schema, definitions }: Bundle, isEager: boolean): ValidateFunction {
  const document = typeof schema === 'boolean' ? { allOf: [schema] } : { ...schema, definitions }
  const names = Object.keys(definitions)
  const compileEnv: unknown = Reflect.get(ajv, '_compileSchemaEnv')
  if (names.length <= MOST_NESTED || typeof compileEnv !== 'function') return ajv.compile(document)

  // Ajv would search all of them for ids. It can still follow a pointer into them.
  Object.defineProperty(document, 'definitions', { enumerable: false })
  const root = ajv._addSchema(document)
  const compile = (env: unknown): unknown => compileEnv.call(ajv, env)

  // The app's Ajv may be another copy than ours, with a class of its own.
  class LazyEnv extends (root.constructor as typeof SchemaEnv) {}
  Object.defineProperty(LazyEnv.prototype, 'validate', {
    // While Ajv compiles, `undefined` makes it write code that reads this property again when it runs.
    get (this: SchemaEnv) { return ajv._compilations.size > 0 ? undefined : compile(this) },
    set (this: SchemaEnv, validate: ValidateFunction) { Object.defineProperty(this, 'validate', { value: protectEvaluated(validate), configurable: true }) }
  })
  const refs = new Proxy(root.refs, {
    get (known, ref: string) {
      const target = ref.startsWith(PREFIX) ? definitions[ref.slice(PREFIX.length)] : undefined
      return (known[ref] ??= target === undefined ? undefined : new LazyEnv({ schema: target, root, baseId: root.baseId }))
    }
  })
  Object.assign(root, { refs })
  for (const name of isEager ? names : []) compile(refs[PREFIX + name])
  return ajv.compile(document)
}

/**
 * For `unevaluatedProperties`, code that was compiled before its target adds its own fields to the target's set of evaluated
 * ones, where they would count for every other schema too. So each reader gets a copy.
 */
function protectEvaluated (validate: ValidateFunction): ValidateFunction {
  const { evaluated } = validate
  const props = evaluated?.props
  if (typeof props === 'object') Object.defineProperty(evaluated, 'props', { get: () => ({ ...props }) })
  return validate
}
