/*
 * An Arduino under simavr, with a strip on its pins and its serial port on a pty.
 *
 *   board FIRMWARE.hex [NAME=VALUE]...
 *
 * Prints the pty's path, runs until standard input ends, then prints how many bits are lit.
 *
 * The strip   bits; from, certain, zero, one, reset (ns) and output, as in strips.tsv
 * Wiring      loopback=1 joins D6 to the inputs; d5=0 and d8=0 leave one off
 * Faults      deaf (ms from the first byte); garble, drop (the Nth byte to the board);
 *             corrupt, mute, unplug (at the Nth byte from it)
 * Records     edges (a file with the cycle of each edge on D6), vcd
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_hex.h>
#include <simavr/sim_vcd_file.h>

#define CYCLE_NS 62.5
#define GLITCH_NS 80
/* From DIN to DOUT, as through a dozen pixels; by then the model has seen the whole pulse. */
#define DELAY_CYCLES 48
#define SLICE_CYCLES 4000
#define QUIET_CYCLES 64000
#define QUEUE 256

static char **options;
static avr_t *avr;
static avr_irq_t *d5, *d8;
static FILE *edges;
static bool loopback;
static avr_cycle_count_t last_active;

static const char *text(const char *name) {
  size_t length = strlen(name);
  for (char **each = options; *each; each++)
    if (!strncmp(*each, name, length) && (*each)[length] == '=') return *each + length + 1;
  return NULL;
}

static double number(const char *name, double otherwise) {
  return text(name) ? atof(text(name)) : otherwise;
}

static avr_irq_t *pin(char port, int bit) {
  return avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port), bit);
}

/* The strip */

static struct {
  double from, certain, zero, one, reset;
  bool copies, grows, din, shown[65536];
  long bits, taken;
  avr_cycle_count_t rose, fell, out[QUEUE];
  unsigned queued, sent; /* even entries of out are rises */
} strip;

static void set_inputs(bool level) {
  if (d5) avr_raise_irq(d5, level);
  if (d8) avr_raise_irq(d8, level);
}

static void queue_edge(avr_cycle_count_t when) {
  avr_cycle_count_t previous = strip.out[(strip.queued - 1) % QUEUE];
  strip.out[strip.queued++ % QUEUE] = when > previous ? when : previous + 1;
}

static void take_pulse(double high) {
  bool one = high >= strip.from + drand48() * (strip.certain - strip.from);
  if (strip.taken < strip.bits) {
    strip.shown[strip.taken++] = one;
    return;
  }
  double width = one ? strip.one : strip.zero;
  if (strip.copies || (strip.grows && !one && high > width)) width = high;
  queue_edge(strip.rose + DELAY_CYCLES);
  /* The edges fall anywhere between the timer's ticks. */
  queue_edge(strip.rose + DELAY_CYCLES + (int)(width / CYCLE_NS + drand48()));
}

/* simavr stops only between instructions, so its clock is put back to when the edge was due. */
static void send_due_edges(void) {
  avr_cycle_count_t now = avr->cycle;
  while (strip.sent != strip.queued && strip.out[strip.sent % QUEUE] <= now) {
    avr->cycle = strip.out[strip.sent % QUEUE];
    set_inputs(strip.sent++ % 2 == 0);
  }
  avr->cycle = now;
}

static void on_d6(avr_irq_t *irq, uint32_t value, void *unused) {
  if (strip.din == (value != 0)) return;
  strip.din = value;
  last_active = avr->cycle;
  if (edges) fprintf(edges, "%llu\n", (unsigned long long)avr->cycle);
  if (loopback) {
    set_inputs(strip.din);
  } else if (strip.din) {
    if ((avr->cycle - strip.fell) * CYCLE_NS >= strip.reset) strip.taken = 0;
    strip.rose = avr->cycle;
  } else {
    strip.fell = avr->cycle;
    double high = (strip.fell - strip.rose) * CYCLE_NS;
    if (high >= GLITCH_NS) take_pulse(high);
  }
}

static void wire_strip(void) {
  const char *output = text("output") ? text("output") : "retimes";
  strip.bits = number("bits", 24);
  strip.from = number("from", 500);
  strip.certain = number("certain", 500);
  strip.zero = number("zero", 320);
  strip.one = number("one", 660);
  strip.reset = number("reset", 50000);
  strip.copies = !strcmp(output, "copies");
  strip.grows = !strcmp(output, "grows");
  loopback = number("loopback", 0);
  if (number("d5", 1)) d5 = pin('D', 5);
  if (number("d8", 1)) {
    d8 = pin('B', 0);
    /* DOUT is stronger than the pull-up. */
    avr_ioport_external_t low = {.name = 'B', .mask = 1, .value = 0};
    avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL('B'), &low);
  }
  avr_irq_register_notify(pin('D', 6), on_d6, NULL);
}

/* The serial port */

static struct {
  int pty;
  bool ready;
  long in, out;
  double first_byte_ms;
} serial;

static avr_irq_t *uart(int which) { return avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), which); }

static void on_byte(avr_irq_t *irq, uint32_t value, void *unused) {
  last_active = avr->cycle;
  serial.out++;
  if (serial.out == number("unplug", 0)) exit(0);
  if (text("mute") && serial.out >= number("mute", 0)) return;
  unsigned char byte = value ^ (serial.out == number("corrupt", 0));
  if (write(serial.pty, &byte, 1) != 1) exit(1);
}

static void on_flow(avr_irq_t *irq, uint32_t value, void *ready) { serial.ready = ready; }

static bool in_bootloader(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  double ms = now.tv_sec * 1e3 + now.tv_nsec / 1e6;
  if (!serial.first_byte_ms) serial.first_byte_ms = ms;
  return ms - serial.first_byte_ms < number("deaf", 0);
}

static void feed_uart(void) {
  unsigned char byte;
  while (serial.ready && read(serial.pty, &byte, 1) == 1) {
    last_active = avr->cycle;
    if (in_bootloader() || ++serial.in == number("drop", 0)) continue;
    avr_raise_irq(uart(UART_IRQ_INPUT), byte ^ (serial.in == number("garble", 0)));
  }
}

static void wire_serial(void) {
  uint32_t no_echo_or_sleep = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_echo_or_sleep);
  avr_irq_register_notify(uart(UART_IRQ_OUTPUT), on_byte, NULL);
  avr_irq_register_notify(uart(UART_IRQ_OUT_XON), on_flow, &serial);
  avr_irq_register_notify(uart(UART_IRQ_OUT_XOFF), on_flow, NULL);
  serial.pty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
  if (serial.pty < 0 || grantpt(serial.pty) || unlockpt(serial.pty)) exit(1);
  /* Held open, so that the pty does not hang up between hosts. */
  int far_end = open(ptsname(serial.pty), O_RDWR | O_NOCTTY);
  struct termios mode;
  tcgetattr(far_end, &mode);
  cfmakeraw(&mode);
  tcsetattr(far_end, TCSANOW, &mode);
}

int main(int count, char **arguments) {
  uint32_t size, start;
  uint8_t *code = count > 1 ? read_ihex_file(arguments[1], &size, &start) : NULL;
  if (!code) return 2;
  options = arguments + 2;
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr->frequency = 16000000;
  avr_loadcode(avr, code, size, start);
  wire_strip();
  wire_serial();
  if (text("edges")) edges = fopen(text("edges"), "w");
  static avr_vcd_t vcd;
  if (text("vcd")) {
    avr_vcd_init(avr, text("vcd"), &vcd, 10);
    avr_vcd_add_signal(&vcd, pin('D', 6), 1, "DIN");
    avr_vcd_start(&vcd);
  }
  printf("%s\n", ptsname(serial.pty));
  fflush(stdout);

  struct pollfd waits[] = {{STDIN_FILENO, POLLIN, 0}, {serial.pty, POLLIN, 0}};
  while (!waits[0].revents) {
    for (avr_cycle_count_t end = avr->cycle + SLICE_CYCLES; avr->cycle < end;) {
      if (avr_run(avr) != cpu_Running) return 3;
      send_due_edges();
    }
    /* A board with nothing to do leaves the processor to the host. */
    poll(waits, 2, avr->cycle - last_active > QUIET_CYCLES);
    feed_uart();
  }

  long lit = 0;
  for (long bit = 0; bit < strip.bits; bit++) lit += strip.shown[bit];
  printf("%ld\n", lit);
  if (text("vcd")) avr_vcd_close(&vcd);
  return 0;
}
