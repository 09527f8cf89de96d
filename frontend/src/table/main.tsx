import { render } from "preact";
import { Page } from "./Page";
import "./table.css";

const place = document.getElementById("control-table");
if (place) render(<Page api={place.dataset.api ?? ""} files={place.dataset.files ?? ""} />, place);
