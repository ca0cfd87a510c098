#include "bridge.h"

#include <string.h>

#include "frame.h"
#include "hal.h"
#include "program.h"

enum { NONCE_BYTES = 4, HELLO_BYTES = 5, INFO_FIXED_BYTES = 14 };

_Static_assert(FRAME_HEADER + INFO_FIXED_BYTES + sizeof HAL_NAME - 1 <= FRAME_LONGEST_REPLY,
               "HAL_NAME is too long");
_Static_assert(FRAME_HEADER + SAMPLE_BYTES <= FRAME_LONGEST_REPLY, "too many samples for a reply");

static bool greeted;
static uint8_t boot_id[NONCE_BYTES];
static uint8_t nonce[NONCE_BYTES];
static uint8_t last_sequence;

/* The reply to the last RUN, for a host that did not get it. Empty after a new HELLO. */
static uint8_t last_reply[FRAME_HEADER + SAMPLE_BYTES];
static uint8_t last_reply_length;

void bridge_init(void) {
  hal_release(HAL_PINS);
  frame_init();
  greeted = false;
}

void bridge_lost_bytes(void) { frame_skip(); }

static void refuse(uint8_t sequence, uint8_t error) {
  const uint8_t reply[] = {MSG_ERROR, sequence, error, 0};
  frame_send(reply, sizeof reply);
}

static void greet(uint8_t sequence, const uint8_t *offered) {
  if (!greeted) {
    memcpy(boot_id, offered, NONCE_BYTES);
  }
  if (!greeted || memcmp(nonce, offered, NONCE_BYTES) != 0) {
    greeted = true;
    memcpy(nonce, offered, NONCE_BYTES);
    last_sequence = sequence;
    last_reply_length = 0;
  }
  uint8_t reply[FRAME_HEADER + INFO_FIXED_BYTES + sizeof HAL_NAME - 1] = {MSG_INFO, sequence};
  uint8_t *info = reply + FRAME_HEADER;
  memcpy(info, nonce, NONCE_BYTES);
  info[4] = PROTOCOL_VERSION;
  info[5] = PROGRAM_BYTES;
  info[6] = SAMPLE_BYTES;
  info[7] = HAL_PINS;
  info[8] = HAL_RESOLUTION_NS & 0xFF;
  info[9] = HAL_RESOLUTION_NS >> 8;
  memcpy(info + 10, boot_id, NONCE_BYTES);
  memcpy(info + INFO_FIXED_BYTES, HAL_NAME, sizeof HAL_NAME - 1);
  frame_send(reply, sizeof reply);
}

static void run(uint8_t sequence, const uint8_t *code, uint8_t length) {
  uint8_t *payload = last_reply + FRAME_HEADER;
  uint8_t error = program_check(code, length, &payload[1]);
  last_sequence = sequence;
  last_reply[0] = error == ERR_NONE ? MSG_DONE : MSG_ERROR;
  last_reply[1] = sequence;
  payload[0] = error;
  uint8_t payload_length = error == ERR_NONE ? program_run(code, length, payload) : 2;
  last_reply_length = (uint8_t)(FRAME_HEADER + payload_length);
}

static void answer(uint8_t type, uint8_t sequence, const uint8_t *payload, uint8_t length) {
  if (type == MSG_HELLO && length >= HELLO_BYTES) {
    greet(sequence, payload);
  } else if (type != MSG_RUN) {
    refuse(sequence, ERR_BAD_MESSAGE);
  } else if (!greeted) {
    refuse(sequence, ERR_NOT_GREETED);
  } else if (sequence == (uint8_t)(last_sequence + 1)) {
    run(sequence, payload, length);
    frame_send(last_reply, last_reply_length);
  } else if (sequence == last_sequence && last_reply_length > 0) {
    frame_send(last_reply, last_reply_length);
  } else {
    refuse(sequence, ERR_BAD_SEQUENCE);
  }
}

bool bridge_receive(uint8_t byte) {
  frame_status_t status = frame_receive(byte);
  if (status == FRAME_DAMAGED) {
    refuse(0, ERR_BAD_FRAME);
    return true;
  }
  if (status == FRAME_VALID && frame_message[0] < 0x80) {
    answer(frame_message[0], frame_message[1], frame_message + FRAME_HEADER,
           (uint8_t)(frame_length - FRAME_HEADER));
    return true;
  }
  return false;
}
