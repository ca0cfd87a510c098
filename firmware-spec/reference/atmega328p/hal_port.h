/* The ATmega328P at 16 MHz. Pin n is PDn, the Arduino's Dn; PD0 and PD1 carry the link.
 * Interrupts stay off, so nothing on the link can disturb a pin's timing. */
#ifndef SEGBRIDGE_HAL_PORT_H
#define SEGBRIDGE_HAL_PORT_H

#include <avr/io.h>
#include <stdbool.h>
#include <stdint.h>

#define HAL_PINS 0xFC
#define HAL_RESOLUTION_NS 250
#define HAL_NAME "segbridge-atmega328p 1.0"
#define HAL_FAST_SHIFT

/* The cycles that it takes to read, change and write a port register. */
#define HAL_PIN_TIME 3

#define HAL_INLINE static inline __attribute__((always_inline))

/* In cycles of 62.5 ns. */
typedef uint16_t hal_time_t;

/* A tick is 0.16 cycles. 41 / 256 is slightly more, and takes two hardware multiplications. */
HAL_INLINE hal_time_t hal_time(uint16_t ticks) {
  uint16_t low = (uint16_t)((uint8_t)ticks * 41U + 255U);
  return (hal_time_t)((uint8_t)(ticks >> 8) * 41U + (low >> 8));
}

/* Takes 4 x floor(cycles / 4) + 3 cycles. */
HAL_INLINE void hal_delay(hal_time_t cycles) {
  __asm__ volatile("1: sbiw %0, 4\n brcc 1b" : "+w"(cycles));
}

/* Timer 1 clears itself on each match, so the period does not drift. */
HAL_INLINE void hal_beat_start(hal_time_t cycles) {
  TCCR1B = 0;
  TCNT1 = 0;
  TCCR1B = _BV(WGM12) | _BV(CS10);
  OCR1A = (uint16_t)(cycles - 1);
  TIFR1 = _BV(OCF1A);
}

HAL_INLINE void hal_beat_wait(void) {
  loop_until_bit_is_set(TIFR1, OCF1A);
  TIFR1 = _BV(OCF1A);
}

/* The level is set before the pin becomes an output, and after it becomes an input. */
HAL_INLINE void hal_low(uint8_t mask) {
  PORTD &= (uint8_t)~mask;
  DDRD |= mask;
}

HAL_INLINE void hal_high(uint8_t mask) {
  PORTD |= mask;
  DDRD |= mask;
}

HAL_INLINE void hal_release(uint8_t mask) {
  DDRD &= (uint8_t)~mask;
  PORTD |= mask;
}

HAL_INLINE bool hal_read(uint8_t mask) { return (PIND & mask) != 0; }

HAL_INLINE void hal_send(uint8_t byte) {
  loop_until_bit_is_set(UCSR0A, UDRE0);
  UDR0 = byte;
}

/* Besides the delay, the low phase takes 3 cycles and the high phase 12. Each delay is shortened
 * by that much. After the last bit it is only 11 cycles, but the code that follows adds the
 * missing time. */
HAL_INLINE void hal_fast_shift(uint8_t clock, uint8_t data, hal_time_t setup, hal_time_t high,
                               const uint8_t *bytes, uint8_t bits) {
  hal_time_t low_delay = setup > 3 ? (hal_time_t)(setup - 3) : 0;
  hal_time_t high_delay = high > 12 ? (hal_time_t)(high - 12) : 0;
  uint8_t port = PORTD;
  uint8_t others = port & (uint8_t)~data;
  uint8_t byte = *bytes++;
  uint8_t in_byte = 8;
  uint16_t count;
  __asm__ volatile(
      "1: out %[io], %[port]\n"
      "   or %[port], %[clock]\n"
      "   movw %[count], %[low]\n"
      "2: sbiw %[count], 4\n"
      "   brcc 2b\n"
      "   out %[io], %[port]\n"
      "   lsr %[byte]\n"
      "   dec %[in_byte]\n"
      "   brne 3f\n"
      "   ld %[byte], %a[bytes]+\n"
      "   ldi %[in_byte], 8\n"
      "3: mov %[port], %[others]\n"
      "   sbrc %[byte], 0\n"
      "   or %[port], %[data]\n"
      "   movw %[count], %[high]\n"
      "4: sbiw %[count], 4\n"
      "   brcc 4b\n"
      "   dec %[bits]\n"
      "   brne 1b\n"
      : [port] "+&r"(port), [byte] "+&r"(byte), [in_byte] "+&d"(in_byte), [bits] "+&r"(bits),
        [bytes] "+&e"(bytes), [count] "=&w"(count)
      : [io] "I"(_SFR_IO_ADDR(PORTD)), [clock] "r"(clock), [data] "r"(data), [others] "r"(others),
        [low] "r"(low_delay), [high] "r"(high_delay)
      : "memory");
}

#endif
