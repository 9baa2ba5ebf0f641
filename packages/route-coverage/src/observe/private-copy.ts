// The observer cannot be loaded with `require()`, for two reasons:
//
// - An app may use the same files of our packages. Sharing their state would change what its plugins do.
// - Jest runs each test file in a realm of its own, with its own `Date`, `RegExp` and `Object`. Checks that ran in
//   Node's realm would not recognise the app's values, and would report violations that are none.

import * as fs from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname } from 'node:path'

const { readFileSync } = fs

/** Loads a CommonJS file and what it requires, in the realm that `realm` is the `Function` of, and past Node's cache. */
export function loadPrivately (entry: string, realm: FunctionConstructor): unknown {
  const modules = new Map<string, { exports: unknown }>()

  function load (file: string): unknown {
    const loaded = modules.get(file)
    if (loaded !== undefined) return loaded.exports
    const module = { exports: realm('return {}')() as unknown }
    modules.set(file, module)
    const text = readFileSync(file, 'utf8')
    const source = file.endsWith('.json') ? `module.exports = ${text}` : text
    realm('exports', 'require', 'module', '__filename', '__dirname', source).call(module.exports, module.exports, requireFrom(file), module, file, dirname(file))
    return module.exports
  }

  function requireFrom (file: string): (id: string) => unknown {
    const nodeRequire = createRequire(file)
    return (id) => {
      // In Node's own realm other packages are shared, since Fastify has often loaded the same Ajv already.
      const isShared = isBuiltin(id) || (realm === Function && !id.startsWith('.') && !id.startsWith('@routewright/'))
      return isShared ? nodeRequire(id) as unknown : load(nodeRequire.resolve(id))
    }
  }

  return load(entry)
}
