// Joins the scanner and the indenter to CodeMirror.
import { LanguageSupport, StreamLanguage, indentService } from "@codemirror/language";
import { EditorState, Facet, Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import grammar from "./grammar.json";
import { columnFor, reindent } from "./indentation/index.js";
import { Scanner } from "./scanner.js";

const scanner = new Scanner(grammar);
const FIRST_WORD = /^\s*\S*\s?$/;

/** The state of the grammar in which an editor's text starts; undefined in others' editors. */
export const notation = Facet.define({ combine: (values) => values[0] });

export function languageSupport(firstState, ...extensions) {
  const language = StreamLanguage.define({
    name: "formalisp",
    startState: () => ({ states: [firstState] }),
    token(stream, { states }) {
      const { style, end } = scanner.next(states, stream.string, stream.pos);
      stream.pos = end;
      return style || null;
    },
    // A quotation mark opens a term in Lisp, so the editor must not add a second one.
    languageData: { closeBrackets: { brackets: ["(", "[", '"'] } },
  });
  return new LanguageSupport(language, [
    notation.of(firstState),
    indentService.of(askedColumn),
    Prec.high(keymap.of([{ key: "Enter", run: breakEmptyBrackets }])),
    EditorState.transactionFilter.of(followFirstWord),
    ...extensions,
  ]);
}

/** Indents the selected lines afresh, or all if none is selected, as one step to undo. */
export function indentAfresh(view) {
  const { doc, selection, readOnly } = view.state;
  if (readOnly) return;
  const { from, to } = selection.main.empty ? { from: 0, to: doc.length + 1 } : selection.main;
  const lines = doc.toJSON().slice(0, doc.lineAt(to - 1).number);
  const placed = reindent(scanner, view.state.facet(notation), lines, doc.lineAt(from).number - 1);
  const changes = view.state.changes(
    placed.flatMap((text, index) => indenting(doc.line(index + 1), leadingSpace(text))),
  );
  view.dispatch({ changes, selection: selection.map(changes, 1), userEvent: "indent" });
}

/** CodeMirror asks about a line that is there, or about one that Enter is about to start. */
function askedColumn(context, position) {
  const { state, simulatedBreak } = context;
  const line = state.doc.lineAt(position);
  return simulatedBreak === null
    ? columnAt(state, line.from, line.text)
    : columnAfterBreak(state, position);
}

function columnAt(state, lineStart, text) {
  const above = state.doc.slice(0, lineStart).toJSON().slice(0, -1);
  return columnFor(scanner, state.facet(notation), above, text);
}

function columnAfterBreak(state, position) {
  const rest = state.sliceDoc(position, state.doc.lineAt(position).to);
  return columnFor(scanner, state.facet(notation), state.doc.slice(0, position).toJSON(), rest);
}

/** CodeMirror's own Enter would send the closing bracket of `()` down a further line. */
function breakEmptyBrackets(view) {
  const { state } = view;
  const { from, empty } = state.selection.main;
  const around = state.sliceDoc(Math.max(0, from - 1), from + 1);
  if (state.readOnly || !empty || !["()", "[]", "{}"].includes(around)) return false;
  const text = `\n${" ".repeat(columnAfterBreak(state, from))}`;
  view.dispatch(state.replaceSelection(text), { scrollIntoView: true, userEvent: "input" });
  return true;
}

/** Moves a line when a keystroke changes where it belongs, as the `d` of `end` does. */
function followFirstWord(transaction) {
  const { startState: state, newDoc, newSelection } = transaction;
  const isTyped = transaction.isUserEvent("input") && !transaction.isUserEvent("input.paste");
  if (!isTyped || !transaction.docChanged || newSelection.ranges.length > 1) return transaction;
  const cursor = state.selection.main.from;
  const before = state.doc.lineAt(cursor);
  const isEnter = newDoc.lines > state.doc.lines;
  // Enter may end a label, which is the only time that it moves the line which it leaves.
  if (isEnter && !(cursor === before.to && before.text.endsWith(":"))) return transaction;
  if (!FIRST_WORD.test(state.sliceDoc(before.from, cursor))) return transaction;
  const after = newDoc.line(Math.min(before.number, newDoc.lines));
  // A colon at the very end may yet become `:=`.
  const [was, is] = [before.text, after.text + (isEnter ? " " : "")].map((text) =>
    columnAt(state, before.from, text.replace(/:$/, "")),
  );
  if (was === is) return transaction;
  return [transaction, { changes: indenting(after, " ".repeat(is)), sequential: true }];
}

function indenting(line, insert) {
  const old = leadingSpace(line.text);
  return old === insert ? [] : [{ from: line.from, to: line.from + old.length, insert }];
}

function leadingSpace(text) {
  return /^\s*/.exec(text)[0];
}
