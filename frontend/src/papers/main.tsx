import { render } from "preact";
import { newDraft } from "./draft";
import { Editor } from "./Editor";
import { Store } from "./store";
import "./papers.css";

const { content, paper, choices } = JSON.parse(document.getElementById("start")?.textContent ?? "");
const store = new Store(content ?? newDraft(), paper);
render(<Editor store={store} choices={choices} />, document.getElementById("editor") ?? document.body);
