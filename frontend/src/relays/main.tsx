import { render } from "preact";
import { Page } from "./Page";
import "./relays.css";

const place = document.getElementById("relays");
if (place) render(<Page api={place.dataset.api ?? ""} own={"own" in place.dataset} />, place);
