// Where each line should start, as a pure function of the text. It knows nothing of the editor.
//
// Each notation has a layout, which is told the code line by line and keeps what is still open:
//   layout.column(tokens, indent)  where a line of these tokens, now at `indent`, should start
//   layout.read(tokens, indent)    takes in a line that was found at `indent`
// A token has a `text`, a `style`, a `column`, and `touches` if no space stands before it.
import { AlgolLayout } from "./algol.js";
import { LispLayout } from "./lisp.js";
import { MexprLayout } from "./mexpr.js";

const LAYOUTS = { cell: LispLayout, lisp: LispLayout, mexpr: MexprLayout, algol: AlgolLayout };
const TAB = 4;

/** The column for `line`, which is being typed under the lines `above`. */
export function columnFor(scanner, notation, above, line) {
  const page = new Page(scanner, notation);
  for (const each of above) page.read(each);
  if (page.isWithin("string")) return 0; // Spaces would become part of it.
  if (page.isWithin("comment")) return Math.max(page.commentColumn + 2, indentOf(above.at(-1)));
  return page.column(line.trimStart());
}

/** The lines, with those from the index `first` on indented afresh. */
export function reindent(scanner, notation, lines, first = 0) {
  const page = new Page(scanner, notation);
  let shift = 0; // of the line above
  return lines.map((line, index) => {
    const indent = indentOf(line);
    let placed = line;
    if (index >= first && line.trim() && !page.isWithin("string")) {
      const followsComment = page.isWithin("comment") || page.continuesRemark(line, indent + shift);
      const column = followsComment ? Math.max(0, indent + shift) : page.column(line);
      placed = " ".repeat(column) + line.trimStart();
      shift = column - indent;
    }
    page.read(placed, indent);
    return placed;
  });
}

/** The text so far, in whichever notation its last cell magic has named. */
class Page {
  constructor(scanner, notation) {
    this.scanner = scanner;
    this.states = [notation];
    this.layout = new LAYOUTS[notation]();
    this.commentColumn = 0; // where the last comment began
    this.endsInComment = false;
  }

  isWithin(what) {
    return this.states.at(-1).endsWith(what);
  }

  /** Whether the line is a comment that stands under the one which ends the line above. */
  continuesRemark(line, column) {
    const [first] = this.tokens(line, [...this.states]);
    return this.endsInComment && first.style === "comment" && column === this.commentColumn;
  }

  column(line) {
    const tokens = this.tokens(line, [...this.states]);
    // A magic stays where it is; in Algol it may also be a division by a name.
    if (tokens[0]?.style === "meta") return indentOf(line);
    return this.layout.column(tokens, indentOf(line));
  }

  read(line, foundAt = indentOf(line)) {
    const wasInComment = this.isWithin("comment");
    const tokens = this.tokens(line, this.states);
    const comment = tokens.findLastIndex((token) => token.style !== "comment") + 1;
    if (tokens[comment] && !(wasInComment && comment === 0)) {
      this.endsInComment = comment > 0 || this.continuesRemark(line, tokens[0].column);
      this.commentColumn = tokens[comment].column;
    } else this.endsInComment = false;
    if (tokens[0]?.style === "meta" && tokens[0].text.startsWith("%%")) {
      this.layout = new LAYOUTS[this.states.findLast((state) => state in LAYOUTS)]();
      tokens.shift();
    }
    const code = tokens.filter((token) => token.style !== "comment");
    if (code.length) this.layout.read(code, foundAt);
  }

  /** The line is scanned without its indentation, so that where it stands changes no token. */
  tokens(line, states) {
    const tokens = [];
    const code = line.trimStart();
    let [start, column] = [0, indentOf(line)];
    while (start < code.length) {
      const { style, end } = this.scanner.next(states, code, start);
      const text = code.slice(start, end);
      if (text.trim())
        tokens.push({ text, style, column, touches: /\S/.test(code[start - 1] ?? "") });
      [start, column] = [end, columnAfter(text, column)];
    }
    return tokens;
  }
}

function indentOf(line) {
  return columnAfter(/^\s*/.exec(line)[0], 0);
}

/** The low lines under a keyword's letters take no room. */
function columnAfter(text, column) {
  for (const character of text.replace(/\p{Mn}/gu, "")) {
    column += character === "\t" ? TAB - (column % TAB) : 1;
  }
  return column;
}
