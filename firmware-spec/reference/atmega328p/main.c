#include <avr/io.h>
#include <avr/wdt.h>

#include "bridge.h"

#define DIVISOR ((F_CPU / 8 + BAUD / 2) / BAUD)

/* 115200 baud is 2.1 % off, as in every Uno's bootloader. Much more than that loses bytes. */
#if BAUD < 9600 || BAUD > 1000000
#error "BAUD must be from 9600 to 1000000."
#elif F_CPU / 8 / DIVISOR * 1000 > BAUD * 1025 || F_CPU / 8 / DIVISOR * 1000 < BAUD * 975
#error "The clock cannot make this BAUD within 2.5 %. Use 1000000, 500000, 250000, 115200 or 57600."
#endif

static bool byte_waiting(void) { return bit_is_set(UCSR0A, RXC0); }

int main(void) {
  /* A bootloader may leave the watchdog running. */
  MCUSR = 0;
  wdt_disable();
  bridge_init();

  UCSR0A = _BV(U2X0);
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UBRR0 = DIVISOR - 1;
  UCSR0B = _BV(RXEN0) | _BV(TXEN0);

  for (;;) {
    if (byte_waiting() && bridge_receive(UDR0)) {
      /* Bytes that arrived meanwhile have overrun the UART's three-byte buffer, so discard them. */
      while (byte_waiting()) {
        (void)UDR0;
        bridge_lost_bytes();
      }
    }
  }
}
