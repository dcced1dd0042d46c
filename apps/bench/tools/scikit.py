"""scikit-learn's clusterings of one table, and its scores for theirs and ours.

Reads JSON with k, side ("rows" or "columns"), that side's classes, our groups of the rows and the
columns (-1 for none), and the table twice as lists of row, column and value: `amounts`, which
SpectralCoclustering takes, and `prepared`, which k-means takes. Where `prepared` is missing,
k-means takes the amounts' tf-idf. Each method runs once for each seed.
"""

import json
import sys
import time
import warnings

import numpy as np
from scipy.sparse import coo_matrix
from sklearn.cluster import KMeans, SpectralCoclustering
from sklearn.feature_extraction.text import TfidfTransformer
from sklearn.metrics import adjusted_rand_score, consensus_score, normalized_mutual_info_score

warnings.simplefilter("ignore")
task = json.load(sys.stdin)
k, side, ours = task["k"], task["side"], task["ours"]
shape = (len(ours["rows"]), len(ours["columns"]))


def matrix(entries):
    rows, columns, values = entries
    return coo_matrix((values, (rows, columns)), shape=shape, dtype=float).tocsr()


def scores(groups):
    own = [group if group >= 0 else -1 - at for at, group in enumerate(groups)]
    return {
        "ari": adjusted_rand_score(task["classes"], own),
        "nmi": normalized_mutual_info_score(task["classes"], own),
    }


def biclusters(groups):
    whole = sorted((set(groups["rows"]) & set(groups["columns"])) - {-1})
    return tuple(np.equal.outer(whole, groups[name]) for name in ("rows", "columns"))


amounts = matrix(task["amounts"])
if "prepared" in task:
    points = matrix(task["prepared"]).toarray()
else:
    points = TfidfTransformer().fit_transform(amounts)


def spectral(seed):
    model = SpectralCoclustering(n_clusters=k, random_state=seed).fit(amounts)
    return {"rows": model.row_labels_.tolist(), "columns": model.column_labels_.tolist()}


def k_means(seed):
    model = KMeans(n_clusters=k, n_init=10, random_state=seed)
    return {side: model.fit(points if side == "rows" else points.T).labels_.tolist()}


def runs(method):
    for seed in task["seeds"]:
        began = time.perf_counter()
        groups = method(seed)
        yield {"seconds": time.perf_counter() - began, "groups": groups, **scores(groups[side])}


report = {"spectral": list(runs(spectral)), "kMeans": list(runs(k_means))}
report["ours"] = scores(ours[side])
report["consensus"] = consensus_score(biclusters(ours), biclusters(report["spectral"][0]["groups"]))
json.dump(report, sys.stdout)
