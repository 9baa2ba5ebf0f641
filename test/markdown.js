'use strict'

const { existsSync, readdirSync, readFileSync } = require('node:fs')
const { dirname, join } = require('node:path')
const { default: Slugger } = require('github-slugger')
const MarkdownIt = require('markdown-it')

const SKIPPED_FOLDER = /^(?:node_modules|dist|\.(?!changeset$|github$).*)$/
const ABSOLUTE_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

const parse = (page) => new MarkdownIt({ html: true }).parse(readFileSync(page, 'utf8'), {})

/** Every Markdown file of the project under `folder`. */
function listPages (folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return SKIPPED_FOLDER.test(entry.name) ? [] : listPages(join(folder, entry.name))
    return entry.name.endsWith('.md') ? [join(folder, entry.name)] : []
  })
}

/** A `js` or `ts` block with a `text` block right after it is a whole program and its output. */
function examplesOf (page) {
  const tokens = parse(page)
  const isBlock = (token, ...languages) => token?.type === 'fence' && languages.includes(token.info)
  return tokens.flatMap((token, i) => isBlock(token, 'js', 'ts') && isBlock(tokens[i + 1], 'text')
    ? [{ page, line: token.map[0] + 1, language: token.info, code: token.content, output: tokens[i + 1].content }]
    : [])
}

function blocksOf (page) {
  return parse(page).filter(({ type }) => type === 'fence')
}

/** The relative links and images of a page, each with the file that it leads to. */
function linksOf (page) {
  return parse(page).flatMap((token) => token.children ?? [token]).flatMap(addressesOf).filter((href) => !ABSOLUTE_URL.test(href)).map((href) => {
    const [path, anchor] = href.split('#').map(decodeURIComponent)
    return { href, anchor, target: path === '' ? page : join(dirname(page), path) }
  })
}

function addressesOf (token) {
  if (token.type.startsWith('html_')) return [...token.content.matchAll(/\b(?:href|src)="([^"]*)"/g)].map(([, address]) => address)
  return token.attrGet('href') ?? token.attrGet('src') ?? []
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf (page) {
  const slugger = new Slugger()
  const tokens = parse(page)
  return tokens.filter((_, i) => tokens[i - 1]?.type === 'heading_open').map(({ children }) => slugger.slug(children.map(({ content }) => content).join('')))
}

function resolves ({ target, anchor }) {
  return existsSync(target) && (!anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor))
}

module.exports = { blocksOf, examplesOf, linksOf, listPages, resolves }
