'use strict'

// Builds every package's JavaScript, without checking types: `pnpm bundle`.

const { bundle } = require('./lib/bundle')
const { runScript } = require('./lib/run')
const { listPackages } = require('./lib/workspace')

runScript(() => Promise.all(listPackages().map(bundle)))
