// Carries the cell magic of a notebook's cell on to a new cell below it.
import { EditorState } from "@codemirror/state";

export const MIME_TYPE = "text/x-formalisp";

const SPLIT = "notebook:split-cell-at-cursor";
const MERGE = /^notebook:merge-cell/;
// Blank lines and comments may stand above a magic.
const MAGIC = /^(?:\s|[;#].*\n|comment\b[^;]*;)*(%%\w*)/i;
const KNOWN = /^%%(lisp|mexpr|algol|formalgol)$/i;
const MAGIC_LINE = /^%%\w+\n/;

/** A magic that is typed or pasted directly under the cell's own takes its place. */
export const ownMagicWins = EditorState.transactionFilter.of((transaction) => {
  if (!transaction.isUserEvent("input")) return transaction;
  const text = transaction.newDoc.toString();
  const [old] = MAGIC_LINE.exec(text) ?? [];
  const isUnder = old && transaction.startState.selection.main.from >= old.length;
  if (!isUnder || !MAGIC.test(text.slice(old.length))) return transaction;
  return [transaction, { changes: { from: 0, to: old.length }, sequential: true }];
});

/** It starts once the notebook has loaded, so that merely to open one changes nothing. */
export async function carryMagics({ content: notebook, context }, commands) {
  await context.ready;
  if (notebook.isDisposed) return;
  const { cells } = notebook.model;
  // A cell that is moved, or whose deletion is undone, is added again under the same id.
  const types = new Map(Array.from(cells, (cell) => [cell.id, cell.type]));
  let [count, firstAdded] = [cells.length, 0];

  function onChange(_cells, { type, newValues, newIndex }) {
    const added = type === "add" ? newValues : [];
    const fresh = added.filter((cell) => types.get(cell.id) !== cell.type);
    const isConverted = fresh.some((cell) => types.has(cell.id));
    for (const cell of added) types.set(cell.id, cell.type);
    if (added.length) firstAdded = newIndex;
    // By then the action that has added a cell has also made it the active one.
    queueMicrotask(() => {
      count = cells.length;
      const model = notebook.activeCell?.model;
      if (notebook.codeMimetype !== MIME_TYPE || !fresh.includes(model)) return;
      const source = model.sharedModel.getSource();
      if (!source) inherit(notebook, notebook.activeCellIndex);
      else if (isConverted && model.type !== "code" && KNOWN.test(source.trim())) {
        model.sharedModel.setSource("");
      }
    });
  }

  // Each part of a cell that is split stays in its notation, and merged parts need one magic.
  function onCommand(_commands, { id }) {
    if (notebook.codeMimetype !== MIME_TYPE || cells.length === count) return;
    if (MERGE.test(id)) dropRepeatedMagic(notebook.activeCell);
    if (id !== SPLIT) return;
    for (let part = 1; part <= cells.length - count; part++) inherit(notebook, firstAdded + part);
  }

  // With the notebook as their receiver, both end when it is closed.
  cells.changed.connect(onChange, notebook);
  commands.commandExecuted.connect(onCommand, notebook);
}

function inherit(notebook, index) {
  const cell = notebook.widgets[index];
  const above = notebook.widgets.slice(0, index).findLast((each) => each.model.type === "code");
  const magic = above && magicOf(above);
  if (cell.model.type !== "code" || magicOf(cell) || !KNOWN.test(magic)) return;
  cell.model.sharedModel.updateSource(0, 0, `${magic}\n`);
  cell.ready.then(() => cell.editor?.setCursorPosition({ line: 1, column: 0 }, { scroll: false }));
}

function dropRepeatedMagic(cell) {
  const { sharedModel, type } = cell.model;
  const [head, magic] = MAGIC.exec(sharedModel.getSource()) ?? [];
  if (type !== "code" || !magic) return;
  const lines = sharedModel.getSource().slice(head.length).split("\n");
  sharedModel.setSource(head + lines.filter((line) => line.trim() !== magic).join("\n"));
}

function magicOf(cell) {
  return MAGIC.exec(cell.model.sharedModel.getSource())?.[1];
}
