import { Control, type Controls, Label } from "./Control";
import { Painted } from "./Figure";
import { boardTitle, type Layout } from "./layout";
import { heightOf } from "./mast";
import type { Indications, YardPicture } from "./picture";
import { lamp } from "./Semaphore";

interface Props extends Controls {
  yard: YardPicture;
  layout: Layout;
  shown: Indications;
}

/** Gates inside the yard, cabins, boards, indicators and signals that are out of use. */
export function Furniture({ yard, layout, shown, onPick, ...controls }: Props) {
  return (
    <g>
      {yard.gates.map(({ id, name, m }) => {
        const [box, { x }] = [layout.labels.get(id), layout.at({ m, level: 0 })];
        return (
          box && (
            <g key={id}>
              <path
                class={shown.gates?.[id]?.closed ? "highway closed" : "highway"}
                d={`M${x} 26V${layout.height - 20}`}
              />
              <Label box={box} text={name} kind="of-signal" />
            </g>
          )
        );
      })}
      {yard.boards.map((board) => {
        const [box, { x, y }] = [layout.labels.get(board.id), layout.at(board)];
        return (
          box && (
            <g key={board.id}>
              <path class="post" d={`M${x} ${y}V${box.y < y ? box.y + box.height : box.y}`} />
              <Label box={box} text={boardTitle(board)} kind="of-track berthing" />
            </g>
          )
        );
      })}
      {yard.cabins?.map(({ id, name }) => {
        const box = layout.labels.get(`cabin ${id}`);
        return (
          box && (
            <g key={id}>
              <rect class="cabin-box" {...box} />
              <Label box={box} text={name} kind="of-track berthing" />
            </g>
          )
        );
      })}
      {yard.fittings?.map(({ id, name, title, figure, worked }) => {
        const [box, state] = [layout.labels.get(id), shown.fittings?.[id]];
        return (
          box && (
            <Control
              key={id}
              id={id}
              label={state ? `${title}: ${state.reads}` : title}
              box={box}
              {...controls}
              {...(worked && onPick && { onPick })}
            >
              <g
                transform={`translate(${box.x + box.width / 2} ${box.y + box.height}) scale(${box.height / heightOf(figure)})`}
              >
                <Painted figure={state?.figure ?? figure} clarity={shown.night ? 0.5 : 1} lamp={lamp} />
              </g>
              <Label box={layout.labels.get(`name ${id}`) ?? box} text={name} kind="of-track" />
            </Control>
          )
        );
      })}
    </g>
  );
}
