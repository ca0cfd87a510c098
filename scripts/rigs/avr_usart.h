/* The ATmega328P's USART, and the wire from the host. simavr's own passes whole bytes at any rate.
 * This one samples the wire at the rate that the running code has set, as the datasheet's section
 * "Asynchronous Data Reception" describes. Times are in cycles of 62.5 ns. */
#ifndef AVR_USART_H
#define AVR_USART_H

#include <simavr/sim_avr.h>
#include <stdbool.h>

#define NEVER UINT64_MAX

enum { CPU_HZ = 16000000 };

/* The program supplies this. It gets each byte as the host reads it, and when its stop bit ends. */
void byte_to_host(uint8_t value, uint64_t end);

/* How often the code has read the status and found nothing to do, since the last activity. */
extern unsigned usart_polls;

void usart_attach(avr_t *core);
void usart_reset(void);
void usart_host_rate(unsigned baud);

/* Queues a byte behind those that are on the wire, and returns the time of its start bit. */
uint64_t usart_from_host(uint8_t value);

/* Takes the samples that are due. */
void usart_advance(void);

/* The earliest time at which the status can change, or NEVER. */
uint64_t usart_next_event(void);

#endif
