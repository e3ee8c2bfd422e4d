/* eslint-disable no-control-regex -- they start with ESC */

/** The escapes that colour a terminal's text, move its cursor, or mark a link or a title. */
export const TERMINAL_CODES =
  /\x1b(?:\[[0-?]{0,64}[ -/]?[@-~]|\][^\x07\x1b\n]{0,2048}(?:\x07|\x1b\\)|\([AB0])/g;
