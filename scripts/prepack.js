'use strict'

// Builds the package in the current folder, before it is packed or installed from a git URL.
// For a git URL, pnpm leaves the workspace's tools off PATH. Under `pnpm install --prod` it does not even install them.

const { existsSync } = require('node:fs')
const { join, resolve } = require('node:path')
const { bundle } = require('./lib/bundle')
const { runAttached } = require('./lib/run')
const { ROOT } = require('./lib/workspace')

const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc')
if (!existsSync(tsc)) runAttached('pnpm', ['install', '--frozen-lockfile', '--prod=false'], { cwd: ROOT })
runAttached(process.execPath, [tsc, '-b'])
bundle({ directory: process.cwd(), manifest: require(resolve('package.json')) })
