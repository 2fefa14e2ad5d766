// Brings the many ways to type one character to a single one.

const MARKS = /[\p{Bidi_Control}\u200b]/gu;
// The small and the full-width forms, without the digits, which are a script of their own.
const WIDE = /[\ufe50-\ufe6b\uff01-\uff0f\uff1a-\uff5e\uffe0-\uffe2\uffe5\uffe6]/g;

/** The text without its invisible marks, and with one form of each sign, space and apostrophe. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(MARKS, '')
    .replace(WIDE, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[’ʼ]/g, "'")
    .replaceAll('−', '-');
}

/** Where the character at `index` of the folded text is in the text itself. */
export function unfoldedIndex(text: string, index: number): number {
  let position = index;
  for (const mark of text.matchAll(MARKS)) {
    if (mark.index > position) break;
    position++;
  }
  return position;
}
