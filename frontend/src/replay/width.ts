import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** The width of a box, so that a chart in it can be drawn with its letters at their true size. */
export function useWidth(least: number) {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(least);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setWidth(Math.max(least, box.current?.clientWidth ?? 0)));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, [least]);
  return { box, width };
}
