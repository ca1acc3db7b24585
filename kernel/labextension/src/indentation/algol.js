// Algol: what `begin`, `then`, `else`, `do` or a procedure heading governs goes in by two.
// A `begin` stands under the start of what governs it, and so does its `end`.
const STEP = 2;
const SPECIFIERS = /^(value|integer|real|boolean|array|procedure|switch|label|string|form|symbol)$/;
const INFIX_WORDS = /^(and|or|impl|equiv|div|of|step|until|while)$/;
const CLOSES = {
  end: (each) => each.kind === "begin",
  then: (each) => each.awaits === "then",
  else: (each) => each.awaits === "else",
  do: (each) => each.awaits === "do",
  ")": (each) => each.kind === "bracket",
  "]": (each) => each.kind === "bracket",
};

export class AlgolLayout {
  // What is open, the innermost last: its kind, its column, and the word that it awaits.
  // The cell itself is a block whose statements stand in column 0.
  open = [{ kind: "cell", column: -STEP }];
  margin = 0; // the column of the statement in hand
  atStart = true; // of a statement
  last = null; // token

  column(tokens) {
    const word = wordOf(tokens[0]);
    const closed = this.open[this.indexClosedBy(word)];
    const innermost = this.open.at(-1);
    if (closed?.kind === "bracket") return closed.hangs ? closed.margin : closed.column;
    if (closed) return closed.column;
    if (innermost.kind === "bracket") {
      return innermost.hangs ? innermost.margin + STEP : innermost.column + 1;
    }
    if (this.atStart) {
      const isLabel = labelLength(tokens) > 0;
      const goesBack = isLabel || (word === "begin" && innermost.kind !== "begin");
      return Math.max(0, innermost.column + (goesBack ? 0 : STEP));
    }
    if (innermost.inExpression && this.goesOn(tokens[0])) return innermost.column + STEP;
    if (this.goesOn(tokens[0])) return this.margin + STEP;
    return this.open.findLast(holdsStatements).column + STEP;
  }

  goesOn(first) {
    const isAwaited = ["then", "do"].includes(this.open.at(-1).awaits);
    const isPartial = /^(,|then|else)$/.test(wordOf(this.last)) || isInfix(this.last);
    // A `%` is more likely the start of a magic than a division.
    return isAwaited || isPartial || (isInfix(first) && first.text !== "%");
  }

  indexClosedBy(word) {
    if (!Object.hasOwn(CLOSES, word)) return -1;
    const index = this.open.findLastIndex((each) => CLOSES[word](each) || each.kind === "begin");
    return index >= 0 && CLOSES[word](this.open[index]) ? index : -1;
  }

  read(tokens) {
    const isMagic = tokens[0].style === "meta" && this.open.every((each) => each.kind !== "begin");
    if (isMagic) this.endStatement();
    const label = this.atStart ? labelLength(tokens) : 0;
    if (this.atStart) this.margin = label ? this.open.at(-1).column + STEP : tokens[0].column;
    for (const token of tokens.slice(label)) {
      this.take(token, tokens[0].column);
      this.last = token;
    }
    const innermost = this.open.at(-1);
    if (innermost.bracket === this.last) innermost.hangs = true;
    if (isMagic && !this.open.some((each) => each.bracket) && !isInfix(this.last)) {
      this.endStatement();
    }
  }

  take(token, indent) {
    const word = wordOf(token);
    const { atStart, margin } = this;
    const innermost = this.open.at(-1);
    const closed = this.indexClosedBy(word);
    this.atStart = false;
    if (atStart && innermost.inHeading) innermost.inHeading = SPECIFIERS.test(word);
    if (closed >= 0) this.close(closed, word);
    else if (word === ";") this.endStatement();
    else if (word === ",") this.endExpression();
    else if (word === "if") this.openConditional(token, indent, atStart);
    else if (word === "for") this.open.push({ kind: word, column: margin, awaits: "do" });
    else if (word === "begin") this.openBlock(token, indent);
    else if (word === "procedure" && !innermost.inHeading) {
      this.open.push({ kind: word, column: margin, inHeading: true });
    } else if (word === "(" || word === "[") {
      this.open.push({ kind: "bracket", bracket: token, column: token.column, margin: indent });
    }
  }

  openBlock(token, indent) {
    const innermost = this.open.at(-1);
    const governed = ["cell", "begin"].includes(innermost.kind) ? this.margin : innermost.column;
    const column = token.column === indent ? indent : governed;
    this.open.push({ kind: "begin", column });
    [this.margin, this.atStart] = [column + STEP, true];
  }

  openConditional(token, indent, isStatement) {
    const startsLine = token.column === indent;
    // A chain of `else if` is one conditional.
    if (wordOf(this.last) === "else" && !startsLine && this.open.at(-1).kind === "if") {
      this.open.at(-1).awaits = "then";
      return;
    }
    const inBrackets = this.open.some((each) => each.bracket);
    const inExpression = startsLine || inBrackets ? token.column : indent + STEP;
    const column = isStatement ? this.margin : inExpression;
    this.open.push({ kind: "if", column, awaits: "then", inExpression: !isStatement });
  }

  close(index, word) {
    const closed = this.open[index];
    this.open.length = closed.awaits ? index + 1 : index;
    if (closed.bracket || closed.inExpression) this.atStart = false;
    else [this.margin, this.atStart] = [closed.column, word !== "end"];
    closed.awaits = word === "then" ? "else" : null;
  }

  endExpression() {
    while (this.open.at(-1).inExpression) this.open.pop();
  }

  endStatement() {
    this.open.length = this.open.findLastIndex(holdsStatements) + 1;
    [this.margin, this.atStart] = [this.open.at(-1).column + STEP, true];
  }
}

function holdsStatements({ kind, inHeading }) {
  return kind === "cell" || kind === "begin" || inHeading;
}

/** A keyword without its capitals, quotes or low lines; or a sign. Nothing for a name or a string. */
function wordOf(token) {
  if (token?.style === "keyword") return token.text.toLowerCase().replace(/['"_\u0332]/g, "");
  return token?.style === "punctuation" ? token.text : "";
}

function isInfix(token) {
  return token?.style === "operator" || INFIX_WORDS.test(wordOf(token));
}

function labelLength([name, colon]) {
  return colon?.text === ":" && colon.style === "punctuation" && name.style !== "comment" ? 2 : 0;
}
