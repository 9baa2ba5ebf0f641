#!/usr/bin/env node
'use strict'

// Not compiled, because package managers link a bin only if it exists when they install, which can be before the build.
require('../dist/cli/main').main(process.argv.slice(2)).then((status) => { process.exitCode = status })
