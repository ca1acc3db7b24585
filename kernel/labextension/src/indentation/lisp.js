// Internal notation: a body goes in by two, and arguments line up under the first.
const STEP = 2;

// For a form with a body, the number of parts between its name and the body.
const HEADINGS = new Map(
  [
    "PROGN",
    "DEFINE DEFPROP LAMBDA LABEL LET LET* CASEQ CASE SELECTQ WHEN UNLESS DOLIST DOTIMES " +
      "DEFVAR DEFCONST EVAL-WHEN UNWIND-PROTECT *CATCH",
    "DEFUN DE DEFMACRO DO DO* MULTIPLE-VALUE-BIND",
  ].flatMap((names, count) => names.split(" ").map((name) => [name, count])),
);
const WITH_TAGS = ["PROG", "DO"];
const PREFIX = /^(#?'|`|,@?)$/;

export class LispLayout {
  lists = []; // those that are open, the innermost last
  prefix = null; // a quotation mark that waits for its term

  column([first]) {
    const list = this.lists.at(-1);
    if (first?.text.startsWith(";;;")) return 0;
    if (!list) return 0;
    if (list.hangs) return list.margin + (first?.text === ")" ? 0 : STEP);
    return isTag(first, list) ? list.column + 1 : nextColumn(list);
  }

  read(tokens) {
    const margin = tokens[0].column;
    for (const token of tokens) this.take(token, margin);
    for (const list of this.lists) list.endLine();
  }

  take(token, margin) {
    const list = this.lists.at(-1);
    const text = token.style === "string" ? "" : token.text;
    if (PREFIX.test(text)) {
      this.prefix ??= token;
      return;
    }
    // A string comes in several tokens, and is one part.
    const goesOn =
      !text && list?.parts.at(-1)?.text === "" && (token.touches || token.column === margin);
    if (text === ")") this.lists.pop();
    else if (!goesOn) list?.parts.push({ text, column: (this.prefix ?? token).column });
    if (text === "(") this.lists.push(new List(token.column, margin, this.prefix?.text, list));
    this.prefix = null;
  }
}

class List {
  parts = [];
  partsOnFirstLine = undefined;

  constructor(column, margin, prefix, parent) {
    this.column = column;
    this.margin = margin; // of the line on which it opens
    this.isQuoted = prefix === "'";
    this.isVariables = Boolean(parent?.endsInVariables);
  }

  endLine() {
    this.partsOnFirstLine ??= this.parts.length;
  }

  get name() {
    return this.parts[0]?.text.toUpperCase();
  }

  /** As after LISP 1.5's `DEFINE ((`. */
  get hangs() {
    return this.partsOnFirstLine === 0;
  }

  get endsInVariables() {
    const place = { DEFUN: 2, DE: 2, DEFMACRO: 2, LAMBDA: 1, PROG: 1, LET: 1, DO: 1 }[this.name];
    return this.parts.length - 1 === place;
  }

  /** Whether its first part is just one more element, and no function. */
  get isData() {
    const isFlat = this.parts.length > 2 && this.parts.every((part) => part.text !== "(");
    return (
      this.isVariables || (this.isQuoted && isFlat) || /^(\(|[-+]?[\d.]+|'.+|)$/.test(this.name)
    );
  }
}

function nextColumn(list) {
  const { column, parts, partsOnFirstLine } = list;
  const under = (index, otherwise) => (index < partsOnFirstLine ? parts[index].column : otherwise);
  const heading = HEADINGS.get(list.name);
  if (list.isData) return parts[0].column;
  if (heading === undefined) return under(1, column + 1);
  if (list.name.startsWith("DE")) return column + STEP;
  if (parts.length <= heading) return under(1, column + 2 * STEP);
  return heading < 2 ? under(heading + 1, column + STEP) : column + STEP;
}

function isTag(token, list) {
  const isAtom = ["variable", "number", "atom"].includes(token?.style) && token.text[0] !== "'";
  return (
    isAtom && WITH_TAGS.includes(list.name) && list.parts.length > (HEADINGS.get(list.name) ?? 1)
  );
}
