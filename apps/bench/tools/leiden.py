"""Leiden on this project's objectives, both as constant Potts models.

Reads JSON with rows, columns, edges (two vertices and a value), seeds and, unless it should run
until nothing improves, iterations. With a resolution it maximises Barber's modularity, and without
one it minimises edits. Writes, for each seed, the community of each vertex and the seconds taken,
without building the graph.
"""

import json
import sys
import time

import igraph
import leidenalg

task = json.load(sys.stdin)
values = [value for _, _, value in task["edges"]]
graph = igraph.Graph(n=task["rows"] + task["columns"], edges=[edge[:2] for edge in task["edges"]])
graph.vs["type"] = [0] * task["rows"] + [1] * task["columns"]
edgeless = igraph.Graph(n=graph.vcount())


def edit_layers():
    return list(leidenalg.CPMVertexPartition.Bipartite(graph, resolution_parameter_01=0.5))


def modularity_layers():
    """The whole graph, less the pairs of two rows and the pairs of two columns."""
    degrees = graph.strength(weights=values)
    if any(degree != round(degree) for degree in degrees):
        print("Leiden takes only whole degrees. Leave out this file.", file=sys.stderr)
        sys.exit(2)

    def layer(of, sides, weights=None):
        sizes = [int(degree) * (side in sides) for degree, side in zip(degrees, graph.vs["type"])]
        resolution = task["resolution"] / sum(values)
        return leidenalg.CPMVertexPartition(
            of, weights=weights, node_sizes=sizes, resolution_parameter=resolution
        )

    return [layer(graph, (0, 1), values), layer(edgeless, (0,)), layer(edgeless, (1,))]


runs = []
for seed in task["seeds"]:
    began = time.perf_counter()
    layers = modularity_layers() if "resolution" in task else edit_layers()
    optimiser = leidenalg.Optimiser()
    optimiser.set_rng_seed(seed)
    optimiser.optimise_partition_multiplex(
        layers, layer_weights=[1, -1, -1], n_iterations=task.get("iterations", -1)
    )
    runs.append({"seconds": time.perf_counter() - began, "labels": layers[0].membership})
json.dump(runs, sys.stdout)
