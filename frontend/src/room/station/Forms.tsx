import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Blank, Choice, DIGITS } from "../Blank";
import { Dialog } from "../Dialog";
import { TimeOf } from "../time";
import { Jobs } from "./Jobs";
import { type Book, type Option, usePaperwork } from "./paperwork";
import { useStation } from "./view";
import "./paperwork.css";

/** The books of forms, and their counterfoils. */
export function Forms() {
  const { forms, papers, memos } = usePaperwork();
  const [open, setOpen] = useState<Book | null>(null);
  return (
    <>
      <Jobs jobs={memos} />
      <div class="form-books">
        {forms.books.map((book) => (
          <button key={book.number} type="button" class={`form-book ink-${book.colour}`} onClick={() => setOpen(book)}>
            <b>{book.number}</b> <span>{book.title}</span>
          </button>
        ))}
      </div>
      {papers.length > 0 && (
        <table>
          <caption>{gettext("Issued")}</caption>
          {papers.map(({ serial, issued_ms, form, signal, fate }) => (
            <tr key={serial}>
              <td>
                <TimeOf atMs={issued_ms} />
              </td>
              <td>{form}</td>
              <td>{signal}</td>
              <td>{fate}</td>
            </tr>
          ))}
        </table>
      )}
      {open && <Leaf book={open} onClose={() => setOpen(null)} />}
    </>
  );
}

const pairs = (options: Option[]): [string, string][] => options.map(({ id, title }) => [id, title]);

/** Every blank is sent, so that one left empty stays empty on the paper. */
function command(book: Book, fields: FormData): string {
  const particulars = book.blanks.map(({ key }) => `${key}=${fields.get(key) || "none"}`);
  return ["issue", book.number, fields.get("train"), fields.get("signal"), ...particulars].join(" ");
}

function Leaf({ book, onClose }: { book: Book; onClose(): void }) {
  const { picture, view, now, act } = useStation();
  const { forms, papers } = usePaperwork();
  return (
    <Dialog
      kind={`leaf ink-${book.colour}`}
      title={`${book.number} · ${book.title}`}
      confirm={gettext("Sign and send it")}
      onConfirm={(fields) => act(command(book, fields))}
      onClose={onClose}
    >
      <p class="stamp">
        {picture.yard.station.name} · {gettext("No. {serial}", { serial: papers.length + 1 })} ·{" "}
        <TimeOf atMs={now.peek()} />
      </p>
      <Choice
        name="train"
        label={gettext("To the Loco Pilot of train")}
        choices={view.trains.map(({ id, number, description }) => [id, `${number}, ${description}`])}
      />
      <Choice name="signal" label={gettext("Signal")} choices={pairs(forms.signals)} />
      {book.blanks.map(({ key, label, choices }) =>
        choices ? (
          <Choice key={key} name={key} label={label} choices={pairs(choices)} />
        ) : (
          <Blank key={key} name={key} label={label} {...DIGITS} />
        ),
      )}
      <p>{book.print}</p>
    </Dialog>
  );
}
