#include <avr/io.h>
#include <avr/wdt.h>

#include "bridge.h"

static bool byte_waiting(void) { return bit_is_set(UCSR0A, RXC0); }

int main(void) {
  /* A bootloader may leave the watchdog running. */
  MCUSR = 0;
  wdt_disable();
  bridge_init();

  UCSR0A = _BV(U2X0);
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UBRR0 = (F_CPU / 8 + BAUD / 2) / BAUD - 1;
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
