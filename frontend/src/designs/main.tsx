/** Draws the plans in the review of each design question. */

import { render } from "preact";
import { PlanBoard } from "../planner/PlanBoard";

for (const data of document.querySelectorAll(".review-design > script")) {
  const place = document.createElement("div");
  const { at, ...board } = JSON.parse(data.textContent);
  data.replaceWith(place);
  render(<PlanBoard {...board} mode="view" focus={{ at }} />, place);
}
