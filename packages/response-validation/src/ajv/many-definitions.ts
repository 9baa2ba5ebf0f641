// Ajv compiles the target of a `$ref` in the middle of the schema that has it, so a chain of some 300 references
// overflows the stack. Large OpenAPI documents have such chains. So each definition is first entered in Ajv's private
// table of resolved references, and they are then compiled one after another. If Ajv stops using that table or its
// private method, schemas are compiled in the ordinary way.

import type { SchemaObject } from '@routewright/route-schema'
import type { ValidateFunction } from 'ajv'
import type { SchemaEnv } from 'ajv/dist/compile'
import type AjvCore from 'ajv/dist/core'

/** Up to here the stack is deep enough, and Ajv can inline small definitions. */
const MOST_NESTED = 100

/** `ajv.compile()` for a schema whose every `$ref` is `#/definitions/<name>`. */
export function compileDocument (ajv: AjvCore, document: SchemaObject): ValidateFunction {
  const definitions = Object.entries(document.definitions ?? {}) as Array<[string, SchemaObject]>
  const compileEnv: unknown = Reflect.get(ajv, '_compileSchemaEnv')
  if (definitions.length > MOST_NESTED && typeof compileEnv === 'function') {
    const root = ajv._addSchema(document)
    // The app's Ajv may be another copy than ours, with a class of its own.
    const Env = root.constructor as typeof SchemaEnv
    const envs = definitions.map(([name, schema]) => (root.refs[`#/definitions/${name}`] = new Env({ schema, root, baseId: root.baseId })))
    for (const env of envs) compileEnv.call(ajv, env)
  }
  return ajv.compile(document)
}
