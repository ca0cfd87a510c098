/* An Arduino Nano in simavr, behind a pty, with its pins in step with another process.
 *
 * Usage: avr_board IMAGE.hex [BOOT_MS]
 * BOOT_MS: like a bootloader, ignore the link for this long from the host's first byte.
 *
 * Standard output has the pty's path, then a line an event, with times in cycles of 62.5 ns:
 *   P TIME LOW HIGH   the masks of the pins now driven low and high; waits for one byte in answer
 *   R TIME            the start bit of a byte from the host
 *   T TIME            the end of the stop bit of a byte to the host
 *   I TIME            the firmware is waiting for the link; waits for one byte in answer
 * An answer holds the levels of D2 to D7. With bit 0 set, at any time, it resets the board.
 *
 * Simulated time stands still while the firmware waits for the link. */
#include <poll.h>
#include <pty.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_hex.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { PIND = 0x29, DDRD = 0x2A, PORTD = 0x2B, UCSR0A = 0xC0, RESET_FLAG = 1 };

/* The real UART holds two bytes and a third in its shift register; simavr's would hold 64. */
enum { UART_DEPTH = 3 };

/* More polls than it takes to send a byte at 9600 baud. */
enum { IDLE_POLLS = 6000 };

static avr_t *avr;
static avr_uart_t *uart;
static avr_io_read_t read_status;
static int master;
static long boot_ms;

static uint8_t from_host[4096];
static size_t from_host_length;
static size_t from_host_next;
static avr_cycle_count_t next_byte_at;

static uint8_t to_host[256];
static size_t to_host_length;
static avr_cycle_count_t sent_until;

static unsigned polls;
static uint8_t levels = 0xFF;
static unsigned reported;

static void die(const char *why) {
  fprintf(stderr, "avr_board: %s\n", why);
  exit(1);
}

static uint8_t count_poll(avr_t *core, avr_io_addr_t address, void *parameter) {
  polls++;
  return read_status(core, address, parameter);
}

static void flush_to_host(void) {
  fflush(stdout);
  if (to_host_length > 0 && write(master, to_host, to_host_length) < 0) {
    die("the pty is gone");
  }
  to_host_length = 0;
}

static void byte_sent(struct avr_irq_t *irq, uint32_t value, void *parameter) {
  (void)irq;
  (void)parameter;
  sent_until = (avr->cycle > sent_until ? avr->cycle : sent_until) + uart->cycles_per_byte;
  printf("T %llu\n", (unsigned long long)sent_until);
  to_host[to_host_length++] = (uint8_t)value;
  polls = 0;
  if (to_host_length == sizeof to_host) {
    flush_to_host();
  }
}

static void quieten_uart(void) {
  uint32_t flags = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
}

static void take_answer(void) {
  fflush(stdout);
  uint8_t answer;
  if (read(STDIN_FILENO, &answer, 1) != 1) {
    exit(0);
  }
  levels = answer | 3;
  if (answer & RESET_FLAG) {
    avr_cycle_count_t now = avr->cycle;
    avr_reset(avr);
    avr->cycle = now;
    quieten_uart();
    from_host_next = from_host_length;
    polls = 0;
  }
}

static void follow_pins(void) {
  uint8_t outputs = avr->data[DDRD];
  unsigned low = outputs & ~avr->data[PORTD];
  unsigned high = outputs & avr->data[PORTD];
  if ((low << 8 | high) != reported) {
    reported = low << 8 | high;
    printf("P %llu %u %u\n", (unsigned long long)avr->cycle, low, high);
    take_answer();
    polls = 0;
  }
  avr->data[PIND] = levels;
}

static bool still_booting(void) {
  static long first_byte_ms = -1;
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  long ms = now.tv_sec * 1000 + now.tv_nsec / 1000000;
  first_byte_ms = first_byte_ms < 0 ? ms : first_byte_ms;
  return ms - first_byte_ms < boot_ms;
}

static void wait_for_host(void) {
  /* This makes sure that the other process sees every event before the host sees the reply. */
  printf("I %llu\n", (unsigned long long)avr->cycle);
  take_answer();
  flush_to_host();
  while (polls > 0) {
    struct pollfd sources[] = {{STDIN_FILENO, POLLIN, 0}, {master, POLLIN, 0}};
    poll(sources, 2, -1);
    if (sources[0].revents != 0) {
      take_answer();
      continue;
    }
    ssize_t count = read(master, from_host, sizeof from_host);
    if (count > 0 && !still_booting()) {
      from_host_length = (size_t)count;
      from_host_next = 0;
      next_byte_at = avr->cycle;
      polls = 0;
    }
  }
}

/* simavr itself delays a byte by its transmission time, so we pass it on at its start bit. */
static void feed_uart(void) {
  printf("R %llu\n", (unsigned long long)avr->cycle);
  unsigned waiting = (unsigned)(uart->input.write - uart->input.read) % 64;
  if (waiting <= UART_DEPTH) {
    avr_raise_irq(uart->io.irq + UART_IRQ_INPUT, from_host[from_host_next]);
  }
  from_host_next++;
  next_byte_at += uart->cycles_per_byte;
  polls = 0;
}

static void build_board(const char *image) {
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr->frequency = 16000000;
  uint32_t size;
  uint32_t start;
  uint8_t *code = read_ihex_file(image, &size, &start);
  if (code == NULL) {
    die("cannot read the image");
  }
  avr_loadcode(avr, code, size, start);
  free(code);
  avr_io_t *io = avr->io_port;
  while (strcmp(io->kind, "uart") != 0) {
    io = io->next;
  }
  uart = (avr_uart_t *)io;
  quieten_uart();
  avr_irq_register_notify(io->irq + UART_IRQ_OUTPUT, byte_sent, NULL);
  read_status = avr->io[AVR_DATA_TO_IO(UCSR0A)].r.c;
  avr->io[AVR_DATA_TO_IO(UCSR0A)].r.c = count_poll;
}

int main(int argc, char **argv) {
  if (argc < 2) {
    die("usage: avr_board IMAGE.hex [BOOT_MS]");
  }
  boot_ms = argc > 2 ? strtol(argv[2], NULL, 10) : 0;
  build_board(argv[1]);
  int slave;
  struct termios raw = {0};
  cfmakeraw(&raw);
  if (openpty(&master, &slave, NULL, &raw, NULL) != 0) {
    die("cannot open a pty");
  }
  printf("%s\n", ttyname(slave));
  for (;;) {
    int state = avr_run(avr);
    if (state == cpu_Done || state == cpu_Crashed) {
      die("the firmware has stopped");
    }
    follow_pins();
    if (from_host_next < from_host_length) {
      if (avr->cycle >= next_byte_at) {
        feed_uart();
      }
    } else if (polls > IDLE_POLLS) {
      wait_for_host();
    }
  }
}
