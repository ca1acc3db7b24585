// External notation: `then` and `else` line up with their `if`, and arguments under the first.
//
// Here indentation has a meaning: a line that stands further in continues the term above. So a
// line goes in only if it plainly continues that term, or has done so already.
import { LispLayout } from "./lisp.js";

const STEP = 4;
const OPENERS = ["[", "{", "⟨"];
const CLOSERS = ["]", "}", "⟩"];
const NEEDS_NO_MORE = [".", "!", "|", ">"];
const MAY_START_A_TERM = /^([-<¬~|!]|if|not|λ|lambda|label)$/;

export class MexprLayout {
  open = []; // brackets, and conditionals whose last `else` has not come
  constant = new LispLayout(); // what stands in parentheses
  last = null; // token
  inLambdaList = false;
  start = { column: 0, foundAt: 0 }; // of the term's first line

  column(tokens, indent) {
    const [first] = tokens;
    if (this.constant.lists.length) return this.constant.column(tokens);
    if (!this.continues(tokens, indent)) return 0;
    const innermost = this.open[this.indexFor(first)];
    if (!innermost) return this.start.column + STEP;
    if (innermost.bracket) {
      const [column, step] = innermost.hangs ? [innermost.margin, STEP] : [innermost.column, 1];
      return column + (CLOSERS.includes(first?.text) ? 0 : step);
    }
    return innermost.column + (isBranch(first) ? 0 : STEP);
  }

  continues(tokens, indent) {
    const [first] = tokens;
    if (this.open.some((each) => each.bracket)) return true;
    if (!this.last || endsTerm(this.last) || startsDefinition(tokens)) return false;
    const isUnfinished = needsMore(this.last) || this.open.at(-1)?.awaits === "then";
    const joins = isSign(first) && !MAY_START_A_TERM.test(first.text);
    return isUnfinished || joins || (first?.style !== "comment" && indent > this.start.foundAt);
  }

  /** Of the innermost thing that is still open when the token comes. */
  indexFor(token) {
    const text = token?.text;
    if (isBranch(token)) return this.open.findLastIndex((each) => each.awaits === text);
    if (CLOSERS.includes(text)) return this.open.findLastIndex((each) => each.bracket);
    return this.open.length - 1;
  }

  read(tokens, foundAt) {
    const margin = tokens[0].column;
    if (!this.constant.lists.length && !this.continues(tokens, foundAt)) {
      [this.open, this.last, this.start] = [[], null, { column: margin, foundAt }];
    }
    for (const token of tokens) {
      if (token.style === "atom") this.constant.take(token, margin);
      else if (token.style !== "string") this.take(token, margin);
      this.last = token;
    }
    for (const list of this.constant.lists) list.endLine();
    const innermost = this.open.at(-1);
    if (innermost?.bracket === this.last) innermost.hangs = true;
  }

  take(token, margin) {
    // In `λx y. e` the stop stands for a colon.
    if (this.inLambdaList && token.text === ".") token.text = ":";
    if (token.style !== "variable") this.inLambdaList = /^(λ|lambda)$/.test(token.text);
    const { text, column } = token;
    const brackets = this.open.findLastIndex((each) => each.bracket);
    const inAngles = this.open[brackets]?.bracket.text === "<";
    if (OPENERS.includes(text) || (text === "<" && !endsOperand(this.last))) {
      this.open.push({ bracket: token, column, margin });
    } else if (CLOSERS.includes(text) || (text === ">" && inAngles)) {
      this.open.length = Math.max(brackets, 0);
    } else if (text === "," || text === ";") {
      this.open.length = brackets + 1;
    } else if (text === "if") {
      // A chain of `else if` is one conditional.
      const isChained = this.last?.text === "else" && column > margin && this.open.length > 0;
      this.open.push({ column: isChained ? this.open.pop().column : column, awaits: "then" });
    } else if (isBranch(token) && this.indexFor(token) > brackets) {
      this.open.length = this.indexFor(token) + 1;
      this.open.at(-1).awaits = text === "then" ? "else" : null;
    }
  }
}

function startsDefinition([first, ...others]) {
  const hasArrow = others.some((token) => token.text === "←" || token.text === "<-");
  return first?.style === "def" || (hasArrow && ["and", "|"].includes(first.text));
}

function endsTerm({ text, style }) {
  return style !== "string" && ["?", ";", ","].includes(text);
}

function isBranch(token) {
  return token?.style === "keyword" && (token.text === "then" || token.text === "else");
}

function isSign(token) {
  return token?.style === "operator" || token?.style === "keyword";
}

function needsMore(token) {
  const isCons = token.text === "." && !token.touches;
  return isCons || token.text === ":" || (isSign(token) && !NEEDS_NO_MORE.includes(token.text));
}

function endsOperand(token) {
  return (
    token !== null && token.style !== "meta" && !needsMore(token) && !/^[[{<,;.]$/.test(token.text)
  );
}
