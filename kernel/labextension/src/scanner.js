// Divides lines into tokens by the rules of kernel/formalisp/lexers/grammar.py.
// The caller keeps the stack of the grammar's states from line to line.
const BACK = "#pop";

export class Scanner {
  constructor(grammar) {
    const compile = (rule) => ({
      ...rule,
      regexp: new RegExp(rule.pattern, rule.any_case ? "yi" : "y"),
    });
    this.rulesOf = Object.fromEntries(
      Object.entries(grammar).map(([state, rules]) => [state, rules.map(compile)]),
    );
  }

  /** The style and the end of the token at `start`. It may be empty, if it changes the state. */
  next(states, line, start) {
    for (const { regexp, style, enter } of this.rulesOf[states.at(-1)]) {
      regexp.lastIndex = start;
      if (!regexp.test(line)) continue;
      if (enter === BACK) states.pop();
      else if (enter) states.push(enter);
      return { style, end: regexp.lastIndex };
    }
    return { style: "", end: start + String.fromCodePoint(line.codePointAt(start)).length };
  }
}
