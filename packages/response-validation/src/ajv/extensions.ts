import type { Ajv, Format, KeywordDefinition } from 'ajv'
import type AjvCore from 'ajv/dist/core'
import type { FastifyServerOptions } from 'fastify'

/** The formats and keywords that an app has given to Fastify's own `ajv` option. */
export interface Extensions {
  formats: Record<string, Format | undefined>
  /** A keyword without a definition is an annotation. */
  keywords: Map<string, KeywordDefinition | undefined>
}

/**
 * Sets up a spare Ajv as Fastify would, and takes what that added. The options that change data are not taken, since
 * they are meant for requests. Nor is what works asynchronously, since a reply cannot wait for its check.
 */
export function readExtensions (option: FastifyServerOptions['ajv']): Extensions {
  const extensions: Extensions = { formats: {}, keywords: new Map() }
  const { customOptions, plugins = [], onCreate } = (option ?? {}) as FastifyAjvOption
  const steps = [
    ...Object.entries(customOptions?.formats ?? {}).map(([name, format]) => (ajv: Ajv) => ajv.addFormat(name, format)),
    ...(customOptions?.keywords ?? []).map((keyword) => (ajv: Ajv) => ajv.addKeyword(keyword)),
    ...plugins.map((plugin) => (ajv: Ajv) => { applyPlugin(ajv, plugin) }),
    ...onCreate === undefined ? [] : [onCreate]
  ]
  if (steps.length === 0) return extensions

  const { default: Spare } = require('ajv') as { default: typeof Ajv }
  const spare = new Spare({ allErrors: true, strict: false, logger: false })
  const builtIn = new Set(keywordsOf(spare))
  for (const step of steps) {
    try {
      step(spare)
    } catch {
      // Fastify reports the fault itself. Whatever is missing here is named as unchecked if a response uses it.
    }
  }
  for (const [name, format] of Object.entries(spare.formats)) {
    if (!isAsync(format)) extensions.formats[name] = format
  }
  for (const keyword of keywordsOf(spare)) {
    const definition = spare.getKeyword(keyword)
    if (builtIn.has(keyword) || isAsync(definition)) continue
    extensions.keywords.set(keyword, typeof definition === 'object' ? { ...definition, keyword } : undefined)
  }
  return extensions
}

/** Every keyword that the instance knows, annotations included. */
export function keywordsOf (ajv: AjvCore): string[] {
  return Object.keys(ajv.RULES.keywords)
}

/** `entry` is a plugin, or a plugin and its options. */
export function applyPlugin (ajv: AjvCore, entry: unknown): void {
  const [plugin, ...options] = [entry].flat()
  Reflect.apply(plugin as () => void, undefined, [ajv, ...options])
}

/** Fastify's own type for it differs between versions. */
interface FastifyAjvOption {
  customOptions?: { formats?: Record<string, Format>, keywords?: Array<string | KeywordDefinition> }
  plugins?: unknown[]
  onCreate?: (ajv: Ajv) => unknown
}

function isAsync (definition: unknown): boolean {
  return (definition as { async?: unknown } | undefined)?.async === true
}
