import type { HTMLAttributes, Ref } from "preact";

interface Props extends HTMLAttributes<HTMLDivElement> {
  label: string;
  box?: Ref<HTMLDivElement> | undefined;
}

/** A box that may scroll. It takes the focus, so that the arrow keys can scroll it. */
export function Scroller({ label, box = null, ...rest }: Props) {
  // biome-ignore lint/a11y: WCAG 2.1.1 needs the tab stop, and no element stands for a scrolling box.
  return <div ref={box} role="group" aria-label={label} tabIndex={0} {...rest} />;
}
