'use strict'

const Fastify = require('fastify')
const problemDetails = require('..')

const PROBLEM_TYPE = 'application/problem+json; charset=utf-8'

const OutOfStock = problemDetails.defineProblem({
  type: 'https://shop.example/out-of-stock',
  title: 'Out of stock',
  status: 409,
  schema: { type: 'object', properties: { left: { type: 'integer' } } }
})

async function build (serverOptions, options) {
  const app = Fastify({ frameworkErrors: problemDetails.frameworkErrors, ...serverOptions })
  await app.register(problemDetails, options)
  return app
}

/** Sends a request, checks that a problem comes back under its own status, and returns that problem. */
async function problemOf (t, app, request) {
  const response = await app.inject(request)
  t.equal(response.headers['content-type'], PROBLEM_TYPE, `${request.url ?? request} is answered with a problem`)
  const problem = response.json()
  t.equal(problem.status, response.statusCode, 'whose status is that of the response')
  return problem
}

const throwing = (error) => async () => { throw error }
const httpError = (statusCode, message, fields) => Object.assign(new Error(message), { statusCode }, fields)

function captureLogs (level = 'info') {
  const logs = []
  return { logs, logger: { level, stream: { write: (line) => logs.push(JSON.parse(line)) } } }
}

module.exports = { build, captureLogs, httpError, OutOfStock, PROBLEM_TYPE, problemOf, throwing }
