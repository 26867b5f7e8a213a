package partproof.datasheet.layout.pdf;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbered things that are joined into groups (union-find). */
final class UnionFind {
  private final int[] parents;

  UnionFind(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  void join(int one, int other) {
    parents[root(one)] = root(other);
  }

  Collection<List<Integer>> members() {
    return IntStream.range(0, parents.length)
        .boxed()
        .collect(Collectors.groupingBy(this::root, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private int root(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
