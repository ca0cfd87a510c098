/* Gives a stand-in for a maker's library its USB devices. They are those of the emulator that
 * listens on the loopback port in STAND_IN_PORT. usb_relay.py describes the protocol. */
#ifndef EMULATED_USB_H
#define EMULATED_USB_H

#include <arpa/inet.h>
#include <errno.h>
#include <netinet/tcp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { MAX_DEVICES = 8, MAX_REPLY = 512, DESCRIPTOR_BYTES = 18 };

static uint8_t descriptors[MAX_DEVICES][DESCRIPTOR_BYTES];
static int device_count;
static FILE *requests, *answers;
static char line[2 * MAX_REPLY + 32];

static void from_hex(const char *hex, uint8_t *bytes, int most) {
  int i = 0;
  while (i < most && sscanf(hex + 2 * i, "%2hhx", &bytes[i]) == 1) {
    i++;
  }
}

static int word_at(int device, int at) {
  return descriptors[device][at] | descriptors[device][at + 1] << 8;
}

/* Keeps the connection open until the process ends. */
__attribute__((constructor)) static void connect_to_emulator(void) {
  struct sockaddr_in address = {.sin_family = AF_INET};
  address.sin_port = htons(atoi(getenv("STAND_IN_PORT")));
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  int connection = socket(AF_INET, SOCK_STREAM, 0), on = 1;
  setsockopt(connection, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  if (connect(connection, (struct sockaddr *)&address, sizeof address) != 0) {
    abort();
  }
  requests = fdopen(connection, "w");
  answers = fdopen(dup(connection), "r");
  while (fgets(line, sizeof line, answers) && line[0] != '\n' && device_count < MAX_DEVICES) {
    from_hex(strchr(line, ' ') + 1, descriptors[device_count++], DESCRIPTOR_BYTES);
  }
}

/* Sends the hex in head, then the data. Returns an errno, and the number of bytes moved. */
static int ask(int device, const char *head, const uint8_t *data, int length, uint8_t *reply,
               int *count) {
  int error, hex_at;
  fprintf(requests, "%d %s", device, head);
  for (int i = 0; i < length; i++) {
    fprintf(requests, "%02x", data[i]);
  }
  fprintf(requests, "\n");
  fflush(requests);
  if (!fgets(line, sizeof line, answers) || sscanf(line, "%d %d%n", &error, count, &hex_at) != 2) {
    abort();
  }
  if (reply && *count > 0) {
    from_hex(line + hex_at + 1, reply, *count);
  }
  return error;
}

static int simple_request(int device, const char *verb) {
  int count;
  return ask(device, verb, NULL, 0, NULL, &count);
}

static int64_t now_millis(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * INT64_C(1000) + now.tv_nsec / 1000000;
}

/* Waits a moment, and returns whether there is time for another try. */
static int has_time(int64_t deadline) {
  usleep(1000);
  return now_millis() < deadline;
}

/* Both transfers return EAGAIN for a timeout. */
static int bulk_out(int device, int endpoint, const uint8_t *data, uint32_t length, uint32_t *moved,
                    int64_t deadline) {
  char head[16];
  int error, count;
  snprintf(head, sizeof head, "OUT %02x", endpoint);
  *moved = 0;
  do {
    error = ask(device, head, data + *moved, length - *moved, NULL, &count);
    *moved += count;
  } while (error == EAGAIN && has_time(deadline));
  return error;
}

static int bulk_in(int device, int endpoint, uint8_t *data, int most, int *moved,
                   int64_t deadline) {
  char head[24];
  int error;
  snprintf(head, sizeof head, "IN %02x%04x", endpoint, most);
  do {
    error = ask(device, head, NULL, 0, data, moved);
  } while (error == EAGAIN && has_time(deadline));
  return error;
}

#endif
