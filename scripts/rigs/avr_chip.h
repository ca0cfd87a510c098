/* An ATmega328P in simavr, with the resets and the watchdog that a bootloader depends on. */
#ifndef AVR_CHIP_H
#define AVR_CHIP_H

#include "avr_usart.h"

extern avr_t *avr;

void die(const char *why);

/* The file of 32 KiB is the flash, so another process sees each change. The boot address is 0 if
 * there is no bootloader. */
void chip_start(const char *flash_file, const char *boot_address);

/* A pulse on the reset pin. */
void chip_reset(void);

bool chip_in_bootloader(void);

/* Runs one instruction. In a loop that only waits, it skips ahead, but not past the limit. */
void chip_step(uint64_t limit);

#endif
