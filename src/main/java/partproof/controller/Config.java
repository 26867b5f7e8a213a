package partproof.controller;

import java.util.List;
import java.util.Set;

/**
 * What a configuration sends.
 *
 * @param firmware the {@link Firmware}'s label
 * @param missing files that it includes and that were not found
 */
record Config(String firmware, List<Output> outputs, Set<String> missing) {}
