import { inspect } from 'node:util'
import type { Instances } from './instances'
import { LoadError } from './load-error'

/**
 * An app with an open handle, such as a database pool, never lets the process go idle. So it counts as started once it
 * has not used Fastify for this long: the first if listen() is still to come, else the second.
 */
export const QUIET_MS = { beforeListen: 20_000, otherwise: 300 }

const POLL_MS = 25

/** Waits for an app that starts by itself. No event says that it has, since an entry file need not await its main(). */
export class StartUp {
  /** What went wrong in the app's own code after it had listened. Its routes were complete by then. */
  lateFailure: string | undefined
  readonly #instances: Instances
  readonly #crash: Promise<never>
  #wake: (() => void) | undefined

  constructor (instances: Instances) {
    this.#instances = instances
    this.#crash = new Promise((_resolve, reject) => {
      instances.onListenError = reject
      process.on('uncaughtException', (error) => {
        // An app with a listener of its own decides for itself whether to go on.
        if (process.listenerCount('uncaughtException') === 1 && !this.#noteIfLate(error)) reject(error)
      })
    })
    this.#crash.catch(() => {})

    const exit = process.exit.bind(process)
    process.exit = ((code) => { if (!this.#noteIfLate(`process.exit(${code ?? ''})`)) exit(code) }) as typeof process.exit
  }

  /** Awaits the app's own code. That may listen and then never end, so this gives `undefined` if it stalls once it is up. */
  async run<Result> (work: Promise<Result>): Promise<Result | undefined> {
    const guarded = work.catch((error: unknown) => {
      if (!this.#noteIfLate(error)) throw error
      return undefined
    })
    return await this.#until(guarded, (quietFor) => this.#instances.isUp && quietFor >= QUIET_MS.beforeListen)
  }

  /** Awaits work that has to end, unless the app crashes meanwhile. */
  async orCrash (work: PromiseLike<unknown>): Promise<void> {
    await Promise.race([work, this.#crash])
  }

  /** Waits until the app is up, the process has nothing left to do, or the app has not used Fastify for `quietMs`. */
  async settle (quietMs: number): Promise<void> {
    this.#instances.lastActivity = performance.now()
    await this.#until(new Promise<void>(() => {}), (quietFor) => quietFor >= (this.#instances.isUp ? QUIET_MS.otherwise : quietMs))
    // `main().catch(...)` often only sets the exit code, and leaves an app that is half built.
    if (Number(process.exitCode) > 0 && !this.#noteIfLate(`exit code ${process.exitCode}`)) {
      throw new LoadError(`it set the exit code ${process.exitCode} before it was ready.`)
    }
  }

  async #until<Result> (work: Promise<Result>, isOver: (quietFor: number) => boolean): Promise<Result | undefined> {
    if (this.lateFailure !== undefined) return undefined
    let stop = (): void => {}
    const stopped = new Promise<undefined>((resolve) => { stop = () => resolve(undefined) })
    const poll = setInterval(() => { if (isOver(performance.now() - this.#instances.lastActivity)) stop() }, POLL_MS).unref()
    // An idle process has nothing more to wait for. setImmediate() keeps it alive, so that the check can go on.
    const onIdle = (): void => { if (isOver(Infinity)) setImmediate(stop) }
    process.on('beforeExit', onIdle)
    this.#wake = stop
    try {
      return await Promise.race([work, stopped, this.#crash])
    } finally {
      clearInterval(poll)
      process.off('beforeExit', onIdle)
    }
  }

  /** Notes a failure as late, and so harmless to the check, if the app was already up. */
  #noteIfLate (failure: unknown): boolean {
    if (!this.#instances.isUp || !this.#instances.all.every(({ isReady }) => isReady)) return false
    this.lateFailure ??= typeof failure === 'string' || failure instanceof Error ? String(failure) : inspect(failure)
    this.#wake?.()
    return true
  }
}
