'use strict'

// route-check's tests cover the finding of locations, through real apps.

const { resolve } = require('node:path')
const t = require('tap')
const { packageOf } = require('@routewright/route-schema/internal')

t.test('a location belongs to the innermost package', async (t) => {
  const cases = {
    'src/app.js:1': undefined,
    'node_modules/a/index.js:1': 'a',
    'node_modules/@scope/a/lib/b.js:1': '@scope/a',
    'node_modules/.pnpm/a@1.0.0/node_modules/a/index.js:1': 'a',
    '../node_modules/a/node_modules/b/index.js:1': 'b'
  }
  for (const [path, name] of Object.entries(cases)) t.equal(packageOf(resolve(path)), name, path)
})
