// A move proposes steps as data, and the search makes them. This one lets a vertex stand alone.
import { randomInstance } from "@bicluster/core";
import { joinBiclusters, type Move, type Step, vnd } from "@bicluster/heuristics";

const standAlone: Move = (evaluator) => {
  const { blocks } = evaluator;
  const vertices = blocks.blockOf.length;
  const bind = (vertex: number): number => evaluator.affinity(vertex, blocks.blockOf[vertex]);
  // There is an empty block unless every vertex is alone already.
  const leave = (vertex: number): Step | undefined =>
    blocks.count < vertices
      ? { delta: bind(vertex), relocations: [{ vertex, block: blocks.at(blocks.count) }] }
      : undefined;
  return {
    best(): Step | undefined {
      let loosest = 0;
      for (let v = 1; v < vertices; v++) if (bind(v) < bind(loosest)) loosest = v;
      return leave(loosest);
    },
    random: (random) => leave(random.below(vertices)),
  };
};

// From one bicluster that holds everything, there is nothing to join.
const instance = randomInstance({ rows: 10, columns: 16, density: 0.5 });
const start = new Int32Array(instance.rows + instance.columns);
for (const moves of [[joinBiclusters], [joinBiclusters, standAlone]]) {
  console.log(`${vnd(instance, { start, moves }).cost} edits`);
}
