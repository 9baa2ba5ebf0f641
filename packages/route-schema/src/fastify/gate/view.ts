import type { FastifyReply } from 'fastify'
import { answerOf } from './answer'

const SETTERS = new Set<unknown>(['code', 'status', 'header', 'headers', 'removeHeader', 'type'])
const SENDERS = new Set<unknown>(['send', 'callNotFound'])

/**
 * The reply for the code that an answer is waiting for, such as an error handler. The code that sent the answer may
 * still hold the reply itself, so only what is done through this view counts, and only until the next answer.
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
          if (SENDERS.has(key)) call()
        } else if (SETTERS.has(key)) {
          answer.amend(call)
        } else {
          answer.undoChanges()
          answer.open()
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
  if (senderRunsOn && answer.turn === turn) {
    answer.isOpen = false
    answer.pause()
  }
  return result
}
