'use strict'

const { join } = require('node:path')
const { run } = require('./run')
const { listPackages, ROOT, siblingsOf } = require('./workspace')

const TARBALLS = join(ROOT, 'tarballs')

/** The packages whose version the registry lacks, each with the path of its tarball. */
async function listUnpublished () {
  const unpublished = []
  for (const { folder, directory, manifest: { name, version } } of inPublishOrder(listPackages())) {
    if (version === '0.0.0') throw new Error(`${name} has no version yet. Merge the version pull request, or run pnpm release:version.`)
    if (!await isPublished(name, version)) unpublished.push({ directory, tarball: join(TARBALLS, `${folder}-${version}.tgz`) })
  }
  return unpublished
}

/** A package pins the exact versions of its siblings, so it cannot be installed until they are published. */
function inPublishOrder (packages) {
  const depthOf = (entry) => Math.max(0, ...packages.filter(({ folder }) => siblingsOf(entry).includes(folder)).map((sibling) => depthOf(sibling) + 1))
  return packages.toSorted((a, b) => depthOf(a) - depthOf(b))
}

async function isPublished (name, version) {
  try {
    return [JSON.parse(await run('npm', ['view', name, 'versions', '--json', '--prefer-online']))].flat(2).includes(version)
  } catch (error) {
    if (error.message.includes('"E404"')) return false
    throw error
  }
}

module.exports = { listUnpublished, TARBALLS }
