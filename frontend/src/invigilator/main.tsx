import { render } from "preact";
import { BoardView } from "./BoardView";
import { Hall } from "./hall";
import "./board.css";

const { id, uses_slips, board } = JSON.parse(document.getElementById("hall")?.textContent ?? "");
render(<BoardView hall={new Hall(id, uses_slips, board)} />, document.getElementById("board") ?? document.body);
