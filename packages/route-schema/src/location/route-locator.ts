import { closureOf, FunctionLocator } from './function-locator'
import { isInDependency, joinLocation, packageOf } from './paths'

/** The calls that led to a route's declaration. V8 turns them into text only when `stack` is read. */
export interface RouteTrace {
  /** As it was declared. A later `onRoute` hook may wrap it. */
  handler: unknown
  stack?: unknown
}

export interface RouteOrigin {
  /** The app's call that declared the route, else the app's handler, else a package's call. `null` if none is known. */
  location: string | null
  callers: string[]
}

/** These packages declare routes from the app's files, controllers or OpenAPI document, and may wrap or supply the handlers. */
const DECLARE_FOR_APP = ['@fastify/autoload', '@nestjs/core', '@ts-rest/fastify', 'fastify-decorators', 'fastify-openapi-glue']

/** How many functions are looked at, to find the app's own behind a package's wrappers. */
const MOST_WRAPPED = 24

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

/** The locations of the calls that led to the declaration, innermost first, without Fastify's own. */
function callersOf ({ stack }: RouteTrace): string[] {
  const frames = framesOf(stack)
  const [first] = frames
  // The first frame is always Fastify's. If it lies in the app's file, the two are one bundle and no frame can be told apart.
  const isBundled = first !== undefined && !FASTIFY.test(first) && !isInDependency(first)
  return isBundled ? [] : frames.filter((frame) => !FASTIFY.test(frame))
}

/** The origin as far as the stack shows it. That is quick, but a package may have made the call for the app's handler. */
export function originOfCall (trace: RouteTrace): RouteOrigin {
  const callers = callersOf(trace)
  return { location: callers.find((caller) => !isInDependency(caller)) ?? callers[0] ?? null, callers }
}

/** Whether a route is a package's own, such as the pages of @fastify/swagger-ui, so that the app cannot change it. */
export function isOwnedByPackage ({ location, callers }: RouteOrigin): boolean {
  return location !== null && isInDependency(location) && !declaresForApp(callers)
}

function declaresForApp (callers: string[]): boolean {
  return callers.some((caller) => DECLARE_FOR_APP.includes(packageOf(caller) ?? ''))
}

/** Finds the file and line of routes. Use one for all the routes of a report, since it caches the list of scripts. */
export class RouteLocator {
  readonly #functions = new FunctionLocator()

  locate (trace: RouteTrace): RouteOrigin {
    const { location, callers } = originOfCall(trace)
    const isSettled = typeof trace.stack !== 'string' || (location !== null && !isInDependency(location))
    return { location: isSettled ? location : this.#appHandler(trace.handler, callers) ?? location, callers }
  }

  /** An app that gives its handlers to a package, such as @fastify/autoload or fastify-openapi-glue, makes no call itself. */
  #appHandler (handler: unknown, callers: string[]): string | undefined {
    const candidates = new Set([handler])
    for (const candidate of candidates) {
      const location = this.#functions.locate(candidate)
      if (location !== undefined && !isInDependency(location)) return location
      if (!declaresForApp(callers) || candidates.size > MOST_WRAPPED) continue
      const variables = closureOf(candidate)
      // For a controller that is made anew for each request, NestJS holds only the name of the method.
      const method: unknown = typeof variables.methodName === 'string' ? Reflect.get(Object(variables.instance), variables.methodName) : undefined
      for (const value of [method, ...Object.values(variables)]) if (typeof value === 'function') candidates.add(value)
    }
    return undefined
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
