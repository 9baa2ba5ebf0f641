'use strict'

// An app that knows nothing of the packages, for route-coverage to report on.

const order = { type: 'object', properties: { note: { type: 'string' } } }

require('fastify')()
  .get('/order', { schema: { response: { 200: order, 404: order } } }, async () => ({ note: null }))
  .inject('/order')
