import type { FastifyReply } from 'fastify'
import { answerOf } from './answer'

const SETTERS = new Set<unknown>(['code', 'status', 'header', 'headers', 'removeHeader', 'type'])
const SENDERS = new Set<unknown>(['send', 'callNotFound'])

/**
 * A proxy of the reply, for the code that an answer is waiting for, such as an error handler. The code that sent the answer
 * may still use the reply itself, and the proxy tells the two apart: what is done through it counts, until the next answer.
 */
export function viewOf (reply: FastifyReply): FastifyReply {
  const answer = answerOf(reply)
  const { turn } = answer

  const view: FastifyReply = new Proxy(reply, {
    get (_reply, key) {
      const member: unknown = Reflect.get(reply, key)
      if (!SETTERS.has(key) && !SENDERS.has(key)) return member
      return (...values: unknown[]) => {
        const call = (): void => { Reflect.apply(member as () => unknown, reply, values) }
        if (answer.turn !== turn) {
          // The view is stale. The gate drops and logs what it sends.
          if (SENDERS.has(key)) call()
        } else if (SETTERS.has(key)) {
          answer.amend(call)
        } else {
          answer.undoOthersChanges()
          answer.open()
          // This lasts only if the call does not reach the gate at once.
          answer.waitsFor = 'wrapper'
          call()
        }
        return view
      }
    }
  })
  return view
}

/** Runs the code that is to answer next. If an earlier sender may still use the reply, that code gets a view of it. */
export function handOver<Result> (reply: FastifyReply, run: (reply: FastifyReply) => Result): Result {
  const answer = answerOf(reply)
  const { turn, senderRunsOn } = answer
  answer.open()
  const result = run(senderRunsOn ? viewOf(reply) : reply)
  if (senderRunsOn && answer.turn === turn && answer.waitsFor === undefined) {
    answer.admits = 'nothing'
    answer.pause()
    // Not at once, since a `send()` that directly follows the sender's first is not giving up on a wait.
    queueMicrotask(() => {
      if (answer.turn !== turn || answer.admits === 'anything') return
      answer.undoChanges()
      answer.waitsFor ??= 'handler'
    })
  }
  return result
}
