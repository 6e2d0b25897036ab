const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** A name and a colon, a spreadsheet's `=`, or a program's declaration. */
const LEAD = /^\s*(?:\p{L}[\p{L}'’ .-]{0,60}:(?!=)|=(?!=)|(?:const|let|var|double|float)\s)/u;
const QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", '“': '”', '`': '`' };

/** Whether the brace that opens the text is closed by its last character. */
function isOneGroup(text: string): boolean {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    depth += Number(text[i] === '{') - Number(text[i] === '}');
    if (depth <= 0) return i === text.length - 1;
  }
  return false;
}

/** Blanks what is pasted along with a formula, so that each place in it stays where it was. */
export function unwrap(pasted: string): string {
  const text = pasted.replace(LEAD, blank).trimEnd();
  const body = text.trimStart();
  // Wikipedia writes {\displaystyle … = …}.
  const isWrapped =
    (body.length > 1 && QUOTES[body[0]] === body.at(-1)) ||
    (body.startsWith('{\\displaystyle') && isOneGroup(body));
  return isWrapped ? `${text.slice(0, -body.length)} ${body.slice(1, -1)}` : text;
}
