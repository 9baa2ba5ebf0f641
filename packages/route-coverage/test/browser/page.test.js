'use strict'

// Drives the HTML report in Chromium: the one that CHROMIUM_PATH names, else the first on PATH.

const { existsSync } = require('node:fs')
const { delimiter, join } = require('node:path')
const { pathToFileURL } = require('node:url')
const { chromium } = require('playwright-core')
const t = require('tap')
const { createProject } = require('../project')

const HOSTILE = '/x"><img src=x onerror=alert(1)></script><script>alert(1)</script>'

function findChromium () {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
  const found = process.env.CHROMIUM_PATH ?? process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync)
  if (found === undefined) throw new Error('This test needs Chromium or Chrome. Put it on PATH, or set CHROMIUM_PATH.')
  return found
}

async function script (Fastify) {
  const app = Fastify()
  const item = { type: 'object', properties: { id: { type: 'integer' } } }
  const schema = { response: { 200: item, 404: item } }
  const serializerCompiler = () => JSON.stringify
  for (let i = 0; i < 996; i++) app.get(`/items/${i}`, { schema, serializerCompiler }, async () => ({ id: i }))
  app.get('/wrong', { schema }, async () => ({ id: 'one' }))
  app.get('/teapot', { schema }, async (_request, reply) => reply.code(418).send())
  app.get(process.argv[2], { schema: { response: { 200: { required: ['<b>bold</b>'] } } }, serializerCompiler }, async () => ({}))
  app.get('/bare', async () => ({ name: 'Ann' }))
  for (const url of ['/items/1', '/wrong', '/teapot', '/bare', encodeURI(process.argv[2])]) await app.inject(url)
}

/** Runs in the page. The lowest WCAG contrast ratio of any text that is on the screen. */
function lowestContrast () {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })
  const luminance = (colours) => {
    for (const colour of colours) Object.assign(context, { fillStyle: colour }).fillRect(0, 0, 1, 1)
    const [red, green, blue] = [...context.getImageData(0, 0, 1, 1).data].map((byte) => byte / 255).map((c) => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
  }
  const layers = (element) => element === null ? ['white'] : [...layers(element.parentElement), window.getComputedStyle(element).backgroundColor]
  const texts = [...document.querySelectorAll('body *')].filter((element) => element.checkVisibility() && element.firstChild?.data?.trim())
  return Math.min(...texts.slice(0, 300).map((element) => {
    const [dark, light] = [layers(element), [window.getComputedStyle(element).color]].map(luminance).sort((a, b) => a - b)
    return (light + 0.05) / (dark + 0.05)
  }))
}

t.setTimeout(300_000)

t.test('the page of 1,000 routes', async (t) => {
  const project = createProject(t, { 'test.js': script })
  await project.run(['--html', 'page.html', '--', 'node', 'test.js', HOSTILE])
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] })
  t.teardown(() => browser.close())
  const page = await browser.newPage()
  const address = pathToFileURL(project.path('page.html')).href
  const surprises = []
  page.on('request', (request) => request.url() === address || surprises.push(request.url()))
  for (const event of ['console', 'dialog', 'pageerror']) page.on(event, (what) => surprises.push(what.text?.() ?? String(what)))
  await page.goto(address)

  const shownRoutes = () => page.locator('tbody:not([hidden]) th span').allTextContents()
  const focused = () => page.evaluate(() => document.activeElement.textContent || document.activeElement.id)

  t.test('shows routes by statuses, worst first', async (t) => {
    t.strictSame(await page.locator('thead th').allTextContents(), ['Route', '200', '404', '418', '500', 'Declared at'])
    const routes = await shownRoutes()
    t.strictSame([routes.length, ...routes.slice(0, 3)], [1000, '/wrong', HOSTILE, '/teapot'])
    t.ok(await page.locator('tbody').first().getByRole('img', { name: '200: Violation' }).isVisible())
    t.ok(await page.getByText('must be integer').isVisible(), 'a violation is unfolded')
  })

  t.test('keeps names from the app as text', async (t) => {
    t.equal(await page.locator('img, script').count(), 1)
    t.ok(await page.getByText("must have required property '<b>bold</b>'").isVisible())
  })

  t.test('is filtered and unfolded by keyboard alone', async (t) => {
    await page.keyboard.press('/')
    await page.keyboard.type('get /bare')
    t.strictSame(await shownRoutes(), ['/bare'])
    t.match(await page.getByRole('status').textContent(), '1 of 1000')
    await page.keyboard.press('ArrowDown')
    t.equal(await focused(), 'GET /bare')
    t.notOk(await page.locator('pre').isVisible())
    await page.keyboard.press('Enter')
    t.match(await page.locator('pre').innerText(), "name: { type: 'string' }")

    await page.keyboard.press('ArrowUp')
    await page.keyboard.press('Escape')
    await page.keyboard.press('Tab')
    t.match(await focused(), 'Violation')
    await page.keyboard.press('Space')
    t.strictSame(await shownRoutes(), ['/wrong', HOSTILE])
    await page.keyboard.press('Space')
    t.equal((await shownRoutes()).length, 1000)
  })

  t.test('can be read in light and in dark', async (t) => {
    const backgrounds = new Set()
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme })
      backgrounds.add(await page.evaluate(() => window.getComputedStyle(document.body).backgroundColor))
      const contrast = await page.evaluate(lowestContrast)
      t.ok(contrast >= 4.5, `${colorScheme}: the lowest contrast is ${contrast.toFixed(1)}`)
    }
    t.equal(backgrounds.size, 2)
  })

  t.test('needs no network, and logs no error', async (t) => t.strictSame(surprises, []))
})
