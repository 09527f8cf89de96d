import { gettext } from "../shared/i18n";
import { Button, Field } from "./fields";
import type { Content } from "./protocol";
import { readCommand } from "./script";
import { useStudio } from "./store";
import { capitalised, textOf, type Words, withText } from "./words";

export function Briefing() {
  const { studio, content, words } = useStudio();
  const field = (key: "title" | "summary" | "briefing", label: string, type = "text") => (
    <Field
      {...{ label, type, at: key, value: textOf(content[key]) }}
      onChange={(text) => studio.change({ [key]: withText(content[key], text) })}
    />
  );
  return (
    <>
      {field("title", gettext("Title (an assessment hides it, so it may name the fault)"))}
      {field("summary", gettext("One line for the home page"))}
      {field("briefing", gettext("What the trainee is told on coming on duty"), "long")}
      <Button label={gettext("Write these for me")} onClick={() => studio.change(suggestion(content, words))} />
    </>
  );
}

/** The briefing gives away neither a fault nor a hidden goal. */
function suggestion(content: Content, words: Words): Partial<Content> {
  const post = words.label(content.role, words.scene.roles);
  const goals = content.goals.filter((goal) => !goal.secret).map((goal) => textOf(goal.text));
  const [element = "", fault = ""] =
    [...content.stage, ...content.triggers.flatMap((trigger) => trigger.do)]
      .map((line) => readCommand(line, words.vocabulary.forms))
      .find((command) => command?.form.verb === "fail")?.values ?? [];
  const trouble = { element: words.subject(element), fault: words.label(fault, words.list("fault", element)) };
  const duty = gettext("You are the {post}. Work by the rules.", { post });
  return {
    title: capitalised(element ? gettext("{element} {fault}", trouble) : post),
    summary: goals[0] ?? duty,
    briefing: goals.length
      ? gettext("{duty} Finish the run when this is so: {goals}", { duty, goals: goals.join(" ") })
      : duty,
  };
}
