import { render } from "preact";
import { Room } from "./Room";

const main = document.getElementById("main");
// Once the run is over, its own address leads on to whatever comes next.
const moveOn = () => location.reload();
if (main)
  render(<Room socketPath={`/ws/v1/runs/${main.dataset.run}/`} home={main.dataset.home} onFinished={moveOn} />, main);
