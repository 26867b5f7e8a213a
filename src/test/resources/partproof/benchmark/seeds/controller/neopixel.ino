#include <Adafruit_NeoPixel.h>
enum { COUNT = 24 };
Adafruit_NeoPixel ring(COUNT, 6, NEO_GRB + NEO_KHZ800);
void setup() { ring.begin(); ring.setBrightness(50); }
