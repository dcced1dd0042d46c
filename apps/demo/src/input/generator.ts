import { byId, onSubmit, valuesOf } from "../dom.js";
import type { Source } from "../reader/protocol.js";

export function offerGenerator(open: (source: Source) => void): void {
  const form = byId<HTMLFormElement>("generator");
  const showFields = (): void => {
    for (const input of form.querySelectorAll<HTMLInputElement>("[data-kind] input")) {
      const label = input.parentElement as HTMLElement;
      // A disabled field cannot fail validation while it is out of sight.
      input.disabled = label.hidden = label.dataset.kind !== valuesOf(form).kind;
    }
  };
  showFields();
  form.addEventListener("change", showFields);

  onSubmit(form, () => {
    const values = valuesOf(form);
    const size = { rows: Number(values.rows), columns: Number(values.columns) };
    const seed = Number(values.seed);
    if (values.kind === "random") {
      const options = { ...size, density: Number(values.density) };
      open({ kind: "random", name: "Random graph", options, seed });
    } else {
      const planted = { biclusters: Number(values.biclusters), noise: Number(values.noise) };
      open({ kind: "planted", name: "Planted biclusters", options: { ...size, ...planted }, seed });
    }
  });
}
