import type { Job } from "./paperwork";
import { useStation } from "./view";

export function Jobs({ jobs }: { jobs: Job[] }) {
  const { act } = useStation();
  return (
    <>
      {jobs.map(({ label, command }) => (
        <button key={command} type="button" class="job" onClick={() => act(command)}>
          {label}
        </button>
      ))}
    </>
  );
}
