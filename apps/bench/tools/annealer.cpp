// Plain simulated annealing for bicluster editing: the native baseline of `bench rivals`.
//
//   annealer MATRIX SWEEPS RUNS SEED
//
// MATRIX has a line of 0s and 1s for each row. The first line of the output has the best cost, the
// mean cost and the milliseconds of a run. The second has the block of each row and then of each
// column, in the best run.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

// The runs take these in turn, since the best start depends on the instance's size and density.
constexpr double FIRST_TEMPERATURES[] = {0.6, 0.9, 1.3};
constexpr double LAST_TEMPERATURE = 0.15;
// A move that loses this many times the temperature is too unlikely to be worth a look.
constexpr double NEGLIGIBLE_LOSS = 12;
// Times the root of the narrow side: room for the biclusters of dense data, and little to spare, as
// a sweep's time grows with the blocks. A sparse network has more biclusters than that.
constexpr double BLOCKS_PER_ROOT = 3;

// The rows come first among the vertices, and then the columns.
struct Graph {
  int rows = 0, columns = 0, edges = 0;
  std::vector<std::vector<int>> neighbours;

  int vertices() const { return rows + columns; }
  int side(int vertex) const { return vertex >= rows; }
};

Graph readMatrix(const char* path) {
  Graph graph;
  std::vector<std::vector<int>> ones;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    std::istringstream cells(line);
    ones.emplace_back();
    graph.columns = 0;
    for (int cell; cells >> cell; graph.columns++) {
      if (cell) ones.back().push_back(graph.columns);
    }
  }
  graph.rows = ones.size();
  graph.neighbours.resize(graph.vertices());
  for (int row = 0; row < graph.rows; row++) {
    for (int column : ones[row]) {
      graph.neighbours[row].push_back(graph.rows + column);
      graph.neighbours[graph.rows + column].push_back(row);
      graph.edges++;
    }
  }
  return graph;
}

// A linear congruential generator, of which only the high bits are used.
struct Random {
  uint64_t state;

  uint32_t next() {
    state = state * 6364136223846793005u + 1442695040888963407u;
    return state >> 32;
  }
  int below(int count) { return uint64_t(next()) * count >> 32; }
  double fraction() { return std::ldexp(next(), -32); }
};

// Keeps the counts from which the gain of any move follows in constant time.
class Partition {
 public:
  const int blocks;
  std::vector<int> blockOf;
  int cost;

  Partition(const Graph& graph, int blocks)
      : blocks(blocks),
        blockOf(graph.vertices()),
        cost(graph.rows * graph.columns - graph.edges),
        graph(graph),
        links(size_t(graph.vertices()) * blocks),
        members(2 * blocks) {
    for (int vertex = 0; vertex < graph.vertices(); vertex++) count(vertex, 1);
  }

  // The edges from a vertex into a block, less its non-edges into it.
  int affinity(int vertex, int block) const {
    return 2 * links[size_t(vertex) * blocks + block] -
           members[(1 - graph.side(vertex)) * blocks + block];
  }

  void move(int vertex, int block) {
    cost += affinity(vertex, blockOf[vertex]) - affinity(vertex, block);
    count(vertex, -1);
    blockOf[vertex] = block;
    count(vertex, 1);
  }

 private:
  const Graph& graph;
  std::vector<int> links;    // for each vertex and block, its edges into the block
  std::vector<int> members;  // for each side and block, its vertices

  void count(int vertex, int change) {
    const int block = blockOf[vertex];
    members[graph.side(vertex) * blocks + block] += change;
    for (int neighbour : graph.neighbours[vertex]) {
      links[size_t(neighbour) * blocks + block] += change;
    }
  }
};

// Gives each vertex in turn a block, drawn with odds of exp(affinity / temperature).
void sweep(Partition& partition, double temperature, Random& random) {
  std::vector<double> oddsOfLoss(1 + NEGLIGIBLE_LOSS * temperature);
  for (size_t loss = 0; loss < oddsOfLoss.size(); loss++) {
    oddsOfLoss[loss] = std::exp(-double(loss) / temperature);
  }
  const int blocks = partition.blocks, mostLoss = oddsOfLoss.size() - 1;
  oddsOfLoss[mostLoss] = 0;
  std::vector<int> affinities(blocks);
  std::vector<double> oddsUpTo(blocks);
  for (size_t vertex = 0; vertex < partition.blockOf.size(); vertex++) {
    int highest = INT32_MIN;
    for (int block = 0; block < blocks; block++) {
      affinities[block] = partition.affinity(vertex, block);
      highest = std::max(highest, affinities[block]);
    }
    double total = 0;
    for (int block = 0; block < blocks; block++) {
      total += oddsOfLoss[std::min(highest - affinities[block], mostLoss)];
      oddsUpTo[block] = total;
    }
    const double drawn = total * random.fraction();
    int chosen = 0;
    for (int block = 0; block < blocks; block++) chosen += oddsUpTo[block] <= drawn;
    if (chosen != partition.blockOf[vertex]) partition.move(vertex, chosen);
  }
}

struct Answer {
  int cost = INT32_MAX;
  std::vector<int> blockOf;
};

// Cools geometrically from a random partition, and keeps the best one that a sweep ends on.
Answer anneal(const Graph& graph, long sweeps, double temperature, Random& random) {
  Partition partition(graph, BLOCKS_PER_ROOT * std::sqrt(std::min(graph.rows, graph.columns)));
  for (int vertex = 0; vertex < graph.vertices(); vertex++) {
    partition.move(vertex, random.below(partition.blocks));
  }
  const double cooling = std::pow(LAST_TEMPERATURE / temperature, 1.0 / sweeps);
  Answer best;
  for (long done = 0; done < sweeps; done++) {
    temperature *= cooling;
    sweep(partition, temperature, random);
    if (partition.cost < best.cost) best = {partition.cost, partition.blockOf};
  }
  return best;
}

int main(int count, char** arguments) {
  if (count != 5) {
    std::fprintf(stderr, "Run it as: annealer MATRIX SWEEPS RUNS SEED\n");
    return 2;
  }
  const Graph graph = readMatrix(arguments[1]);
  const long sweeps = std::atol(arguments[2]);
  const int runs = std::atoi(arguments[3]);
  if (graph.columns == 0 || sweeps < 1 || runs < 1) {
    std::fprintf(stderr, "Give a matrix of 0s and 1s, and at least one sweep and one run.\n");
    return 2;
  }
  Random random{std::strtoull(arguments[4], nullptr, 10)};

  const auto began = std::chrono::steady_clock::now();
  Answer best;
  double totalCost = 0;
  for (int run = 0; run < runs; run++) {
    const double temperature = FIRST_TEMPERATURES[run % std::size(FIRST_TEMPERATURES)];
    const Answer answer = anneal(graph, sweeps, temperature, random);
    totalCost += answer.cost;
    if (answer.cost < best.cost) best = answer;
  }
  const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - began;

  std::printf("%d %.1f %.4f\n", best.cost, totalCost / runs, taken.count() / runs);
  for (int block : best.blockOf) std::printf("%d ", block);
  std::printf("\n");
}
