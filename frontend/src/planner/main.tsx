import { render } from "preact";
import { Editor } from "./Editor";
import { Findings, useFindings } from "./Findings";
import { PlanBoard } from "./PlanBoard";
import type { Opening } from "./protocol";
import { Planner } from "./store";
import "./planner.css";

function Audited({ content, vocabulary, audit }: Opening) {
  const findings = useFindings(audit ?? null);
  const picked = findings.shown ? [findings.shown.element] : [];
  return (
    <div class="plan-board">
      <PlanBoard mode="view" plan={content} {...{ vocabulary, picked, ...findings }} />
      <Findings audit={audit ?? null} {...findings} />
    </div>
  );
}

const opening: Opening = JSON.parse(document.getElementById("planner-data")?.textContent ?? "");
const { editing, content, vocabulary } = opening;
render(
  editing ? <Editor planner={new Planner(editing, content)} vocabulary={vocabulary} /> : <Audited {...opening} />,
  document.getElementById("planner") ?? document.body,
);
