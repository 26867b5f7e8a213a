/** ESPHome: its YAML, what it refuses, and settings to suggest. */
@NullMarked
package partproof.pixel.controller.esphome;

import org.jspecify.annotations.NullMarked;
