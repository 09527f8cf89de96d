import { gettext } from "../../shared/i18n";

const TOP_KMH = 140;
const SWEEP = 250;

/** The scale opens out at the low end, where the limits that matter most lie. */
const angle = (kmh: number) => SWEEP * ((Math.min(kmh, TOP_KMH) / TOP_KMH) ** 0.75 - 0.5);

export function Speedometer({ kmh }: { kmh: number }) {
  const ticks = Array.from({ length: TOP_KMH / 5 + 1 }, (_, index) => index * 5);
  return (
    <svg class="speedometer" viewBox="-100 -100 200 190">
      <title>{gettext("Speed: {speed} km/h", { speed: Math.round(kmh) })}</title>
      <circle r="96" />
      {ticks.map((tick) => (
        <g key={tick} transform={`rotate(${angle(tick)})`}>
          <path d={`M0 -90v${tick % 10 ? 6 : 12}`} />
          {(tick % 20 === 0 || tick === 10) && (
            <text transform={`translate(0 -65) rotate(${-angle(tick)})`}>{tick}</text>
          )}
        </g>
      ))}
      <path class="needle" d="M-3 12L0 -84L3 12z" transform={`rotate(${angle(kmh)})`} />
      <text class="digits" y="46">
        {Math.round(kmh)}
      </text>
      <text y="70">{gettext("km/h")}</text>
    </svg>
  );
}
