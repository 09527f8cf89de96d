import { render } from "preact";
import { Editor } from "./Editor";
import "./editor.css";

render(<Editor />, document.getElementById("editor") ?? document.body);
