import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface MenuItem {
  label: string;
  run(): void;
  emergency?: boolean;
}

export interface MenuContent {
  title: string;
  groups: MenuItem[][];
}

const GAP = 6;

/** Opens beside its element, takes the arrow keys, and gives the focus back when it closes. */
export function Menu({ title, groups, anchor, onClose }: MenuContent & { anchor: Element; onClose(): void }) {
  const menu = useRef<HTMLDivElement>(null);
  const close = () => {
    (anchor as HTMLElement).focus({ preventScroll: true });
    onClose();
  };
  useLayoutEffect(() => {
    if (!menu.current) return;
    const [beside, own] = [anchor.getBoundingClientRect(), menu.current.getBoundingClientRect()];
    const within = (wanted: number, size: number, limit: number) => Math.max(GAP, Math.min(wanted, limit - size - GAP));
    menu.current.style.left = `${within(beside.left, own.width, innerWidth)}px`;
    menu.current.style.top = `${within(beside.bottom + GAP, own.height, innerHeight)}px`;
    menu.current.querySelector("button")?.focus({ preventScroll: true });
  }, [anchor]);

  const onKeyDown = (event: KeyboardEvent) => {
    const items = [...(menu.current?.querySelectorAll("button") ?? [])];
    const at = items.indexOf(document.activeElement as HTMLButtonElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) items.at(next % items.length)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") close();
    else return;
    event.preventDefault();
  };
  return (
    <>
      <div class="menu-backdrop" onPointerDown={close} />
      <div ref={menu} class="menu" role="menu" aria-label={title} onKeyDown={onKeyDown}>
        <p aria-hidden="true">{title}</p>
        {groups.map((group) =>
          group.map(({ label, run, emergency }, index) => (
            <button
              key={label}
              type="button"
              role="menuitem"
              class={`${index ? "" : "first"} ${emergency ? "emergency" : ""}`}
              onClick={() => {
                close();
                run();
              }}
            >
              {label}
            </button>
          )),
        )}
      </div>
    </>
  );
}

export function MenuButton({ label, marked, ...menu }: MenuContent & { label: string; marked?: boolean }) {
  const [anchor, setAnchor] = useState<Element | null>(null);
  return (
    <>
      <button
        type="button"
        class={marked ? "marked" : ""}
        aria-haspopup="menu"
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        {label}
      </button>
      {anchor && <Menu {...menu} anchor={anchor} onClose={() => setAnchor(null)} />}
    </>
  );
}
