#include "hal.h"
#include "program.h"

enum { NO_CLOCKING = 0xFF };

typedef struct {
  uint8_t ack;
  uint16_t samples;
} checker_t;

static bool is_pin(uint8_t pin) { return pin < 8 && (HAL_PINS & program_mask(pin)) != 0; }

/* The length of an operation, which may exceed the bytes that are left. It is 0 for an unknown
 * one. */
static uint16_t length_of(const uint8_t *op, uint8_t left) {
  if (op[0] >= OP_WAIT_SHORT || (op[0] >= OP_LOW && op[0] < OP_PINS_END)) {
    return 1;
  }
  switch (op[0]) {
    case OP_CLOCKING:
      return 8;
    case OP_SHIFT_OUT:
      return left < 2 ? 2 : (uint16_t)(2 + program_bytes_of(op[1]));
    case OP_SHIFT_IN:
      return 2;
    case OP_UART:
      return left < 6 ? 6 : (uint16_t)(6 + op[5]);
    case OP_WAIT:
    case OP_WAIT_MICROS:
      return 3;
    default:
      return 0;
  }
}

static uint8_t check_shift(checker_t *checker, const uint8_t *op) {
  if (checker->ack == NO_CLOCKING) {
    return ERR_NO_CLOCKING;
  }
  bool acknowledged = op[0] == OP_SHIFT_OUT && checker->ack != ACK_NONE;
  if (op[1] == 0 || (acknowledged && op[1] % 8 != 0)) {
    return ERR_BAD_ARGUMENT;
  }
  uint8_t samples = op[0] == OP_SHIFT_IN ? op[1] : acknowledged ? op[1] / 8 : 0;
  checker->samples = (uint16_t)(checker->samples + samples);
  return ERR_NONE;
}

static uint8_t check_fields(checker_t *checker, const uint8_t *op) {
  if (op[0] >= OP_LOW && op[0] < OP_PINS_END) {
    checker->samples = (uint16_t)(checker->samples + (op[0] >= OP_SAMPLE));
    return is_pin(op[0] & 7) ? ERR_NONE : ERR_BAD_PIN;
  }
  switch (op[0]) {
    case OP_CLOCKING:
      if (!is_pin(op[1] >> 4) || !is_pin(op[1] & 15) || op[1] >> 4 == (op[1] & 15)) {
        return ERR_BAD_PIN;
      }
      checker->ack = op[2] >> 1;
      return checker->ack <= ACK_WHILE_LOW ? ERR_NONE : ERR_BAD_ARGUMENT;
    case OP_SHIFT_OUT:
    case OP_SHIFT_IN:
      return check_shift(checker, op);
    case OP_UART:
      if (!is_pin(op[1])) {
        return ERR_BAD_PIN;
      }
      return op[2] >> 1 <= PARITY_EVEN && program_u16(op + 3) >= MIN_UART_TICKS && op[5] > 0
                 ? ERR_NONE
                 : ERR_BAD_ARGUMENT;
    default:
      return ERR_NONE;
  }
}

uint8_t program_check(const uint8_t *code, uint8_t length, uint8_t *offset) {
  checker_t checker = {NO_CLOCKING, 0};
  uint8_t at = 0;
  while (at < length) {
    uint8_t left = (uint8_t)(length - at);
    uint16_t size = length_of(code + at, left);
    uint8_t error = size == 0     ? ERR_BAD_OPERATION
                    : size > left ? ERR_TRUNCATED
                                  : check_fields(&checker, code + at);
    if (error == ERR_NONE && checker.samples > SAMPLE_BYTES * 8) {
      error = ERR_TOO_MANY_SAMPLES;
    }
    if (error != ERR_NONE) {
      *offset = at;
      return error;
    }
    at = (uint8_t)(at + size);
  }
  return ERR_NONE;
}
