import type { FastifyReply } from 'fastify'
import { headOf, restoreHead, type Head } from './head'

// A registered symbol, since two plugins may each bring a copy of this package.
export const kAnswer = Symbol.for('routewright.answer')

export type GatedReply = FastifyReply & { [kAnswer]?: Answer | null }

/** Set by a request that was refused, these would log its client in, send it elsewhere or mislabel the body. */
const HARMFUL_HEADERS = new Set(['set-cookie', 'location', 'content-type'])

/** Who a request's hooks and handler belong to. `reply.callNotFound()` passes a request from the first to the second. */
export type Responder = 'route' | 'notFound'

/** What the gate knows of one reply: whether it has been answered, and who may answer it next. */
export class Answer {
  readonly reply: FastifyReply
  /** The number of `send()` calls that were accepted. Work for an earlier one, such as before a timeout, is stale. */
  turn = 0
  /** Whether the next `send()` is accepted. */
  isOpen = true
  /** Whose hooks and handler run no more. */
  stopped: 'none' | 'route' | 'all' = 'none'
  /** Set while Fastify passes on what a handler returned. It is `late` if something else has answered since. */
  result: 'due' | 'late' | undefined = undefined
  /** The app called `send()` itself, or was overtaken by a timeout. So its code runs on, and may use the reply again. */
  senderRunsOn = false
  /** What the answer is waiting for. */
  waitsFor: 'hook' | 'plugin' | undefined = undefined
  /** What the accepted `send()` was given. */
  payload: unknown = undefined
  /** Fastify's next error handler when the gate last looked. It changes whenever Fastify starts one. */
  nextErrorHandler: unknown = undefined
  /** The status and headers from when the answer began to wait. */
  #head: Head | undefined = undefined

  constructor (reply: FastifyReply) {
    this.reply = reply
  }

  stops (responder: Responder): boolean {
    return this.stopped === 'all' || this.stopped === responder
  }

  /** Lets the code that is about to run replace the answer. */
  open (): void {
    this.resume()
    this.isOpen = true
  }

  /** The answer moves on, so the changes that are made from now on are its own. */
  resume (): void {
    this.isOpen = false
    this.waitsFor = this.#head = undefined
  }

  /** Control goes back to other code. On plain Fastify the response might be gone by now, and safe from that code. */
  pause (): void {
    if ((this.senderRunsOn || this.waitsFor === 'plugin') && !this.reply.sent) this.#head ??= headOf(this.reply)
  }

  /** Takes back what has been done to the status and headers since the answer began to wait. */
  undoChanges (isUndone?: (header: string) => boolean): void {
    if (this.#head !== undefined) restoreHead(this.reply, this.#head, isUndone)
  }

  /**
   * The same, for when the route's code has gone on after the answer. A waiting hook may have set headers of its own
   * meanwhile, and nothing tells them apart. So its likely ones are spared: most of them, unless `send()` was called again.
   */
  undoLateChanges (hasSentAgain: boolean): void {
    if (this.waitsFor !== 'hook') this.undoChanges()
    else this.undoChanges((header) => hasSentAgain ? header !== 'content-encoding' : HARMFUL_HEADERS.has(header))
  }

  /** Makes a change to the status or headers that is not taken back. */
  amend (change: () => void): void {
    this.undoChanges()
    change()
    this.#head &&= headOf(this.reply)
  }
}

export function answerOf (reply: GatedReply): Answer {
  return (reply[kAnswer] ??= new Answer(reply))
}

/** Unlike `reply.sent`, this is true as soon as `send()` has been called on a gated reply. */
export function isAnswered (reply: GatedReply): boolean {
  return reply[kAnswer]?.stopped === 'all' || reply.sent
}

/**
 * For a plugin's `onSend` hook that has to wait. Until the returned function is called, nothing but a timeout can change
 * the answer. That function gives `false` if a timeout has taken the answer's place.
 */
export function holdAnswer (reply: FastifyReply): () => boolean {
  const answer = answerOf(reply)
  const { turn } = answer
  answer.resume()
  answer.waitsFor = 'plugin'
  answer.pause()
  return function release () {
    if (answer.turn !== turn || reply.sent) return false
    answer.undoChanges()
    answer.resume()
    return true
  }
}

/**
 * For when a plugin has changed or failed the body, so that a hook may wait where it would not have. What the caller of
 * `send()` does to the status and headers right afterwards is taken back, before any hook can resume.
 */
export function keepHead (reply: FastifyReply): void {
  const answer = answerOf(reply)
  if (answer.senderRunsOn) void Promise.resolve().then(() => answer.undoChanges())
}
