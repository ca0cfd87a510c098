/* What a port must supply. Its hal_port.h defines these as macros or static inline functions:
 *
 *   HAL_PINS           bit n is set if programs may use pin n
 *   HAL_RESOLUTION_NS  the step in which the port times its pins
 *   HAL_PIN_TIME       the minimum time from the call of hal_low, hal_high or hal_release to
 *                      its edge; 0 is always safe
 *   HAL_NAME           up to 26 ASCII characters
 *
 *   hal_time_t hal_time(uint16_t ticks)   10 ns ticks in the port's own unit, rounded up
 *   void hal_delay(hal_time_t time)       waits at least that long
 *   void hal_beat_start(hal_time_t time)  starts a periodic timer, which does not drift
 *   void hal_beat_wait(void)              waits for the end of the timer's period
 *
 *   void hal_low(uint8_t mask), hal_high(uint8_t mask), hal_release(uint8_t mask)
 *                                         each without passing through the opposite level
 *   bool hal_read(uint8_t mask)
 *   void hal_send(uint8_t byte)           one byte to the host
 *
 * A port may define HAL_FAST_SHIFT and supply hal_fast_shift(clock, data, setup, high, bytes, bits)
 * for push-pull shifts with no hold time and no acknowledge. The clock is already low, and the data
 * pin driven with the first bit.
 */
#ifndef SEGBRIDGE_HAL_H
#define SEGBRIDGE_HAL_H

#include <stdbool.h>
#include <stdint.h>

#include "hal_port.h"

#endif
