/* Feeds the core seeded random bytes, damaged frames and nearly valid programs, under ASan and
 * UBSan. Usage: fuzz SEED ROUNDS */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bridge.h"
#include "hal.h"
#include "program.h"

enum { MOST = 300, MOST_TOUCHES = 8 * 255 * 120 };

static uint32_t seed;
static unsigned long touches;
static uint8_t reply[64];
static size_t reply_length;

static void require(bool condition, const char *what) {
  if (!condition) {
    fprintf(stderr, "fuzz: %s\n", what);
    abort();
  }
}

void fuzz_touch(uint8_t mask) {
  require(mask != 0 && (mask & ~HAL_PINS) == 0, "a pin outside HAL_PINS was used");
  require(++touches < MOST_TOUCHES, "a program ran on without end");
}

void hal_send(uint8_t byte) {
  require(reply_length < sizeof reply, "a reply is too long");
  reply[reply_length++] = byte;
}

static uint8_t below(unsigned limit) {
  seed ^= seed << 13;
  seed ^= seed >> 17;
  seed ^= seed << 5;
  return (uint8_t)(seed % limit);
}

/* Returns the type of the last reply, or 0. A type is never zero, so COBS leaves it in place. */
static uint8_t feed(const uint8_t *bytes, size_t length) {
  uint8_t type = 0;
  touches = 0;
  for (size_t i = 0; i < length; i++) {
    reply_length = 0;
    type = bridge_receive(bytes[i]) ? reply[2] : type;
  }
  require(touches == 0 || type == MSG_DONE, "a pin moved for a request that was not carried out");
  return type;
}

static size_t enframe(uint8_t *wire, uint8_t type, uint8_t sequence, const uint8_t *payload,
                      size_t length) {
  const uint8_t header[] = {0, 0, type, sequence};
  memcpy(wire, header, sizeof header);
  memcpy(wire + sizeof header, payload, length);
  size_t end = sizeof header + length;
  uint32_t crc = UINT32_MAX;
  for (size_t bit = 16; bit < 8 * end; bit++) {
    crc = (crc >> 1) ^ ((crc ^ (uint32_t)wire[bit / 8] >> bit % 8) & 1 ? 0xEDB88320U : 0);
  }
  for (int i = 0; i < 4; i++) {
    wire[end++] = (uint8_t)(~crc >> 8 * i);
  }
  wire[end] = 0;
  for (size_t at = end - 1, next_zero = end; at > 0; at--) {
    if (wire[at] == 0) {
      wire[at] = (uint8_t)(next_zero - at);
      next_zero = at;
    }
  }
  return end + 1;
}

/* Random bytes, overlaid with the starts of plausible operations. */
static size_t invent_program(uint8_t *code) {
  for (size_t i = 0; i < MOST; i++) {
    code[i] = below(256);
  }
  size_t at = 0;
  for (unsigned ops = below(24); ops > 0 && at < PROGRAM_BYTES - 48; ops--) {
    uint8_t *op = code + at;
    uint8_t pin = (uint8_t)(2 + below(6));
    op[0] = at == 0 && below(8) ? OP_CLOCKING : (uint8_t)(1 + below(8));
    if (op[0] == OP_CLOCKING) {
      op[1] = (uint8_t)(pin << 4 | (pin ^ 1));
      op[2] = below(6);
      at += 8;
    } else if (op[0] == OP_SHIFT_OUT || op[0] == OP_SHIFT_IN) {
      op[1] &= below(4) ? 0x78 : 0xFF;
      at += 2U + (op[0] == OP_SHIFT_OUT ? program_bytes_of(op[1]) : 0U);
    } else if (op[0] == OP_UART) {
      op[1] = pin;
      op[2] = below(6);
      op[5] = below(20);
      at += 6U + op[5];
    } else if (op[0] <= OP_WAIT_MICROS) {
      at += 3;
    } else {
      op[0] = below(2) ? (uint8_t)(OP_LOW + 8 * below(4) + pin) : OP_WAIT_SHORT | below(128);
      at += 1;
    }
  }
  if (at > 0 && below(3) == 0) {
    code[below((unsigned)at)] = below(256);
  }
  return below(8) ? at : below(PROGRAM_BYTES + 1);
}

/* The core's buffers would hide a small overrun, so each program also runs in buffers of its
 * exact size. */
static void run_in_exact_buffers(const uint8_t *code, size_t length) {
  uint8_t *exact = malloc(length > 0 ? length : 1);
  uint8_t *samples = malloc(SAMPLE_BYTES);
  require(exact != NULL && samples != NULL, "out of memory");
  memcpy(exact, code, length);
  uint8_t offset;
  touches = 0;
  if (program_check(exact, (uint8_t)length, &offset) == ERR_NONE) {
    program_run(exact, (uint8_t)length, samples);
  }
  free(exact);
  free(samples);
}

int main(int argc, char **argv) {
  require(argc == 3, "usage: fuzz SEED ROUNDS");
  seed = (uint32_t)strtoul(argv[1], NULL, 10) * 2 + 1;
  unsigned long rounds = strtoul(argv[2], NULL, 10);
  unsigned long ran = 0;
  uint8_t code[MOST];
  uint8_t wire[MOST + 16];
  uint8_t sequence = 0;
  bridge_init();
  const uint8_t hello[] = {1, 2, 3, 4, PROTOCOL_VERSION};
  require(feed(wire, enframe(wire, MSG_HELLO, 0, hello, sizeof hello)) == MSG_INFO, "no INFO");
  for (unsigned long round = 0; round < rounds; round++) {
    size_t length = invent_program(code);
    run_in_exact_buffers(code, length);
    require(feed(code, below(2) ? MOST : below(256)) != MSG_DONE, "rubbish was carried out");
    size_t size = enframe(wire, MSG_RUN, ++sequence, code, length);
    size_t corrupted = 1U + below((unsigned)size - 2);
    uint8_t flip = (uint8_t)(1 + below(255));
    wire[corrupted] ^= flip;
    require(feed(wire, size) == MSG_ERROR, "a damaged frame was not refused");
    wire[corrupted] ^= flip;
    uint8_t type = feed(wire, size);
    require(type == MSG_DONE || type == MSG_ERROR, "a sound frame was not answered");
    require(feed(wire, size) == type && touches == 0, "a repeated request ran again");
    ran += type == MSG_DONE;
  }
  printf("%lu ran, %lu refused\n", ran, rounds - ran);
  return 0;
}
