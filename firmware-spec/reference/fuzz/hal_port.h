/* A port for the host, in which fuzz.c watches every pin and reply. */
#ifndef SEGBRIDGE_HAL_PORT_H
#define SEGBRIDGE_HAL_PORT_H

#include <stdbool.h>
#include <stdint.h>

#define HAL_PINS 0xFC
#define HAL_RESOLUTION_NS 10
#define HAL_PIN_TIME 0
#define HAL_NAME "segbridge-fuzz"

typedef uint16_t hal_time_t;

void fuzz_touch(uint8_t mask);
void hal_send(uint8_t byte);

static inline hal_time_t hal_time(uint16_t ticks) { return ticks; }
static inline void hal_delay(hal_time_t time) { (void)time; }
static inline void hal_beat_start(hal_time_t time) { (void)time; }
static inline void hal_beat_wait(void) {}
static inline void hal_low(uint8_t mask) { fuzz_touch(mask); }
static inline void hal_high(uint8_t mask) { fuzz_touch(mask); }
static inline void hal_release(uint8_t mask) { fuzz_touch(mask); }

static inline bool hal_read(uint8_t mask) {
  fuzz_touch(mask);
  return true;
}

#endif
