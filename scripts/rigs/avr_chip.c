#include "avr_chip.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { TIFR1 = 0x36, MCUSR = 0x54, WDTCSR = 0x60, EXTRF = 2, WDRF = 8, WDE = 8, WDCE = 0x10 };
enum { FLASH_BYTES = 32768, WATCHDOG_16_MS = CPU_HZ / 1000 * 16 };

/* An Arduino's fuses keep the processor still for 65 ms after a reset. */
enum { START_UP = CPU_HZ / 1000 * 65 };

/* Instructions: WDR, RJMP to itself, SBIS TIFR1,0 and RJMP to the instruction before. */
enum { WDR = 0x95A8, HALT = 0xCFFF, SKIP_ON_OVERFLOW = 0x9BB0, JUMP_BACK = 0xCFFE };

avr_t *avr;

static uint64_t starts_at;
static uint64_t watchdog_cycles;
static uint64_t watchdog_at = NEVER;

void die(const char *why) {
  fprintf(stderr, "simulated board: %s\n", why);
  exit(1);
}

static void feed_watchdog(void) {
  watchdog_at = watchdog_cycles > 0 ? avr->cycle + watchdog_cycles : NEVER;
}

static void write_watchdog(avr_t *core, avr_io_addr_t address, uint8_t value, void *unused) {
  (void)core, (void)address, (void)unused;
  if (!(value & WDCE)) {
    watchdog_cycles =
        value & WDE ? (uint64_t)WATCHDOG_16_MS << ((value & 7) | (value >> 2 & 8)) : 0;
    feed_watchdog();
  }
}

static void reset(uint8_t cause) {
  uint64_t now = avr->cycle;
  avr_reset(avr);
  avr->cycle = now;
  avr->data[MCUSR] = cause;
  usart_reset();
  watchdog_cycles = 0;
  feed_watchdog();
  starts_at = now + (avr->reset_pc > 0 ? START_UP : 0);
}

void chip_reset(void) { reset(EXTRF); }

bool chip_in_bootloader(void) { return avr->reset_pc > 0 && avr->pc >= avr->reset_pc; }

static unsigned instruction(unsigned ahead) {
  unsigned at = (avr->pc + 2 * ahead) % FLASH_BYTES;
  return avr->flash[at] | avr->flash[at + 1] << 8;
}

static uint64_t earlier(uint64_t one, uint64_t other) { return one < other ? one : other; }

/* Until when nothing can happen. A loop that counts its polls, as the old bootloader's does, must
 * really run; a bootloader that uses the watchdog does not count. */
static uint64_t waits_until(void) {
  if (instruction(0) == HALT) {
    return watchdog_at;
  }
  if (instruction(0) == SKIP_ON_OVERFLOW && instruction(1) == JUMP_BACK &&
      !(avr->data[TIFR1] & 1) && avr->cycle_timers.timer != NULL) {
    return avr->cycle_timers.timer->when;
  }
  bool counts = chip_in_bootloader() && watchdog_cycles == 0;
  return usart_polls > 8 && !counts ? usart_next_event() : 0;
}

void chip_step(uint64_t limit) {
  bool still = avr->cycle < starts_at;
  uint64_t until = earlier(still ? starts_at : waits_until(), earlier(limit, watchdog_at));
  if (until > avr->cycle && until != NEVER) {
    avr->cycle = until;
    usart_advance();
  }
  if (avr->cycle >= watchdog_at) {
    reset(WDRF);
  } else if (!still) {
    if (instruction(0) == WDR) {
      feed_watchdog();
    }
    /* Polls that were counted in the bootloader say nothing about the firmware. */
    usart_polls = avr->pc == 0 ? 0 : usart_polls;
    /* A program that has halted for good is idle too. */
    usart_polls += instruction(0) == HALT && watchdog_at == NEVER;
    int state = avr_run(avr);
    if (state == cpu_Done || state == cpu_Crashed) {
      die("the firmware has stopped");
    }
    usart_advance();
  }
}

void chip_start(const char *flash_file, const char *boot_address) {
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr->frequency = CPU_HZ;
  avr->flash =
      mmap(NULL, FLASH_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED, open(flash_file, O_RDWR), 0);
  if (avr->flash == MAP_FAILED) {
    die("cannot open the flash file");
  }
  avr->codeend = avr->flashend;
  avr->reset_pc = (avr_flashaddr_t)strtol(boot_address, NULL, 10);
  avr->io[AVR_DATA_TO_IO(WDTCSR)].w.c = write_watchdog;
  usart_attach(avr);
  chip_reset();
}
