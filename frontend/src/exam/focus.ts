// A reload, or a click on the address bar and back, is not worth the invigilator's attention.
const SETTLE_MS = 1000;

/** Reports whether the candidate is away from this window: once at the start, and then at each change. */
export function watchFocus(report: (away: boolean) => void): void {
  let reported: boolean | undefined;
  let timer: ReturnType<typeof setTimeout>;
  const look = () => {
    const away = document.hidden || !document.hasFocus();
    if (away !== reported) report(away);
    reported = away;
  };
  const lookSoon = () => {
    clearTimeout(timer);
    timer = setTimeout(look, SETTLE_MS);
  };
  for (const event of ["blur", "focus", "visibilitychange"]) addEventListener(event, lookSoon);
  addEventListener("online", () => {
    reported = undefined;
    lookSoon();
  });
  lookSoon();
}
