// The buttons work without this. It only swaps the drawing in place, so that the page keeps its scroll and focus.
let working = false;

document.addEventListener("submit", async (event) => {
  const button = event.submitter;
  if (!button?.closest("#live")) return;
  event.preventDefault();
  if (working) return;
  working = true;
  const address = `${location.pathname}?${new URLSearchParams({ moves: button.value })}`;
  const reply = await fetch(address).catch(() => null);
  const text = reply?.ok && !reply.redirected ? await reply.text().catch(() => "") : "";
  const fresh = new DOMParser().parseFromString(text, "text/html").getElementById("live");
  working = false;
  if (!fresh) return location.assign(reply?.redirected ? reply.url : address);
  document.getElementById("live").replaceWith(fresh);
  history.replaceState(null, "", address);
  const same = document.getElementById(button.id);
  (same.disabled ? fresh.querySelector("button:enabled") : same).focus({ preventScroll: true });
  const aspects = [...fresh.querySelectorAll(".live-signals strong")].map((each) => each.textContent);
  document.getElementById("live-said").textContent = aspects.join(". ");
});
