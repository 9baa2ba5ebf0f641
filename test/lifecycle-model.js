'use strict'

// The model behind lifecycle-model.test.js: descriptions of apps and requests, and the two apps that each one stands for.

const { Readable } = require('node:stream')
const { setImmediate } = require('node:timers/promises')
const fc = require('fast-check')
const Fastify = require('fastify')
const acceptsSerializer = require('@routewright/accepts-serializer')
const allowHeader = require('@routewright/allow-header')
const responseValidation = require('@routewright/response-validation')

const STAGES = ['onRequest', 'preParsing', 'preValidation', 'preHandler']
const PLACES = ['before', 'after', 'child', 'route', 'last']
const NEVER = new Promise(() => {})

const failure = (message, statusCode) => Object.assign(new Error(message), { statusCode })
const bytes = (data) => Buffer.from(JSON.stringify(data))
const formats = {
  'x/bytes': bytes,
  'x/promise': (data) => setImmediate(bytes(data)),
  'x/stream': (data) => Readable.from([bytes(data)]),
  'x/throws': (data) => { if (data.by === 'first') throw new Error('broken'); return bytes(data) },
  'x/rejects': async (data) => { await setImmediate(); return formats['x/throws'](data) },
  'x/stuck': async (data) => data.by === 'first' ? NEVER : bytes(data)
}
const plugins = {
  accepts: [acceptsSerializer, { serializers: Object.entries(formats).map(([type, serializer]) => ({ type, serializer })) }],
  validation: [responseValidation],
  allow: [allowHeader]
}
const body = { type: 'object', properties: { by: { type: 'string' }, count: { type: 'integer', minimum: 0 } } }

const answers = {
  data: (reply, count) => reply.code(201).header('x-first', '1').send({ by: 'first', count }),
  refusal: (reply, count) => reply.code(401).header('x-first', '1').send({ by: 'first', count }),
  text: (reply) => reply.code(403).send('no'),
  error: (reply) => reply.send(failure('denied', 401))
}
const again = (reply) => reply.code(200).header('set-cookie', 'session=1').header('x-second', '1').send({ by: 'second' })

/** How a step answers. Unless it returns the reply, it then lets Fastify go on. */
const styles = {
  'returns the reply': (answer) => answer(),
  'has no return': (answer) => { answer() },
  'returns data too': (answer) => { answer(); return { by: 'second' } },
  'sends again': (answer, reply) => { answer(); again(reply) },
  'sends again later': async (answer, reply, wait) => { answer(); await wait('turn'); again(reply) },
  'calls not-found too': (answer, reply) => { answer(); reply.callNotFound() },
  'throws too': (answer) => { answer(); throw failure('second', 418) },
  'only throws': () => { throw failure('denied', 401) },
  'only returns': (_answer, reply, _wait, count) => { reply.code(201); return { by: 'first', count } }
}

const oneOf = (...values) => fc.constantFrom(...values)
const kind = oneOf('async', 'callback')
const delay = oneOf('tick', 'turn', 'queue')

const appModel = fc.record({
  plugins: oneOf(['accepts'], ['validation'], ['accepts', 'validation'], ['validation', 'allow', 'accepts']),
  isLoadedLast: fc.boolean(),
  requestHooks: fc.array(fc.record({ stage: oneOf(...STAGES), place: oneOf(...PLACES), kind, waits: fc.boolean() }), { minLength: 2, maxLength: 7 }),
  responseHooks: fc.array(fc.record({
    stage: oneOf('onSend', 'onSend', 'preSerialization', 'onError'), place: oneOf(...PLACES), kind, delay, waits: oneOf('always', 'never', 'for bytes')
  }), { maxLength: 3 }),
  errorHandler: fc.record({ style: oneOf('none', 'returns', 'sends', 'sends and returns', 'calls back', 'rethrows', 'not found'), delay })
})

const requestModel = fc.record({
  method: oneOf('GET', 'GET', 'POST'),
  url: oneOf('/', '/', '/', '/missing'),
  /** Picks the request hook that answers. Past the last one, the handler does. */
  step: fc.nat(8),
  style: oneOf(...Object.keys(styles)),
  answer: oneOf(...Object.keys(answers)),
  accept: oneOf('*/*', 'image/png', ...Object.keys(formats)),
  count: oneOf(1, 1, -1),
  json: oneOf('{}', '{}', '{"invalid":true}', '{')
})

/** The error that the plugins make of the request's first answer, if any. */
function fateOf (model, script, request, statusCode) {
  const accept = model.plugins.includes('accepts') ? script.accept : '*/*'
  if (accept === 'image/png' && request.method === 'GET' && statusCode < 300) return failure('refused', 406)
  if (model.plugins.includes('validation') && script.count < 0 && !request.is404) return failure('invalid', 500)
  return accept === 'x/throws' || accept === 'x/rejects' ? failure('broken', 500) : undefined
}

/**
 * With the plugins, the app is as the model says. Without, it is the oracle: no answer of it ever waits, so Fastify stops
 * each request in time, and one hook stands for whatever the plugins make of an answer.
 */
async function build (model, { withPlugins, handlerTimeout }) {
  const app = Fastify({ requestIdHeader: 'x-id', exposeHeadRoutes: false, handlerTimeout })
  const scripts = new Map()
  const pending = new Set()
  const queue = []
  // Started outside of any request, as a connection pool is.
  const worker = setInterval(() => queue.splice(0).forEach((job) => job()), 1)
  app.addHook('onClose', async () => clearInterval(worker))

  function wait (how) {
    const waiting = how === 'tick' ? Promise.resolve() : how === 'turn' ? setImmediate() : new Promise((resolve) => queue.push(resolve))
    pending.add(waiting)
    return waiting.then(() => pending.delete(waiting))
  }
  const note = (request, step) => { scripts.get(request.id).steps.push(step) }

  function act (request, reply, isHandler) {
    const script = scripts.get(request.id)
    if (script.hasAnswered) return isHandler ? reply.code(404).send({ by: 'not found' }) : undefined
    script.hasAnswered = true
    script.signal = handlerTimeout && request.signal
    const style = script.style === 'only returns' && !isHandler ? 'has no return' : script.style
    const isStuck = !withPlugins && script.accept === 'x/stuck'
    if (isStuck && style !== 'only returns') reply.header('x-first', '1')
    if (isStuck) return NEVER
    return styles[style](() => answers[script.answer](reply, script.count), reply, wait, script.count)
  }

  const requestHook = ({ kind, waits }, index) => {
    const run = (request, reply) => {
      note(request, `hook ${index}`)
      const result = scripts.get(request.id).step === index ? act(request, reply, false) : undefined
      return typeof result?.then === 'function' ? result : undefined
    }
    // Under a timeout no real time may pass before the answer, since a loaded machine could use it all up.
    const pause = () => wait(handlerTimeout ? 'tick' : 'turn')
    const runAsync = async (request, reply) => { if (waits) await pause(); await run(request, reply) }
    return (request, reply, ...rest) => {
      const done = rest.at(-1)
      // An error handler's `callNotFound()` runs hooks again, and the oracle's answer must not wait for them.
      if (!withPlugins && scripts.get(request.id).hasAnswered) { run(request, reply); return done() }
      if (kind === 'async') return runAsync(request, reply)
      const go = () => {
        let result
        try { result = run(request, reply) } catch (error) { return done(error) }
        if (result === undefined) done()
        else if (result !== reply) result.then(() => done(), done)
      }
      if (waits) pause().then(go)
      else go()
    }
  }

  const responseHook = ({ stage, kind, delay, waits }, index) => {
    const mark = (reply) => { reply.header(`x-${stage}-${index}`, String(stage === 'onSend' ? reply.statusCode : 1)) }
    const isWaiting = (payload) => withPlugins && (waits === 'always' || (waits === 'for bytes' && Buffer.isBuffer(payload)))
    if (withPlugins && kind === 'async') return async (_request, reply, payload) => { if (isWaiting(payload)) await wait(delay); mark(reply) }
    return (_request, reply, payload, done) => {
      const go = () => { mark(reply); done() }
      if (isWaiting(payload)) wait(delay).then(go)
      else go()
    }
  }

  const hooks = [
    ...model.requestHooks.map((hook, index) => ({ ...hook, fn: requestHook(hook, index) })),
    ...model.responseHooks.map((hook, index) => ({ ...hook, fn: responseHook(hook, index) }))
  ]
  const addHooks = (scope, place) => hooks.filter((hook) => hook.place === place).forEach(({ stage, fn }) => scope.addHook(stage, fn))
  const hooksOf = (stage) => hooks.filter((hook) => hook.place === 'route' && hook.stage === stage).map(({ fn }) => fn)
  const loadPlugins = async () => { for (const name of withPlugins ? model.plugins : []) await app.register(...plugins[name]) }

  const { style, delay } = model.errorHandler
  if (style !== 'none') {
    const respond = {
      returns: (reply, status) => { reply.code(status).header('x-handled', '1'); return { by: 'error handler' } },
      sends: (reply, status) => { reply.code(status).header('x-handled', '1').send({ by: 'error handler' }) },
      'sends and returns': (reply, status) => reply.code(status).header('x-handled', '1').send({ by: 'error handler' }),
      'calls back': (reply, status) => respond.sends(reply, status),
      rethrows: (_reply, _status, error) => { throw error },
      'not found': (reply) => { reply.callNotFound() }
    }[style]
    const send = style === 'calls back' ? (reply, status) => { reply.code(status).send({ by: 'error handler' }) } : respond
    app.setErrorHandler((error, request, reply) => {
      note(request, 'error handler')
      const answer = () => send(reply, error.statusCode ?? 500, error)
      if (!withPlugins) return answer()
      const answered = wait(delay).then(answer)
      return style === 'calls back' ? undefined : answered
    })
  }

  app.setValidatorCompiler(() => (data) => {
    scripts.get(data.id).steps.push('validation')
    return data.invalid === true ? { error: failure('invalid body', 400) } : true
  })
  app.addContentTypeParser('application/x-model', { parseAs: 'string' }, (request, text, done) => {
    note(request, 'parser')
    if (text === '{') done(failure('unreadable', 400))
    else done(null, { ...JSON.parse(text), id: request.id })
  })
  if (!withPlugins) {
    app.addHook('preSerialization', (request, reply, payload, done) => {
      const fate = payload.by === 'first' ? fateOf(model, scripts.get(request.id), request, reply.statusCode) : undefined
      if (fate !== undefined) reply.code(fate.statusCode)
      done(fate)
    })
  }

  const handler = (request, reply) => { note(request, 'handler'); return act(request, reply, true) }
  addHooks(app, 'before')
  if (!model.isLoadedLast) await loadPlugins()
  addHooks(app, 'after')
  await app.register(async (child) => {
    addHooks(child, 'child')
    const own = Object.fromEntries([...STAGES, 'preSerialization', 'onSend', 'onError'].map((stage) => [stage, hooksOf(stage)]))
    const response = { 201: body, 401: body }
    child.get('/', { ...own, schema: { response } }, async (request, reply) => handler(request, reply))
    child.post('/', { ...own, schema: { response, body: {} } }, handler)
  })
  app.setNotFoundHandler(handler)
  if (model.isLoadedLast) await loadPlugins()
  addHooks(app, 'last')

  /** Sends the requests together, and gives what became of each once nothing is left to run. */
  async function run (requests) {
    const outcomes = await Promise.all(requests.map(async (request, index) => {
      const script = { ...request, steps: [], hasAnswered: false }
      scripts.set(String(index), script)
      const { method, url, accept, json } = request
      const post = method === 'POST' && { payload: json, headers: { 'content-type': 'application/x-model' } }
      const response = await app.inject({ method, url, ...post, headers: { ...post.headers, accept, 'x-id': index } })
      return { script, response }
    }))
    do {
      await Promise.all(pending)
      await setImmediate()
    } while (pending.size > 0)
    await app.close()
    return outcomes.map(({ script, response }) => ({
      steps: script.steps,
      status: response.statusCode,
      // The hooks that see an answer before it fails depend on where it fails, so only those of the last stage count.
      headers: Object.fromEntries(Object.entries(response.headers).filter(([name]) => /^(x-(?!preser)|set-cookie)/.test(name))),
      by: /"by":"([^"]*)"/.exec(response.body)?.[1],
      isTimedOut: script.signal?.reason?.code === 'FST_ERR_HANDLER_TIMEOUT'
    }))
  }
  return { run }
}

module.exports = { appModel, requestModel, build }
