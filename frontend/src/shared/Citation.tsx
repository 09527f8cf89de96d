/** A citation that opens the rule book in another tab, so that the work in this one is left as it stands. */
export function Citation({ of }: { of: string }) {
  return (
    <cite>
      <a href={`/rules/cite/?c=${encodeURIComponent(of)}`} target="_blank" rel="noopener">
        {of}
      </a>
    </cite>
  );
}
