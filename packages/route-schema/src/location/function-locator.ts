// Only V8's inspector knows where a function is written, and what its closure holds. It answers in-process, calls back
// before `post()` returns, and opens no port.

import { readFileSync } from 'node:fs'
import type { Debugger, Runtime, Session } from 'node:inspector'
import { isInDependency, joinLocation, splitLocation } from './paths'

const HANDLE = '@routewright/route-schema.function'
const HANDLE_SOURCE = `globalThis[Symbol.for('${HANDLE}')]`

export class FunctionLocator {
  /** By script id. Listing the scripts takes milliseconds, so it is done only for an id that is new. */
  readonly #scriptUrls = new Map<string, string>()

  /** For a bound function, this is the location of the function that it calls. */
  locate (fn: unknown): string | undefined {
    return inspectFunction(fn, (internals, session) => {
      const position = internals('[[FunctionLocation]]')?.value as Debugger.Location | undefined
      const url = position && this.#urlOf(position.scriptId, session)
      if (position === undefined || url === undefined || url === '') return undefined

      const mapped = process.getBuiltinModule('node:module').findSourceMap(url)?.findEntry(position.lineNumber, position.columnNumber ?? 0)
      return mapped !== undefined && 'originalSource' in mapped
        ? joinLocation(mapped.originalSource, mapped.originalLine + 1)
        : nearestDefinition(joinLocation(url, position.lineNumber + 1), (fn as () => void).name)
    })
  }

  #urlOf (scriptId: string, session: Session): string | undefined {
    // Ending a session that has used the debugger wipes V8's block coverage, which the app's tests may be collecting. So
    // the profiler is asked first, though it may miss a script whose counts have been garbage collected.
    if (!this.#scriptUrls.has(scriptId)) {
      session.post('Profiler.getBestEffortCoverage', (error, reply) => {
        if (error === null) for (const script of reply.result) this.#scriptUrls.set(script.scriptId, script.url)
      })
    }
    if (!this.#scriptUrls.has(scriptId)) {
      session.on('Debugger.scriptParsed', ({ params }) => this.#scriptUrls.set(params.scriptId, params.url))
      session.post('Debugger.enable')
    }
    return this.#scriptUrls.get(scriptId)
  }
}

/** The local variables that a function closes over. A wrapper has the wrapped function among them. */
export function closureOf (fn: unknown): Record<string, unknown> {
  return inspectFunction(fn, (internals, session, global) => {
    // The last scope is the global one, and the one before it the file's.
    const functionDeclaration = `function () { ${HANDLE_SOURCE} = Object.assign({}, ...Array.from(this, (scope) => scope.object).slice(0, -2).reverse()) }`
    session.post('Runtime.callFunctionOn', { objectId: internals('[[Scopes]]')?.objectId, functionDeclaration })
    return { ...Reflect.get(global, Symbol.for(HANDLE)) as Record<string, unknown> }
  }) ?? {}
}

type Internals = (name: string) => Runtime.RemoteObject | undefined

/** The inspector reaches a value only through an expression in Node's own realm, which under Jest is not ours. */
function inspectFunction<Result> (fn: unknown, read: (internals: Internals, session: Session, global: object) => Result): Result | undefined {
  let session: Session | undefined
  const global = process.getBuiltinModule('node:vm').runInThisContext('globalThis') as object
  try {
    // Loaded here because it throws in a Node that was built without it.
    session = new (process.getBuiltinModule('node:inspector').Session)()
    session.connect()
    let objectId: string | undefined
    Reflect.set(global, Symbol.for(HANDLE), fn)
    session.post('Runtime.evaluate', { expression: HANDLE_SOURCE }, (error, reply) => {
      if (error === null) objectId = reply.result.objectId
    })
    return read(internalsOf(objectId, session), session, global)
  } catch {
    return undefined
  } finally {
    Reflect.deleteProperty(global, Symbol.for(HANDLE))
    session?.disconnect()
  }
}

function internalsOf (objectId: string | undefined, session: Session): Internals {
  let properties: Runtime.InternalPropertyDescriptor[] = []
  session.post('Runtime.getProperties', { objectId: objectId ?? '', ownProperties: true }, (error, reply) => {
    if (error === null) properties = reply.internalProperties ?? []
  })
  const internals: Internals = (wanted) => properties.find(({ name }) => name === wanted)?.value
  const target = internals('[[TargetFunction]]')
  return target === undefined ? internals : internalsOf(target.objectId, session)
}

/** Vitest and Jest run a compiled file under its source's name, and keep the source map to themselves. So the line may be off. */
function nearestDefinition (location: string, functionName: string): string {
  const { file, line } = splitLocation(location)
  const name = /^(?:bound )*(\w+)$/.exec(functionName)?.[1]
  if (name === undefined || isInDependency(file)) return location
  try {
    const texts = readFileSync(file, 'utf8').split('\n')
    if (/\.[cm]?js$/.test(file) && texts[line - 1]?.includes(name) === true) return location
    const definition = new RegExp(`^\\s*(?:(?:export|public|static|override|async|function|const)\\s+)*${name}\\s*[(<:=]`)
    const lines = texts.flatMap((text, index) => definition.test(text) ? index + 1 : [])
    return joinLocation(file, lines.sort((a, b) => Math.abs(a - line) - Math.abs(b - line))[0] ?? line)
  } catch {
    return location
  }
}
