#include "hal.h"
#include "program.h"

/* Each operation is a separate function with its own registers, to keep the main loop short. */
#define SEPARATE static __attribute__((noinline))
#define INLINE static inline __attribute__((always_inline))

typedef struct {
  uint8_t clock;
  uint8_t data;
  uint8_t ack;
  bool open_drain;
  hal_time_t hold;
  hal_time_t setup;
  hal_time_t high;
} clocking_t;

static clocking_t clocking;

/* One past the last byte of samples, and the bit of that byte which is filled next. */
static uint8_t *samples_end;
static uint8_t sample_bit;

INLINE void sample(uint8_t mask) {
  bool high = hal_read(mask);
  if (sample_bit == 0) {
    sample_bit = 1;
    *samples_end++ = 0;
  }
  if (high) {
    samples_end[-1] |= sample_bit;
  }
  sample_bit = (uint8_t)(sample_bit << 1);
}

INLINE void drive(uint8_t mask, bool high, bool open_drain) {
  if (!high) {
    hal_low(mask);
  } else if (open_drain) {
    hal_release(mask);
  } else {
    hal_high(mask);
  }
}

INLINE void fall(const clocking_t *c, bool data_high, bool release) {
  hal_low(c->clock);
  hal_delay(c->hold);
  drive(c->data, data_high, release);
}

INLINE void rise(const clocking_t *c) {
  drive(c->clock, true, c->open_drain);
  hal_delay(c->high);
}

INLINE void read_bit(const clocking_t *c) {
  fall(c, true, true);
  hal_delay(c->setup);
  rise(c);
  sample(c->data);
}

INLINE void acknowledge(const clocking_t *c) {
  if (c->ack == ACK_WHILE_HIGH) {
    read_bit(c);
  } else if (c->ack == ACK_WHILE_LOW) {
    hal_time_t half = (hal_time_t)((c->setup + 1) / 2);
    fall(c, true, true);
    hal_delay(half);
    sample(c->data);
    hal_low(c->data);
    hal_delay(half);
    rise(c);
  }
}

/* A wait before a pin change can be shorter by the time that the change itself takes. */
INLINE hal_time_t before_change(hal_time_t time) {
  return time > HAL_PIN_TIME ? (hal_time_t)(time - HAL_PIN_TIME) : 0;
}

INLINE void shift_bytes(const uint8_t *bytes, uint8_t bits, bool open_drain) {
  clocking_t c = clocking;
  c.open_drain = open_drain;
  c.hold = before_change(c.hold);
  hal_time_t setup = before_change(c.setup);
  hal_time_t high = before_change(c.high);
  while (bits > 0) {
    uint8_t byte = *bytes++;
    uint8_t count = bits < 8 ? bits : 8;
    bits = (uint8_t)(bits - count);
    do {
      fall(&c, byte & 1, open_drain);
      hal_delay(setup);
      drive(c.clock, true, open_drain);
      hal_delay(high);
      byte >>= 1;
    } while (--count > 0);
    acknowledge(&c);
  }
}

/* The loop is compiled twice, so that it does not test the flag at every edge. */
SEPARATE void shift_out_slowly(const uint8_t *bytes, uint8_t bits) {
  if (clocking.open_drain) {
    shift_bytes(bytes, bits, true);
  } else {
    shift_bytes(bytes, bits, false);
  }
}

INLINE void shift_out(const uint8_t *bytes, uint8_t bits) {
#ifdef HAL_FAST_SHIFT
  if (!clocking.open_drain && clocking.ack == ACK_NONE && clocking.hold == 0) {
    hal_low(clocking.clock);
    drive(clocking.data, bytes[0] & 1, false);
    hal_fast_shift(clocking.clock, clocking.data, clocking.setup, clocking.high, bytes, bits);
    return;
  }
#endif
  shift_out_slowly(bytes, bits);
}

SEPARATE void shift_in(uint8_t bits) {
  const clocking_t c = clocking;
  do {
    read_bit(&c);
  } while (--bits > 0);
}

SEPARATE void select_clocking(const uint8_t *fields) {
  clocking.clock = program_mask(fields[0] >> 4);
  clocking.data = program_mask(fields[0] & 15);
  clocking.open_drain = fields[1] & FLAG_OPEN_DRAIN;
  clocking.ack = fields[1] >> 1;
  clocking.hold = hal_time(fields[2]);
  clocking.setup = hal_time(program_u16(fields + 3));
  clocking.high = hal_time(program_u16(fields + 5));
}

/* The bits of a character after its start bit, the first in bit 0. A marker bit follows the
 * last. */
static uint16_t character_bits(uint8_t byte, uint8_t parity) {
  if (parity == PARITY_NONE) {
    return (uint16_t)(byte | 0x300U);
  }
  uint8_t ones = (uint8_t)(byte ^ byte >> 4);
  ones ^= (uint8_t)(ones >> 2);
  ones ^= (uint8_t)(ones >> 1);
  return (uint16_t)(byte | ((ones & 1) == (parity == PARITY_EVEN) ? 0x700U : 0x600U));
}

SEPARATE void send_characters(const uint8_t *fields) {
  uint8_t mask = program_mask(fields[0]);
  bool open_drain = fields[1] & FLAG_OPEN_DRAIN;
  hal_beat_start(hal_time(program_u16(fields + 2)));
  for (uint8_t i = 0; i < fields[4]; i++) {
    uint16_t bits = (uint16_t)(character_bits(fields[5 + i], fields[1] >> 1) << 1);
    for (; bits > 1; bits >>= 1) {
      hal_beat_wait();
      drive(mask, bits & 1, open_drain);
    }
  }
  hal_beat_wait();
}

SEPARATE void wait_micros(uint16_t micros) {
  enum { STEP = 500, TICKS_A_MICRO = 100 };
  hal_time_t step = hal_time((uint16_t)STEP * (uint16_t)TICKS_A_MICRO);
  for (; micros >= STEP; micros = (uint16_t)(micros - STEP)) {
    hal_delay(step);
  }
  hal_delay(hal_time((uint16_t)(micros * TICKS_A_MICRO)));
}

INLINE void pin_operation(uint8_t op) {
  uint8_t mask = program_mask(op & 7);
  if (op < OP_SAMPLE) {
    drive(mask, op >= OP_HIGH, op >= OP_RELEASE);
  } else {
    sample(mask);
  }
}

uint8_t program_run(const uint8_t *code, uint8_t length, uint8_t *samples) {
  const uint8_t *end = code + length;
  samples_end = samples;
  sample_bit = 0;
  while (code != end) {
    uint8_t op = *code++;
    if (op >= OP_WAIT_SHORT) {
      hal_delay(hal_time((uint16_t)((uint8_t)(op - OP_WAIT_SHORT) * 10U)));
    } else if (op >= OP_LOW) {
      pin_operation(op);
    } else if (op == OP_SHIFT_OUT) {
      shift_out(code + 1, code[0]);
      code += 1 + program_bytes_of(code[0]);
    } else if (op == OP_CLOCKING) {
      select_clocking(code);
      code += 7;
    } else if (op == OP_SHIFT_IN) {
      shift_in(*code++);
    } else if (op == OP_UART) {
      send_characters(code);
      code += 5 + code[4];
    } else if (op == OP_WAIT) {
      hal_delay(hal_time(program_u16(code)));
      code += 2;
    } else {
      wait_micros(program_u16(code));
      code += 2;
    }
  }
  return (uint8_t)(samples_end - samples);
}
