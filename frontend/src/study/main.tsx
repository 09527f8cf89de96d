import { render } from "preact";
import { useState } from "preact/hooks";
import { QuestionView } from "../inputs/QuestionView";
import { gettext } from "../shared/i18n";

const question = JSON.parse(document.getElementById("question")?.textContent ?? "");

/** The exam's own input, inside a form that the server marks. */
function Turn() {
  const [response, setResponse] = useState<unknown>(null);
  return (
    <>
      <QuestionView question={question} response={response} onChange={setResponse} />
      <input type="hidden" name="response" value={JSON.stringify(response)} />
      <div class="onward">
        <button type="submit" class="button primary" disabled={response === null}>
          {gettext("Check")}
        </button>
        <button type="submit" class="button" name="pass" value="1" formNoValidate>
          {gettext("I do not know")}
        </button>
      </div>
    </>
  );
}

render(<Turn />, document.getElementById("turn") ?? document.body);
