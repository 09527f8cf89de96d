import { render } from "preact";
import { gettext } from "../shared/i18n";
import { LookIn } from "./LookIn";
import { Projector } from "./Projector";
import { Wall } from "./Wall";
import "./wall.css";

const data = JSON.parse(document.getElementById("class-data")?.textContent ?? "{}");
const [wall, lookIn, projector] = ["wall", "look-in", "projector"].map((id) => document.getElementById(id));

if (wall) render(<Wall {...data} />, wall);
if (lookIn) render(<LookIn {...data} home={lookIn.dataset.home} />, lookIn);
if (projector) render(<Projector {...data} />, projector);

document.getElementById("end-lesson")?.addEventListener("submit", (event) => {
  if (!confirm(gettext("End the exercise for everyone? Each run is marked as it stands."))) event.preventDefault();
});
