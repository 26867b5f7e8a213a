package partproof.search;

import java.util.List;
import java.util.function.Function;

/**
 * One stretch of a search's result.
 *
 * @param total the length of the whole list
 * @param unjudged how many parts fail no condition, but say too little to meet them all
 */
public record Found<T>(List<T> items, long total, long unjudged) {
  public <U> Found<U> map(Function<T, U> change) {
    return new Found<>(items.stream().map(change).toList(), total, unjudged);
  }
}
