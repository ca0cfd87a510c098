/* Pin programs. check.c validates the whole program before run.c moves any pin. */
#ifndef SEGBRIDGE_PROGRAM_H
#define SEGBRIDGE_PROGRAM_H

#include <stdint.h>

#include "protocol.h"

/* Returns an error code. After an error, it also gives the offset of the faulty operation. */
uint8_t program_check(const uint8_t *code, uint8_t length, uint8_t *offset);

/* Runs a checked program. Returns how many bytes of samples, at most SAMPLE_BYTES, it wrote. */
uint8_t program_run(const uint8_t *code, uint8_t length, uint8_t *samples);

static inline uint16_t program_u16(const uint8_t *bytes) {
  return (uint16_t)(bytes[0] | (uint16_t)bytes[1] << 8);
}

static inline uint8_t program_bytes_of(uint8_t bits) { return (uint8_t)((bits + 7U) / 8); }

/* Uses a table, because a small processor shifts only one bit per instruction. */
static inline uint8_t program_mask(uint8_t pin) {
  static const uint8_t masks[] = {1, 2, 4, 8, 16, 32, 64, 128};
  return masks[pin];
}

#endif
