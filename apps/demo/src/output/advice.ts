import type { Advice, Remedy } from "@bicluster/insight";
import { button, byId, element } from "../dom.js";
import type { Answers } from "../input/question.js";

const kinds = {
  expression: "Treat it as measurements",
  network: "Treat it as a network",
  cells: "Treat it as machines and parts",
};

let shown: Advice | undefined;

/** Says why an answer is of little use, with a button for each thing to try instead. */
export function showAdvice(advice: Advice | undefined, follow: (answers: Answers) => void): void {
  if (advice === shown) return;
  shown = advice;
  const box = byId("advice");
  box.hidden = !advice;
  box.replaceChildren();
  if (!advice) return;
  const causes = advice.causes.map(({ text }) => text).join(" ");
  box.append(
    element("p", {}, element("strong", {}, "This answer says little. "), causes),
    ...advice.remedies.map((remedy) =>
      element(
        "p",
        {},
        button(() => follow({ ...remedy.options }), actionOf(remedy)),
        ` to ${remedy.purpose}.`,
      ),
    ),
  );
}

function actionOf({ options: { preset, maxBiclusters, resolution } }: Remedy): string {
  const actions = [
    preset && kinds[preset],
    maxBiclusters && `Ask for ${maxBiclusters} groups`,
    resolution && `Set the resolution to ${resolution}`,
  ];
  return actions.filter(Boolean).join(". ");
}
