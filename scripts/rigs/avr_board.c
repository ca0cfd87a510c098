/* An Arduino Nano in simavr, behind a pty, with its pins in step with another process.
 *
 * Usage: avr_board FLASH_FILE BOOT_ADDRESS DEAF_MS
 * DEAF_MS: ignore the link for this long from the host's first byte.
 * A pty has no DTR, so a board with a bootloader is reset whenever the pty is opened.
 *
 * Standard output has the pty's path, then a line an event, with times in cycles of 62.5 ns:
 *   P TIME LOW HIGH   the masks of the pins now driven low and high; waits for one byte in answer
 *   R TIME            the start bit of a byte from the host
 *   T TIME            the end of the stop bit of a byte to the host
 *   I TIME            the firmware is waiting for the link; waits for one byte in answer
 * An answer holds the levels of D2 to D7. With bit 0 set, at any time, it resets the board.
 *
 * Simulated time stands still while the firmware or the bootloader waits for the link. */
#define _GNU_SOURCE
#include <asm/termbits.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "avr_chip.h"

enum { PIND = 0x29, DDRD = 0x2A, PORTD = 0x2B, RESET_FLAG = 1, IDLE_POLLS = 4 };

static int master;
static int openings;
static long deaf_ms;
static long request_ms;
static uint64_t request_cycle;

static uint8_t to_host[256];
static size_t to_host_length;

static uint8_t levels = 0xFF;
static unsigned reported;

static void flush_to_host(void) {
  fflush(stdout);
  if (to_host_length > 0 && write(master, to_host, to_host_length) < 0) {
    die("the pty is gone");
  }
  to_host_length = 0;
}

void byte_to_host(uint8_t value, uint64_t end) {
  printf("T %llu\n", (unsigned long long)end);
  to_host[to_host_length++] = value;
  if (to_host_length == sizeof to_host) {
    flush_to_host();
  }
}

static void take_answer(void) {
  fflush(stdout);
  uint8_t answer;
  if (read(STDIN_FILENO, &answer, 1) != 1) {
    exit(0);
  }
  levels = answer | 3;
  if (answer & RESET_FLAG) {
    chip_reset();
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
  }
  avr->data[PIND] = levels;
}

static long real_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* The host times a long wait, so a reply must not come sooner than it would from a real board. */
static void wait_for_real_time(void) {
  long early = (long)((avr->cycle - request_cycle) / (CPU_HZ / 1000)) - (real_ms() - request_ms);
  if (early > 0 && to_host_length > 0) {
    poll(NULL, 0, (int)early);
  }
}

static bool still_deaf(void) {
  static long first_byte_ms = -1;
  long ms = real_ms();
  first_byte_ms = first_byte_ms < 0 ? ms : first_byte_ms;
  return ms - first_byte_ms < deaf_ms;
}

static void take_from_host(void) {
  uint8_t bytes[4096];
  ssize_t count = read(master, bytes, sizeof bytes);
  struct termios2 settings;
  if (count > 0 && !still_deaf() && ioctl(master, TCGETS2, &settings) == 0) {
    request_ms = real_ms();
    request_cycle = avr->cycle;
    usart_host_rate(settings.c_ospeed);
    for (ssize_t i = 0; i < count; i++) {
      printf("R %llu\n", (unsigned long long)usart_from_host(bytes[i]));
    }
  }
}

static void wait_for_host(void) {
  /* This makes sure that the other process sees every event before the host sees the reply. */
  printf("I %llu\n", (unsigned long long)avr->cycle);
  take_answer();
  wait_for_real_time();
  flush_to_host();
  while (usart_polls > 0) {
    struct pollfd sources[] = {
        {STDIN_FILENO, POLLIN, 0}, {openings, POLLIN, 0}, {master, POLLIN, 0}};
    poll(sources, 3, -1);
    char events[4096];
    if (sources[0].revents != 0) {
      take_answer();
    } else if (read(openings, events, sizeof events) > 0) {
      chip_reset();
    } else {
      take_from_host();
    }
  }
}

/* We keep the other end open too, so that the pty outlives each of its users. */
static void open_pty(void) {
  master = posix_openpt(O_RDWR | O_NOCTTY);
  struct termios2 raw = {.c_cflag = CS8 | CREAD | HUPCL | B1000000, .c_cc[VMIN] = 1};
  if (unlockpt(master) != 0 || ioctl(open(ptsname(master), O_RDWR | O_NOCTTY), TCSETS2, &raw)) {
    die("cannot open a pty");
  }
  openings = inotify_init1(IN_NONBLOCK);
  if (avr->reset_pc > 0 && inotify_add_watch(openings, ptsname(master), IN_OPEN) < 0) {
    die("cannot watch the pty");
  }
  printf("%s\n", ptsname(master));
}

int main(int argc, char **argv) {
  if (argc != 4) {
    die("usage: avr_board FLASH_FILE BOOT_ADDRESS DEAF_MS");
  }
  chip_start(argv[1], argv[2]);
  deaf_ms = strtol(argv[3], NULL, 10);
  open_pty();
  for (;;) {
    chip_step(NEVER);
    follow_pins();
    if (usart_polls > IDLE_POLLS && usart_next_event() == NEVER) {
      wait_for_host();
    }
  }
}
