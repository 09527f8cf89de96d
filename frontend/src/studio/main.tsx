import { render } from "preact";
import { gettext } from "../shared/i18n";
import { Editor } from "./Editor";
import { Studio, StudioContext } from "./store";
import "./studio.css";

const place = document.getElementById("studio") ?? document.body;
Studio.open(place.dataset.name ?? "").then(
  (studio) =>
    render(
      <StudioContext.Provider value={studio}>
        <Editor />
      </StudioContext.Provider>,
      place,
    ),
  () => render(<p class="notice error">{gettext("The scenario could not be opened. Reload the page.")}</p>, place),
);
