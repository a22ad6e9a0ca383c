// The model as text, in CodeMirror. It is loaded when its tab is first opened.
import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { yaml, yamlLanguage } from "@codemirror/lang-yaml";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { basicSetup, EditorView } from "codemirror";
import type { InputProblem } from "../../model/errors.js";
import { suggestions } from "../editing/completion.js";

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[\w-]*/);
  if (!word || (word.text === "" && !context.explicit)) return null;
  return {
    from: word.from,
    options: suggestions(context.state.doc.toString(), word.from, word.to),
    validFor: /^[\w-]*$/,
  };
}

export class YamlEditor {
  readonly view: EditorView;
  private marked: InputProblem[] = [];

  constructor(text: string, onChange: (text: string) => void) {
    this.view = new EditorView({
      doc: text,
      extensions: [
        basicSetup,
        yaml(),
        yamlLanguage.data.of({ autocomplete: complete }),
        lintGutter(),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ id: "yaml-text", "aria-label": "The model as YAML" }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
      ],
    });
  }

  /** `problems` is null while they are those of an earlier text. */
  show(text: string, problems: InputProblem[] | null): void {
    const { view } = this;
    const isNew = !view.state.doc.eq(view.state.toText(text));
    if (isNew) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
    if (!problems || (problems === this.marked && !isNew)) return;
    this.marked = problems;
    const { doc } = view.state;
    const marks = problems.map(({ line = 1, field, cause }): Diagnostic => {
      const { from, to } = doc.line(Math.min(line, doc.lines));
      return { from, to, severity: "error", message: [field, cause].filter(Boolean).join(": ") };
    });
    // The list of errors takes room from the editor, and must not cover the cursor.
    view.dispatch({ ...setDiagnostics(view.state, marks), scrollIntoView: view.hasFocus });
  }

  goToLine(line: number): void {
    const { doc } = this.view.state;
    this.view.dispatch({ selection: { anchor: doc.line(Math.min(line, doc.lines)).to }, scrollIntoView: true });
    this.view.focus();
  }
}
