/* The bridge: it reads bytes from the link, moves pins and sends replies. It uses no heap and
 * has no code for any display chip. */
#ifndef SEGBRIDGE_BRIDGE_H
#define SEGBRIDGE_BRIDGE_H

#include <stdbool.h>
#include <stdint.h>

/* Releases every pin, and forgets any host. */
void bridge_init(void);

/* Takes one byte from the host. Returns true if that ended a frame, which has been answered. */
bool bridge_receive(uint8_t byte);

/* Tells the bridge that bytes were lost while it was busy. */
void bridge_lost_bytes(void);

#endif
