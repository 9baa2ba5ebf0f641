import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isRecord } from '@routewright/route-schema'
import type { FastifyInstance, FastifyPluginAsync, FastifyServerOptions } from 'fastify'

/** A failure whose message says it all, so that no stack is printed. */
export class LoadError extends Error {}

export interface LoadedApp {
  /** A new instance of the app's own Fastify, with nothing registered. */
  fastify: FastifyInstance
  plugin: FastifyPluginAsync
  options: Record<string, unknown>
}

interface Exports {
  default?: unknown
  options?: unknown
}

export async function loadApp (module: string): Promise<LoadedApp> {
  const file = resolveFrom(__filename, resolve(module))
  if (file === undefined) throw new LoadError(`there is no module at ${resolve(module)}`)
  if (existsSync('.env')) process.loadEnvFile()

  // import() puts CommonJS exports under `default`, and a transpiler puts a default export one level further down.
  const namespace = await importFile(file)
  const exported = namespace.default as Exports | null | undefined
  const plugin = [exported, exported?.default].find((candidate) => typeof candidate === 'function')
  if (plugin === undefined) {
    throw new LoadError('its default export is not a Fastify plugin. Export a function such as "async function (fastify, options) { … }".')
  }
  const options = namespace.options ?? exported?.options ?? {}
  if (!isRecord(options)) throw new LoadError(`its "options" export must be an object, received ${typeof options}`)

  // The log is off: its transports would start, and would write to files and services.
  const fastify = fastifyFor(file)({ ...options, logger: false, loggerInstance: undefined })
  if (!fastify.version.startsWith('5.')) throw new LoadError(`it uses Fastify ${fastify.version}, and route-check needs Fastify 5`)
  return { fastify, plugin: plugin as FastifyPluginAsync, options }
}

async function importFile (file: string): Promise<Exports> {
  try {
    return await import(pathToFileURL(file).href) as Exports
  } catch (error) {
    // A hook such as ts-node/register teaches only require() a new extension.
    if (!isRecord(error) || error.code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error
    return { default: createRequire(file)(file) }
  }
}

function fastifyFor (file: string): (options: FastifyServerOptions) => FastifyInstance {
  const path = resolveFrom(file, 'fastify') ?? resolveFrom(__filename, 'fastify')
  if (path === undefined) throw new LoadError('fastify is not installed')
  return createRequire(file)(path) as ReturnType<typeof fastifyFor>
}

function resolveFrom (parent: string, request: string): string | undefined {
  try {
    return createRequire(parent).resolve(request)
  } catch {
    return undefined
  }
}
