import { FunctionLocator } from './function-locator'
import { isInDependency, joinLocation } from './paths'

/** The calls that led to a route's declaration. V8 turns them into text only when `stack` is read. */
export interface RouteTrace {
  /** As it was declared. A later `onRoute` hook may wrap it. */
  handler: unknown
  stack?: unknown
}

export interface RouteOrigin {
  /** The app's call that declared the route, else the app's handler, else a package's call. `null` if none is known. */
  location: string | null
  /** The locations of the calls that led to the declaration, innermost first, without Fastify's own. */
  callers: string[]
}

/** Fastify's own four or five frames, and room for a library that wraps it. */
const FRAMES = 10
const FRAME = /^\s*at (?:.*? \((.+):(\d+):\d+\)|(?!async )(.+):(\d+):\d+)$/
const FASTIFY = /[\\/]fastify[\\/](?:fastify|lib[\\/]route)\.js:\d+$/
/** Beyond the plugin loader, or an `await`, the stack shows who started the app and not who declared the route. */
const END_OF_CALLERS = /[\\/]node_modules[\\/]avvio[\\/]|^\s*at async /

/**
 * Call this in an `onRoute` hook. `hook` is the function that Fastify called, so no frame of ours is in the trace,
 * however we are bundled. It runs for every route, so it only records, and `RouteLocator` does the work later.
 */
export function traceRoute ({ handler }: { handler: unknown }, hook: (...args: never[]) => unknown): RouteTrace {
  const trace = { handler }
  const limit = Error.stackTraceLimit
  // Reflect.set does not throw under --frozen-intrinsics.
  Reflect.set(Error, 'stackTraceLimit', FRAMES)
  Error.captureStackTrace(trace, hook)
  Reflect.set(Error, 'stackTraceLimit', limit)
  return trace
}

/** Finds the file and line of routes. Use one for all the routes of a report, since it caches the list of scripts. */
export class RouteLocator {
  readonly #functions = new FunctionLocator()

  locate ({ handler, stack }: RouteTrace): RouteOrigin {
    const frames = framesOf(stack)
    const [first] = frames
    if (first === undefined) return { location: null, callers: [] }
    // The first frame is always Fastify's. If it lies in the app's file, the two are one bundle and no frame can be told apart.
    const isBundled = !FASTIFY.test(first) && !isInDependency(first)
    const callers = isBundled ? [] : frames.filter((frame) => !FASTIFY.test(frame))
    return { location: callers.find((caller) => !isInDependency(caller)) ?? this.#appHandler(handler) ?? callers[0] ?? null, callers }
  }

  /** An app that gives its handlers to a package, such as @fastify/autoload or fastify-openapi-glue, makes no call itself. */
  #appHandler (handler: unknown): string | undefined {
    const location = this.#functions.locate(handler)
    return location === undefined || isInDependency(location) ? undefined : location
  }
}

/** Reads the stack as text, since that is where Node, tsx and test runners apply source maps. */
function framesOf (stack: unknown): string[] {
  const frames: string[] = []
  for (const text of typeof stack === 'string' ? stack.split('\n') : []) {
    if (END_OF_CALLERS.test(text)) break
    const match = FRAME.exec(text)
    const file = match?.[1] ?? match?.[3]
    const line = match?.[2] ?? match?.[4]
    if (file !== undefined && line !== undefined && !file.startsWith('node:') && !file.startsWith('eval at ')) frames.push(joinLocation(file, line))
  }
  return frames
}
