// The plugins: the three notations for the editor, and comforts for those who type them.
import { ICommandPalette } from "@jupyterlab/apputils";
import { IEditorLanguageRegistry } from "@jupyterlab/codemirror";
import { indentAfresh, languageSupport, notation } from "./language.js";
import { MIME_TYPE, carryMagics, ownMagicWins } from "./magics.js";

const INDENT = "formalisp:indent"; // schema/editing.json gives it a key and a place in a menu.

// By `filename`, which outranks the `extensions` with which Common Lisp claims .lisp.
const FILES = [
  { state: "lisp", name: "Lisp, internal notation", filename: /\.(lisp|lsp)$/i },
  { state: "mexpr", name: "Lisp, external notation", filename: /\.mexpr$/i },
  { state: "algol", name: "Formula Algol", filename: /\.(alg|a60)$/i },
];

function addLanguages(_application, languages) {
  const support = languageSupport("cell", ownMagicWins);
  languages.addLanguage({ name: "formalisp", mime: MIME_TYPE, support });
  for (const { state, name, filename } of FILES) {
    const mime = `${MIME_TYPE}-${state}`;
    languages.addLanguage({ name, mime, filename, support: languageSupport(state) });
  }
}

function addIndentCommand({ commands, shell }, palette) {
  const views = () => editorsOf(shell.currentWidget).filter((view) => view?.state.facet(notation));
  commands.addCommand(INDENT, {
    label: "Indent Afresh",
    caption: "Indent the selected lines of Lisp or Algol, or else the whole cell or file",
    describedBy: { args: { type: "object", properties: {} } },
    isVisible: () => views().length > 0,
    isEnabled: () => views().length > 0,
    execute: () => views().forEach(indentAfresh),
  });
  palette?.addItem({ command: INDENT, category: "formalisp" });
}

/** CodeMirror's views of a notebook's selected cells, of a console's prompt, or of a file. */
function editorsOf(widget) {
  const holders = widget?.content?.selectedCells ?? [
    widget?.console?.promptCell ?? widget?.content,
  ];
  return holders.map((holder) => holder?.editor?.editor);
}

function watchNotebooks({ commands, docRegistry }) {
  const createNew = (panel) => void carryMagics(panel, commands);
  docRegistry.addWidgetExtension("Notebook", { createNew });
}

export default [
  {
    id: "formalisp:highlighting",
    description: "Highlights and indents Lisp in both notations, and Formula Algol.",
    autoStart: true,
    requires: [IEditorLanguageRegistry],
    activate: addLanguages,
  },
  {
    id: "formalisp:editing",
    description: "Adds the command that indents afresh.",
    autoStart: true,
    optional: [ICommandPalette],
    activate: addIndentCommand,
  },
  {
    id: "formalisp:magics",
    description: "Starts a new cell with the cell magic of the cell above.",
    autoStart: true,
    activate: watchNotebooks,
  },
];
