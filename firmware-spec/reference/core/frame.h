/* COBS framing and CRC-32. */
#ifndef SEGBRIDGE_FRAME_H
#define SEGBRIDGE_FRAME_H

#include <stdint.h>

#include "protocol.h"

enum { FRAME_HEADER = 2, FRAME_CRC = 4, FRAME_LONGEST_REPLY = FRAME_HEADER + 40 };

typedef enum { FRAME_PENDING, FRAME_VALID, FRAME_DAMAGED } frame_status_t;

/* After FRAME_VALID: the type, the sequence number and the payload, and their length. */
extern uint8_t frame_message[FRAME_HEADER + PROGRAM_BYTES + FRAME_CRC];
extern uint8_t frame_length;

void frame_init(void);

frame_status_t frame_receive(uint8_t byte);

/* Ignores all bytes up to and including the next zero. */
void frame_skip(void);

void frame_send(const uint8_t *message, uint8_t length);

#endif
