'use strict'

// Runs the examples of every Markdown page, and follows its relative links.

const { execFile, spawnSync } = require('node:child_process')
const fs = require('node:fs')
const { join, relative } = require('node:path')
const { promisify } = require('node:util')
const t = require('tap')
const ts = require('typescript')
const { run } = require('../scripts/lib/run')
const { listPackages, ROOT } = require('../scripts/lib/workspace')
const { blocksOf, examplesOf, linksOf, listPages, resolves } = require('./markdown')

// Inside the checkout, where the examples' imports resolve.
const folder = fs.mkdtempSync(join(__dirname, '.readmes-'))
t.teardown(() => fs.rmSync(folder, { recursive: true }))

const packages = listPackages()
const pages = listPages(ROOT)
const examples = pages.flatMap(examplesOf).map((example) => {
  const cwd = fs.mkdtempSync(join(folder, 'example-'))
  const file = join(cwd, `app.${/^import /m.test(example.code) ? 'm' : 'c'}${example.language}`)
  fs.writeFileSync(file, example.code)
  // A package's page may also import that package's development dependencies, such as a format's library.
  const owner = packages.find(({ directory }) => example.page.startsWith(join(directory, '/')))
  if (owner !== undefined) fs.symlinkSync(join(owner.directory, 'node_modules'), join(cwd, 'node_modules'))
  return { ...example, cwd, file }
})

t.test('every README has an example with its output', async (t) => {
  const readmes = [ROOT, ...packages.map(({ directory }) => directory)].map((directory) => join(directory, 'README.md'))
  t.strictSame(readmes.filter((readme) => !examples.some(({ page }) => page === readme)), [])
})

t.test("the README's report is what route-coverage prints", async (t) => {
  const command = [join(ROOT, 'packages', 'route-coverage', 'bin', 'route-coverage.js'), '--', process.execPath, 'requests.js']
  const { stdout, stderr } = spawnSync(process.execPath, command, { cwd: join(__dirname, 'fixtures', 'shop'), env: {}, encoding: 'utf8' })
  const report = blocksOf(join(ROOT, 'README.md')).find(({ content }) => content.startsWith('Route coverage'))
  t.equal((stdout + stderr).trim(), report.content.trim())
})

t.test('every relative link leads to a file, and to a heading that it has', async (t) => {
  const links = pages.flatMap((page) => linksOf(page).map((link) => ({ page, ...link })))
  t.not(links.length, 0)
  t.strictSame(links.filter((link) => !resolves(link)).map(({ page, href }) => `${relative(ROOT, page)}: ${href}`), [])
})

t.test("a package's pages are shipped, and link only to what is shipped with them", async (t) => {
  const tarballs = Object.values(JSON.parse(await run('npm', ['pack', '--dry-run', '--json', '--ignore-scripts', ...packages.map(({ directory }) => directory)], { cwd: folder })))
  for (const { directory, manifest } of packages) {
    const shipped = tarballs.find(({ name }) => name === manifest.name).files.map(({ path }) => join(directory, path))
    const manual = pages.filter((page) => page === join(directory, 'README.md') || page.startsWith(join(directory, 'docs/')))
    t.strictSame(manual.filter((page) => !shipped.includes(page)), [], `${manifest.name} ships its pages`)

    const isShipped = ({ target }) => shipped.some((file) => file === target || file.startsWith(join(target, '/')))
    const leaving = manual.flatMap((page) => linksOf(page).filter((link) => !isShipped(link)).map(({ href }) => `${relative(ROOT, page)}: ${href}`))
    t.strictSame(leaving, [], `the links of ${manifest.name} stay in its tarball`)
  }
})

t.test('the TypeScript examples compile', async (t) => {
  const files = examples.map(({ file }) => file).filter((file) => file.endsWith('ts'))
  const program = ts.createProgram(files, {
    strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: ['node'], skipLibCheck: true, experimentalDecorators: true, emitDecoratorMetadata: true
  })
  const describe = ({ file, messageText }) => `${examples.find((example) => example.file === file?.fileName)?.page}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  t.not(files.length, 0)
  t.strictSame(ts.getPreEmitDiagnostics(program).map(describe), [])
  program.emit()
})

t.jobs = 2
for (const { page, line, cwd, file, output } of examples) {
  t.test(`the example at ${relative(ROOT, page)}:${line} prints what it says`, async (t) => {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [file.replace(/ts$/, 'js')], { cwd, env: { NODE_OPTIONS: '' }, timeout: 60_000 })
    t.strictSame([stdout.trimEnd(), stderr], [output.trimEnd(), ''])
  })
}
