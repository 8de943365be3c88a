"""Runs GCol on the problem that standard input gives as JSON, and prints its measure and its seconds."""
import json, random, sys, time
import gcol, networkx

job = json.load(sys.stdin)
random.seed(1)
graph = networkx.Graph()
graph.add_nodes_from((vertex, {"weight": weight}) for vertex, weight in enumerate(job["weights"]))
graph.add_weighted_edges_from(job["edges"])
k, effort = job.get("k"), {"it_limit": job["iterations"]}
weigh = lambda vertices: sum(job["weights"][vertex] for vertex in vertices)
distinct = lambda colouring: len(set(colouring.values()))


def spread(weight):
    colouring = gcol.equitable_node_k_coloring(graph, k, weight, opt_alg=2, **effort)
    totals = [(weigh if weight else len)([v for v in graph if colouring[v] == c]) for c in range(k)]
    return max(totals) - min(totals)


def clashes():
    colouring = gcol.min_cost_k_coloring(graph, k, "weight", "edges", **effort)
    return sum(weight for a, b, weight in job["edges"] if colouring[a] == colouring[b])


def left_out():
    colouring = gcol.min_cost_k_coloring(graph, k, "weight", "nodes", **effort)
    return weigh(vertex for vertex in graph if colouring[vertex] < 0)


measures = {
    "edges": lambda: distinct(gcol.edge_coloring(graph, opt_alg=2, **effort)),
    "faces": lambda: distinct(gcol.face_coloring(graph, dict(enumerate(map(tuple, job["places"]))), opt_alg=2, **effort)),
    "presets": lambda: distinct(gcol.node_precoloring(graph, dict(job["preset"]), opt_alg=2, **effort)),
    "lists": lambda: distinct(gcol.node_list_coloring(graph, dict(job["allowed"]), opt_alg=2, **effort)),
    "equal sizes": lambda: spread(None),
    "equal weights": lambda: spread("weight"),
    "clashes": clashes,
    "left out": left_out,
    "independent set": lambda: len(graph) - len(gcol.max_independent_set(graph, **effort)),
}
start = time.perf_counter()
try:
    measure = measures[job["problem"]]()
except ValueError:
    measure = None
print(json.dumps([measure, time.perf_counter() - start]))
