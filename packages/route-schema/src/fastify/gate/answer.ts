import type { FastifyReply } from 'fastify'
import { headOf, restoreHead, type Head } from './head'

// A registered symbol, since two plugins may each bring a copy of this package.
export const kAnswer = Symbol.for('routewright.answer')

export type GatedReply = FastifyReply & { [kAnswer]?: Answer | null }

/** If a refused request went on to set these, they would log its client in, redirect it or mislabel the body. */
const HARMFUL_HEADERS = new Set(['set-cookie', 'location', 'content-type'])

/** Who a request's hooks and handler belong to. `reply.callNotFound()` passes a request from the first to the second. */
export type Responder = 'route' | 'notFound'

/** How a hook or handler went on after the reply was answered: it called `send()`, returned or threw something, or just ended. */
export type LateAction = 'send' | 'result' | 'end'

/** What the gate knows of one reply: whether it has been answered, and who may answer it next. */
export class Answer {
  readonly reply: FastifyReply
  /** The number of `send()` calls that were accepted. Work that began in an earlier turn, as before a timeout, is stale. */
  turn = 0
  /** Which `send()` is accepted next. */
  admits: 'anything' | 'a refusal' | 'nothing' = 'anything'
  /** The code that called `send()` has not returned or awaited anything since, so no waiting hook can have resumed. */
  isSenderActive = false
  /** Whose request hooks and handler are skipped from now on. */
  stopped: 'none' | 'route' | 'all' = 'none'
  /** Set while Fastify passes on what a handler returned. It is `late` if something else has answered since. */
  result: 'due' | 'late' | undefined = undefined
  /** The app called `send()` itself, or was overtaken by a timeout. So its code runs on, and may use the reply again. */
  senderRunsOn = false
  /** A plugin has changed the body, so a hook may wait for it where it would not on plain Fastify. */
  isChangedByPlugin = false
  /** A response hook, a plugin's late body, an error or not-found handler, or an app's wrapper of `send()` that defers it. */
  waitsFor: 'hook' | 'plugin' | 'handler' | 'wrapper' | undefined = undefined
  /** What the accepted `send()` was given. */
  payload: unknown = undefined
  /** Fastify's next error handler when the gate last looked. It changes whenever Fastify starts one. */
  nextErrorHandler: unknown = undefined
  /** The status that the waiting answer has given itself. Any other comes from code that is answering again. */
  statusCode = 0
  /** The status and headers from when the answer began to wait. */
  #head: Head | undefined = undefined

  constructor (reply: FastifyReply) {
    this.reply = reply
  }

  stops (responder: Responder): boolean {
    return this.stopped === 'all' || this.stopped === responder
  }

  /** Call this before any hook runs, so that the note has ended by the time that one resumes. */
  noteActiveSender (): void {
    this.isSenderActive = true
    void Promise.resolve().then(() => { this.isSenderActive = false })
  }

  /** Lets the code that is about to run replace the answer. */
  open (): void {
    this.resume()
    this.admits = 'anything'
  }

  /** The answer moves on, so the changes that are made from now on are its own. */
  resume (): void {
    this.admits = 'nothing'
    this.waitsFor = this.#head = undefined
  }

  /** The answer has to wait. Notes its status and headers, if other code could change them meanwhile. */
  pause (): void {
    this.statusCode = this.reply.raw.statusCode
    if ((this.senderRunsOn || this.waitsFor !== undefined) && !this.reply.sent) this.#head ??= headOf(this.reply)
  }

  /** Takes back what has been done to the status and headers since the answer began to wait. */
  undoChanges (isUndone?: (header: string) => boolean): void {
    if (this.#head !== undefined) restoreHead(this.reply, this.#head, isUndone)
  }

  /** The same, when the code that the answer waits for acts. An error handler may have set its status on `reply.raw`, and must not answer 200. */
  undoOthersChanges (): void {
    const { raw } = this.reply
    const { statusCode } = raw
    this.undoChanges()
    if (this.waitsFor === 'handler' && statusCode >= 400 && raw.statusCode < 400) raw.statusCode = statusCode
  }

  /**
   * Takes back what the route's code has done after the answer. A waiting response hook may have made changes too, and
   * they look the same. So the less that code has done to answer again, the less is taken back.
   */
  undoLateChanges (action: LateAction): void {
    if (this.waitsFor !== 'hook') return this.undoChanges()
    // Without this header, a hook's compressed body could not be read.
    if (action === 'send') return this.undoChanges((header) => header !== 'content-encoding')
    // The app's own answer waits on plain Fastify too, which keeps every change.
    if (action === 'end' && this.turn === 1 && !this.isChangedByPlugin) return
    this.undoChanges((header) => HARMFUL_HEADERS.has(header))
  }

  /** Makes a change to the status or headers that is not taken back. */
  amend (change: () => void): void {
    this.undoOthersChanges()
    change()
    this.statusCode = this.reply.raw.statusCode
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
  answer.isChangedByPlugin = true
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
  answer.isChangedByPlugin = true
  if (answer.senderRunsOn) void Promise.resolve().then(() => answer.undoChanges())
}
