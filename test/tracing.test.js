'use strict'

// OpenTelemetry's instrumentation makes a span for each hook that a request passes, and names it after the function.

const { FastifyOtelInstrumentation } = require('@fastify/otel')
const { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-base')
const acceptsSerializer = require('@routewright/accepts-serializer')
const { msgpack } = require('@routewright/accepts-serializer/msgpack')
const allowHeader = require('@routewright/allow-header')
const compactSchema = require('@routewright/compact-schema')
const problemDetails = require('@routewright/problem-details')
const responseValidation = require('@routewright/response-validation')
const routeCheck = require('@routewright/route-check')
const Fastify = require('fastify')
const t = require('tap')

const schema = { response: { 200: { type: 'object', properties: { id: { type: 'integer' } } } } }
const handler = async () => ({ id: 1 })

/** Resolves to a function that gives the spans of a request, without the two that plain Fastify has. */
async function traced (plugins) {
  const exporter = new InMemorySpanExporter()
  const instrumentation = new FastifyOtelInstrumentation()
  instrumentation.setTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }))
  const app = Fastify()
  await app.register(instrumentation.plugin())
  for (const [plugin, options] of plugins) await app.register(plugin, options)
  app.get('/declared', { schema }, handler).post('/declared', { schema }, handler).get('/bare', handler)
  return async (method, url) => {
    exporter.reset()
    t.equal((await app.inject({ method, url })).body, '{"id":1}')
    return exporter.getFinishedSpans().map(({ name }) => name).filter((name) => name !== 'request' && name !== 'handler - handler')
  }
}

t.test('each span says whose hook it is', async (t) => {
  const spansOf = await traced([[compactSchema], [routeCheck], [problemDetails], [responseValidation], [allowHeader], [acceptsSerializer, { serializers: [msgpack()] }]])
  for (const method of ['GET', 'POST']) {
    const spans = await spansOf(method, '/declared')
    t.not(spans.length, 0)
    t.strictSame(spans.filter((name) => !/ - (?:acceptsSerializer|allowHeader|responseValidation)[A-Z]/.test(name)), [])
  }
})

t.test('a route gets no hook that it does not need', async (t) => {
  const spansOf = await traced([[compactSchema], [routeCheck], [problemDetails], [responseValidation], [allowHeader, { onSuccess: false }]])
  t.strictSame(await spansOf('GET', '/bare'), [])
  t.strictSame(await (await traced([[allowHeader]]))('GET', '/bare'), ['onSend - allowHeaderOnSend'])
})
