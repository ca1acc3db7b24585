// Highlights each cell in the notation that its magic names.
// The rules are those of kernel/formalisp/lexers/grammar.py, which the build writes out as JSON.
import { LanguageSupport, StreamLanguage } from "@codemirror/language";
import { IEditorLanguageRegistry } from "@jupyterlab/codemirror";
import grammar from "./grammar.json";

const BACK = "#pop";

function compile(grammar) {
  const compileRule = (rule) => ({
    ...rule,
    regexp: new RegExp(rule.pattern, rule.any_case ? "yi" : "y"),
  });
  return Object.fromEntries(
    Object.entries(grammar).map(([state, rules]) => [state, rules.map(compileRule)]),
  );
}

// StreamLanguage's own `match` sees only the rest of the line, which would defeat look-behind.
function advance(stream, rule) {
  rule.regexp.lastIndex = stream.pos;
  const matched = rule.regexp.test(stream.string);
  if (matched) stream.pos = rule.regexp.lastIndex;
  return matched;
}

function language(grammar) {
  const rulesOf = compile(grammar);
  return StreamLanguage.define({
    name: "formalisp",
    startState: () => ({ states: ["cell"] }),
    token(stream, { states }) {
      const rule = rulesOf[states.at(-1)].find((each) => advance(stream, each));
      if (!rule) stream.next();
      else if (rule.enter === BACK) states.pop();
      else if (rule.enter) states.push(rule.enter);
      return rule?.style || null;
    },
    // A quotation mark opens a term in Lisp, so the editor must not add a second one.
    languageData: { closeBrackets: { brackets: ["(", "[", '"'] } },
  });
}

export default {
  id: "formalisp:highlighting",
  description: "Highlights Lisp in both notations, and Formula Algol.",
  autoStart: true,
  requires: [IEditorLanguageRegistry],
  activate(_application, languages) {
    languages.addLanguage({
      name: "formalisp",
      mime: "text/x-formalisp",
      support: new LanguageSupport(language(grammar)),
    });
  },
};
