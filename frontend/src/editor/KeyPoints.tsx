import { gettext } from "../shared/i18n";
import type { KeyProps, Row } from "./content";
import { Box, Lines, Rows, Words } from "./fields";

export function KeyPoints({ value, change }: KeyProps) {
  return (
    <>
      <Rows<Row>
        legend={gettext("Key points")}
        hint={gettext(
          "A point is found when a sentence holds all the words of one of its phrases. Keep a phrase to two to four words; set|laid accepts either word. With no points, an instructor marks every answer.",
        )}
        items={value.points}
        onChange={(points) => change({ points })}
        add={[gettext("Add a key point"), {}]}
      >
        {(row, replace, number) => (
          <div class="group">
            <div class="marked-line">
              <Words
                label={gettext("Point {number}", { number })}
                value={row.text}
                onChange={(text) => replace({ ...row, text })}
              />
              <Box
                label={gettext("Marks")}
                placeholder="1"
                value={row.marks}
                onChange={(marks) => replace({ ...row, marks })}
              />
            </div>
            <Lines
              label={gettext("Phrases that make it, one to a line")}
              value={row.phrases}
              onChange={(phrases) => replace({ ...row, phrases })}
            />
            <Lines
              label={gettext("Phrases that lose it")}
              value={row.contradictions}
              onChange={(contradictions) => replace({ ...row, contradictions })}
            />
          </div>
        )}
      </Rows>
      <Box
        label={gettext("Points needed for full marks")}
        placeholder={gettext("All")}
        value={value.needed}
        onChange={(needed) => change({ needed })}
      />
      <Words
        lines={3}
        label={gettext("Model answer")}
        value={value.model_answer}
        onChange={(text) => change({ model_answer: text })}
      />
    </>
  );
}
