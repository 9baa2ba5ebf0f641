// The observer cannot be loaded with `require()`, for two reasons:
//
// - An app may use the same files of our packages. Sharing their state would change what its plugins do.
// - Jest runs each test file in a realm of its own, with its own `Date`, `RegExp` and `Object`. Checks that ran in
//   Node's realm would not recognise the app's values, and would report violations that are none.

import type * as fs from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import { Script } from 'node:vm'
import { CacheEntry } from './run-cache'

/** The file system as it is now, before a test can put mocks in it. */
const realFs = Object.create(null, Object.getOwnPropertyDescriptors(require('node:fs'))) as typeof fs

const PARAMETERS = 'exports, require, module, __filename, __dirname'

/** ajv-formats works only with the copy of Ajv that it requires itself. */
const AJV = ['ajv', 'ajv-formats']

/** Loads a CommonJS file and what it requires, in the realm that `realm` is the `Function` of, and past Node's cache. */
export function loadPrivately (entry: string, realm: FunctionConstructor, folder: string): unknown {
  const uncached = new Map<CacheEntry, Script>()
  const modules = new Map<string, { exports: unknown }>()

  function load (file: string): unknown {
    const loaded = modules.get(file)
    if (loaded !== undefined) return loaded.exports
    const module = { exports: (realm('return {}') as () => unknown)() }
    modules.set(file, module)
    const text = realFs.readFileSync(file, 'utf8')
    const source = file.endsWith('.json') ? `module.exports = ${text}` : text
    const run = realm === Function ? compileWithCache(file, source) : realm(PARAMETERS, source)
    Reflect.apply(run, module.exports, [module.exports, requireFrom(file), module, file, dirname(file)])
    return module.exports
  }

  /** Compiling is most of what a short test file pays for the observer. */
  function compileWithCache (file: string, source: string): CallableFunction {
    const entry = new CacheEntry(folder, `${process.version}${file.slice(-120).replace(/\W/g, '-')}`)
    const script = new Script(`(function (${PARAMETERS}) {${source}\n})`, { cachedData: entry.read() })
    if (script.cachedDataRejected === undefined) uncached.set(entry, script)
    return script.runInThisContext() as CallableFunction
  }

  function requireFrom (file: string): (id: string) => unknown {
    const nodeRequire = createRequire(file)
    let ajvRequire: NodeJS.Require | undefined
    return (id): unknown => {
      if (id === 'node:fs') return realFs
      // In Node's own realm, other packages than ours need no private copy.
      const isShared = isBuiltin(id) || (realm === Function && !id.startsWith('.') && !id.startsWith('@routewright/'))
      if (!isShared) return load(nodeRequire.resolve(id))
      return AJV.includes(id.split('/')[0] as string) ? (ajvRequire ??= requireForAjv(nodeRequire))(id) : nodeRequire(id)
    }
  }

  const loaded = load(entry)
  // By then the code cache also holds the functions that V8 compiles on their first call.
  if (uncached.size > 0) process.once('exit', () => uncached.forEach((script, cache) => cache.write(script.createCachedData())))
  return loaded
}

/** Under `npx` we have an Ajv of our own, and loading it slows a short test file by a tenth. Fastify's will do if it is the same. */
function requireForAjv (ownRequire: NodeJS.Require): NodeJS.Require {
  const compiler = Object.keys(ownRequire.cache).find((file) => /[\\/]@fastify[\\/]ajv-compiler[\\/]index\.js$/.test(file))
  if (compiler === undefined) return ownRequire
  const fastifyRequire = createRequire(compiler)
  const versionsOf = (from: NodeJS.Require): string => AJV.map((name) => (from(`${name}/package.json`) as { version: string }).version).join()
  try {
    return versionsOf(fastifyRequire) === versionsOf(ownRequire) ? fastifyRequire : ownRequire
  } catch {
    return ownRequire
  }
}
