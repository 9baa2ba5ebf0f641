// What the two commands share of writing to a terminal.

const STYLES = { error: [31, 39], warn: [33, 39], clean: [32, 39], faint: [2, 22], strong: [1, 22], heading: [4, 24] }

export type Style = keyof typeof STYLES

export function paint (style: Style, text: string): string {
  return wantsColour() ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text
}

function wantsColour (): boolean {
  const { FORCE_COLOR } = process.env
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
}

/** `COLUMNS`, else the terminal's, else 80. Nothing is laid out for fewer than 40. */
export function terminalWidth (): number {
  return Math.max(40, Math.floor(Number(process.env.COLUMNS)) || process.stdout.columns || 80)
}

export function counted (count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** Spells out control characters, so that a URL or a name cannot start a line or steer a terminal. */
export function printable (text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`)
}

/** A reader such as `head` may stop early. The exit status still has to tell of the findings. */
export function ignoreClosedPipe (): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
}
