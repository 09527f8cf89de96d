import { useRef, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { Row } from "./content";
import { Rows, Words } from "./fields";
import { fitPicture, start } from "./server";

interface PicturesProps {
  legend: string;
  add: string;
  images: Row[] | undefined;
  onChange(images: Row[]): void;
}

export function Pictures({ legend, add, images = [], onChange }: PicturesProps) {
  const [status, setStatus] = useState("");
  // The author may go on typing while a picture is on its way.
  const latest = useRef({ images, onChange });
  latest.current = { images, onChange };

  async function upload(input: HTMLInputElement) {
    const file = input.files?.[0];
    input.value = "";
    if (!file) return;
    if (file.size > start.limits.image_bytes) {
      return setStatus(gettext("An image may have at most {limit} MB.", { limit: start.limits.image_bytes / 1e6 }));
    }
    setStatus(gettext("Sending the image…"));
    const failed = { data: undefined, problems: [gettext("The image did not reach the server. Try again.")] };
    const { data, problems = [] } = await fitPicture(file).catch(() => failed);
    setStatus(problems.join(" "));
    if (data) latest.current.onChange([...latest.current.images, { data, alt: gettext("Figure") }]);
  }

  return (
    <div class="picture-list">
      {images.length > 0 && (
        <Rows<Row> legend={legend} items={images} onChange={onChange}>
          {(image, replace) => (
            <>
              <img src={image.data} alt="" />
              <Words
                label={gettext("Description, for those who cannot see it")}
                value={image.alt}
                onChange={(alt) => replace({ ...image, alt })}
              />
            </>
          )}
        </Rows>
      )}
      {images.length < start.limits.images && (
        <label class="button small">
          {add}
          <input
            type="file"
            class="visually-hidden"
            accept="image/*"
            onChange={(event) => upload(event.currentTarget)}
          />
        </label>
      )}
      <span role="status">{status}</span>
    </div>
  );
}
