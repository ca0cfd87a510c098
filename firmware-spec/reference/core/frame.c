#include "frame.h"

#include "hal.h"

#define CRC_START 0xFFFFFFFFUL
#define CRC_POLYNOMIAL 0xEDB88320UL

/* The value of the CRC register after a correct message and its CRC. */
#define CRC_RESIDUE 0xDEBB20E3UL

uint8_t frame_message[FRAME_HEADER + PROGRAM_BYTES + FRAME_CRC];
uint8_t frame_length;

/* With a table of 256 entries, each byte is checked in the 10 us before the next arrives. */
static uint32_t crc_table[256];

static enum { BETWEEN, INSIDE, TOO_LONG, SKIPPING } state;
static uint8_t received;
static uint8_t until_code;
static uint32_t received_crc;

static inline uint32_t crc_add(uint32_t crc, uint8_t byte) {
  return crc_table[(uint8_t)((uint8_t)crc ^ byte)] ^ (crc >> 8);
}

void frame_init(void) {
  for (uint16_t index = 0; index < 256; index++) {
    uint32_t crc = index;
    for (uint8_t bit = 0; bit < 8; bit++) {
      crc = (crc & 1) ? (crc >> 1) ^ CRC_POLYNOMIAL : crc >> 1;
    }
    crc_table[index] = crc;
  }
  state = BETWEEN;
}

void frame_skip(void) { state = SKIPPING; }

static frame_status_t end_frame(void) {
  bool nothing = state == BETWEEN || state == SKIPPING;
  bool valid = state == INSIDE && until_code == 0 && received >= FRAME_HEADER + FRAME_CRC &&
               received_crc == CRC_RESIDUE;
  state = BETWEEN;
  if (valid) {
    frame_length = (uint8_t)(received - FRAME_CRC);
    return FRAME_VALID;
  }
  return nothing ? FRAME_PENDING : FRAME_DAMAGED;
}

frame_status_t frame_receive(uint8_t byte) {
  if (byte == 0) {
    return end_frame();
  }
  if (state == BETWEEN) {
    state = INSIDE;
    received = 0;
    received_crc = CRC_START;
    until_code = (uint8_t)(byte - 1);
  } else if (state == INSIDE && received == sizeof frame_message) {
    state = TOO_LONG;
  } else if (state == INSIDE) {
    if (until_code == 0) {
      until_code = byte;
      byte = 0;
    }
    until_code--;
    frame_message[received++] = byte;
    received_crc = crc_add(received_crc, byte);
  }
  return FRAME_PENDING;
}

void frame_send(const uint8_t *message, uint8_t length) {
  /* The UART sends the leading zero while we compute the rest. */
  hal_send(0);
  uint8_t wire[1 + FRAME_LONGEST_REPLY + FRAME_CRC];
  uint32_t crc = CRC_START;
  uint8_t end = 1;
  for (uint8_t i = 0; i < length; i++) {
    crc = crc_add(crc, message[i]);
    wire[end++] = message[i];
  }
  for (uint8_t i = 0; i < FRAME_CRC; i++) {
    wire[end++] = (uint8_t)~crc;
    crc >>= 8;
  }
  wire[0] = 0;
  uint8_t next_zero = end;
  for (uint8_t at = end; at-- > 0;) {
    if (wire[at] == 0) {
      wire[at] = (uint8_t)(next_zero - at);
      next_zero = at;
    }
  }
  for (uint8_t at = 0; at < end; at++) {
    hal_send(wire[at]);
  }
  hal_send(0);
}
