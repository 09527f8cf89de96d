import { gettext } from "../shared/i18n";
import { AddCommand, Commands } from "./Commands";
import { Button } from "./fields";
import type { SolutionStep, Variant } from "./protocol";
import { replaced } from "./script";
import { useStudio } from "./store";
import { textOf, withText } from "./words";

export function Solution() {
  const { studio, content } = useStudio();
  const [{ solution }, { trial }] = [content, studio.state.value];
  const put = (steps: SolutionStep[]) => studio.change({ solution: steps });
  const commentary = (written: SolutionStep, index: number) => {
    const step = typeof written === "string" ? { do: written, why: null } : written;
    if (step.do.startsWith("wait ") && !step.why) return null;
    const why = (text: string) => (text.trim() ? withText(step.why ?? "", text) : null);
    return (
      <input
        aria-label={gettext("Commentary on step {number}", { number: index + 1 })}
        placeholder={gettext("Why, for those who watch (optional)")}
        value={textOf(step.why ?? "")}
        onInput={({ currentTarget }) => put(replaced(solution, index, { ...step, why: why(currentTarget.value) }))}
      />
    );
  };
  return (
    <>
      <p class="muted">
        {gettext(
          "The solution proves that the scenario can be passed, and trainees can watch it. Any other lawful way passes too.",
        )}
      </p>
      {trial && (
        <p class="notice actions">
          <a href={trial.url}>
            {trial.score === null
              ? gettext("Your last trial is still open.")
              : gettext("Your last trial scored {score}.", { score: trial.score })}
          </a>
          {trial.passed !== false && (
            <Button label={gettext("Use it as the solution")} onClick={() => studio.solve("record")} />
          )}
        </p>
      )}
      <p class="actions">
        <Button kind="" label={gettext("Let automatic staff find one")} onClick={() => studio.solve("find")} />
        <Button kind="" label={gettext("Record one by playing it")} onClick={() => studio.tryOut()} />
      </p>
      <Commands lines={solution} at="solution" onChange={put} below={commentary} />
      <AddCommand label={gettext("Add a step")} verb="wait" onAdd={(lines) => put([...solution, ...lines])} />
      {content.variants.map((variant, index) => (
        <OtherSolution key={index} variant={variant} index={index} />
      ))}
    </>
  );
}

function OtherSolution({ variant, index }: { variant: Variant; index: number }) {
  const { studio, content } = useStudio();
  const values = Object.values(variant.given).filter(Boolean).join(", ");
  const put = (solution: SolutionStep[]) =>
    studio.change({
      variants: replaced(content.variants, index, ...(solution.length ? [{ ...variant, solution }] : [])),
    });
  return (
    <details class="variant">
      <summary>{gettext("Another solution, for the variation with {values}", { values })}</summary>
      <Commands lines={variant.solution} at={`variants.${index + 1}.solution`} onChange={put} />
      <Button label={gettext("Remove this solution")} onClick={() => put([])} />
    </details>
  );
}
