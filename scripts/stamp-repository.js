'use strict'

// npm accepts provenance only from a package whose `repository` names the repository that built it.
// The release workflow knows that address, so it is written just before publishing.

const { writeFileSync } = require('node:fs')
const { join } = require('node:path')
const { listPackages } = require('./lib/workspace')

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env

if (server && repository) {
  for (const { folder, directory, manifest } of listPackages()) {
    manifest.repository = { type: 'git', url: `git+${server}/${repository}.git`, directory: `packages/${folder}` }
    writeFileSync(join(directory, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
  }
}
