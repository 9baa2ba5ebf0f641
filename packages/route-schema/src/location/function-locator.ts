import type { Debugger, Runtime, Session } from 'node:inspector'
import { joinLocation } from './paths'

const HANDLE = '@routewright/route-schema.function'

/** Finds where functions are written. Only V8's inspector knows. It answers in-process, and opens no port. */
export class FunctionLocator {
  /** By script id. Listing the scripts takes milliseconds, so it is done only for an id that is new. */
  readonly #scriptUrls = new Map<string, string>()

  /** For a bound function, this is the location of the function that it calls. */
  locate (fn: unknown): string | undefined {
    let session: Session | undefined
    try {
      // Loaded here because it throws in a Node that was built without it.
      session = new (process.getBuiltinModule('node:inspector').Session)()
      session.connect()
      const position = positionOf(objectIdOf(fn, session), session)
      const url = position && this.#urlOf(position.scriptId, session)
      if (position === undefined || url === undefined || url === '') return undefined

      const mapped = process.getBuiltinModule('node:module').findSourceMap(url)?.findEntry(position.lineNumber, position.columnNumber ?? 0)
      return mapped !== undefined && 'originalSource' in mapped
        ? joinLocation(mapped.originalSource, mapped.originalLine + 1)
        : joinLocation(url, position.lineNumber + 1)
    } catch {
      return undefined
    } finally {
      session?.disconnect()
    }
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

/** The inspector reaches a value only through an expression. An in-process session calls back before post() returns. */
function objectIdOf (value: unknown, session: Session): string | undefined {
  let objectId: string | undefined
  Reflect.set(globalThis, Symbol.for(HANDLE), value)
  session.post('Runtime.evaluate', { expression: `globalThis[Symbol.for('${HANDLE}')]` }, (error, reply) => {
    if (error === null) objectId = reply.result.objectId
  })
  Reflect.deleteProperty(globalThis, Symbol.for(HANDLE))
  return objectId
}

function positionOf (objectId: string | undefined, session: Session): Debugger.Location | undefined {
  if (objectId === undefined) return undefined
  let properties: Runtime.InternalPropertyDescriptor[] = []
  session.post('Runtime.getProperties', { objectId, ownProperties: true }, (error, reply) => {
    if (error === null) properties = reply.internalProperties ?? []
  })
  const property = (wanted: string): Runtime.RemoteObject | undefined => properties.find(({ name }) => name === wanted)?.value
  return property('[[FunctionLocation]]')?.value as Debugger.Location | undefined ?? positionOf(property('[[TargetFunction]]')?.objectId, session)
}
