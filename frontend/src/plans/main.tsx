/** Draws the plan in the review of each hotspot question. */

import { render } from "preact";
import { Yard } from "../yard/Yard";

for (const data of document.querySelectorAll(".review-plan > script")) {
  const place = document.createElement("div");
  data.replaceWith(place);
  render(<Yard {...JSON.parse(data.textContent)} />, place);
}
