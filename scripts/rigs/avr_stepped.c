/* An Arduino Nano in simavr whose clock the host shares, so that no real time is involved.
 *
 * Usage: avr_stepped FLASH_FILE BOOT_ADDRESS
 * Each command is a letter and a number, on a line of standard input:
 *   B BAUD    sets the host's rate
 *   W BYTE    sends a byte
 *   X CYCLES  pulses the reset pin after that time
 *   R CYCLES  runs for that time, or until a byte comes. Prints the time, and the byte or -1
 *   S CYCLES  the same, but stops and prints -2 when the bootloader starts the firmware */
#include <stdio.h>

#include "avr_chip.h"

static int reply;
static uint64_t reset_at = NEVER;

void byte_to_host(uint8_t value, uint64_t end) {
  (void)end;
  reply = value;
}

static void run(uint64_t until, bool bootloader_only) {
  for (reply = -1; reply == -1 && avr->cycle < until;) {
    if (avr->cycle >= reset_at) {
      reset_at = NEVER;
      chip_reset();
    }
    chip_step(until < reset_at ? until : reset_at);
    reply = bootloader_only && reset_at == NEVER && !chip_in_bootloader() ? -2 : reply;
  }
  printf("%llu %d\n", (unsigned long long)avr->cycle, reply);
  fflush(stdout);
}

int main(int argc, char **argv) {
  if (argc != 3) {
    die("usage: avr_stepped FLASH_FILE BOOT_ADDRESS");
  }
  chip_start(argv[1], argv[2]);
  char command;
  unsigned number;
  while (scanf(" %c %u", &command, &number) == 2) {
    if (command == 'B') {
      usart_host_rate(number);
    } else if (command == 'W') {
      usart_from_host((uint8_t)number);
    } else if (command == 'X') {
      reset_at = avr->cycle + number;
    } else {
      run(avr->cycle + number, command == 'S');
    }
  }
}
