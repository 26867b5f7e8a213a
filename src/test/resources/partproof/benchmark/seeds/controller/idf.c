#include "led_strip.h"
led_strip_config_t strip = { .strip_gpio_num = 2, .max_leds = 24, .led_model = LED_MODEL_WS2812 };
led_strip_rmt_config_t rmt = { .resolution_hz = 10 * 1000 * 1000 };
void app_main() { led_strip_new_rmt_device(&strip, &rmt, &handle); }
