import { inspect } from 'node:util'
import type { Instances } from './instances'
import { LoadError } from './load-error'

/** How long an app that keeps the process busy, with a database pool say, may go without touching Fastify. */
export const PATIENCE = { forListen: 20_000, forMore: 300 }

const POLL_MS = 25

/** Tells when an app that starts by itself has done so. Nothing announces that: an entry file need not await its main(). */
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
        if (process.listenerCount('uncaughtException') === 1 && !this.#forgive(error)) reject(error)
      })
    })
    this.#crash.catch(() => {})

    const exit = process.exit.bind(process)
    process.exit = ((code) => { if (!this.#forgive(`process.exit(${code ?? ''})`)) exit(code) }) as typeof process.exit
  }

  /** Awaits the app's own code. That may listen and then never end, so this gives `undefined` if it stalls once it is up. */
  async run<Result> (work: Promise<Result>): Promise<Result | undefined> {
    const forgiven = work.catch((error: unknown) => {
      if (!this.#forgive(error)) throw error
      return undefined
    })
    return await this.#until(forgiven, (quietFor) => this.#instances.isUp && quietFor >= PATIENCE.forListen)
  }

  /** Awaits work that has to end, unless the app crashes meanwhile. */
  async orCrash (work: PromiseLike<unknown>): Promise<void> {
    await Promise.race([work, this.#crash])
  }

  /** Waits until the app is up, the process has nothing left to do, or Fastify has been left alone for `patience` ms. */
  async settle (patience: number): Promise<void> {
    this.#instances.lastActivity = performance.now()
    await this.#until(new Promise<void>(() => {}), (quietFor) => quietFor >= (this.#instances.isUp ? PATIENCE.forMore : patience))
    // That is how `main().catch(...)` ends, and what it was building may be half done.
    if (Number(process.exitCode) > 0 && !this.#forgive(`exit code ${process.exitCode}`)) {
      throw new LoadError(`it set the exit code ${process.exitCode} before it was ready.`)
    }
  }

  async #until<Result> (work: Promise<Result>, isOver: (quietFor: number) => boolean): Promise<Result | undefined> {
    if (this.lateFailure !== undefined) return undefined
    let stop = (): void => {}
    const stopped = new Promise<undefined>((resolve) => { stop = () => resolve(undefined) })
    const poll = setInterval(() => { if (isOver(performance.now() - this.#instances.lastActivity)) stop() }, POLL_MS).unref()
    // With nothing left to do, no time could change the answer. The immediate keeps the process alive for what follows.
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

  #forgive (failure: unknown): boolean {
    if (!this.#instances.isUp || !this.#instances.all.every(({ isReady }) => isReady)) return false
    this.lateFailure ??= typeof failure === 'string' || failure instanceof Error ? String(failure) : inspect(failure)
    this.#wake?.()
    return true
  }
}
