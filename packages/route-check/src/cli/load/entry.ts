import { readFileSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isRecord } from '@routewright/route-schema'
import type { FastifyInstance, FastifyServerOptions } from 'fastify'
import { LoadError } from './load-error'

/** The ways in which a module asks whether it is the one that Node was started with. */
const MAIN_GUARD = /require\.main\b|module\.parent\b|import\.meta\.main\b|argv\[1\]|\b(?:is|es)Main\b/

/** The module that the command names. Its source is searched for hints, which decide only how to load it and how long to wait. */
export class Entry {
  readonly file: string
  readonly hasMainGuard: boolean
  readonly mentionsListen: boolean

  constructor (module: string) {
    const file = resolveFrom(__filename, resolve(module))
    if (file === undefined) throw new LoadError(`there is no module at ${resolve(module)}`)
    const source = readFileSync(file, 'utf8')
    this.file = file
    this.hasMainGuard = MAIN_GUARD.test(source)
    this.mentionsListen = /\.listen\(/.test(source)
  }

  /** Whether importing it is likely to end in listen(). */
  get expectsListen (): boolean {
    return this.mentionsListen && !this.hasMainGuard
  }

  /** Its exports by name, alike for an ES module, CommonJS and what a transpiler makes. */
  async import (): Promise<Map<string, unknown>> {
    const { default: main, 'module.exports': _, ...named } = await this.#namespace()
    // import() puts CommonJS exports under `default`, and a transpiler puts a default export one level further down.
    const holdsExports = typeof main === 'function' || (isRecord(main) && !('listen' in main))
    const exports = new Map(Object.entries({ ...holdsExports ? main : {}, ...named }))
    if (typeof main === 'function' || !exports.has('default')) exports.set('default', main)
    exports.delete('__esModule')
    return exports
  }

  /** Starts it as `node file` does, so that `require.main` and `import.meta.main` say that it is the main module. */
  runAsMain (): void {
    process.argv[1] = this.file
    Module.runMain()
  }

  /** A new instance of the Fastify that the module itself would get, which in a workspace need not be the CLI's. */
  createFastify (options: FastifyServerOptions): FastifyInstance {
    const path = resolveFrom(this.file, 'fastify') ?? resolveFrom(__filename, 'fastify')
    if (path === undefined) throw new LoadError('fastify is not installed')
    return (createRequire(this.file)(path) as Entry['createFastify'])(options)
  }

  async #namespace (): Promise<Record<string, unknown>> {
    try {
      return await import(pathToFileURL(this.file).href) as Record<string, unknown>
    } catch (error) {
      // A hook such as ts-node/register teaches only require() a new extension.
      if (!isRecord(error) || error.code !== 'ERR_UNKNOWN_FILE_EXTENSION' || !String(error.message).endsWith(this.file)) throw error
      return { default: createRequire(this.file)(this.file) }
    }
  }
}

function resolveFrom (parent: string, request: string): string | undefined {
  try {
    return createRequire(parent).resolve(request)
  } catch {
    return undefined
  }
}
