const STYLES = { error: [31, 39], warn: [33, 39], clean: [32, 39], faint: [2, 22], heading: [4, 24] }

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
