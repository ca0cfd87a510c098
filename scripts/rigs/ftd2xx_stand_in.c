/* A stand-in for FTDI's D2XX library, with the signatures and constants of ftd2xx.h. */
#include "emulated_usb.h"

typedef uint32_t DWORD, FT_STATUS;
enum {
  FT_OK,
  FT_DEVICE_NOT_FOUND = 2,
  FT_DEVICE_NOT_OPENED,
  FT_IO_ERROR,
  FT_INVALID_PARAMETER = 6
};
enum { FT_OPEN_BY_LOCATION = 4, FT_PURGE_RX = 1, FT_PURGE_TX = 2, STATUS_BYTES = 2 };

/* D2XX presents each port of an adapter as a device. */
typedef struct {
  int device, number, ports, open;
  DWORD type, read_millis, write_millis;
  uint8_t queue[4 * MAX_REPLY];
  DWORD queued;
} Port;

static Port ports[4 * MAX_DEVICES];
static DWORD port_count;

static DWORD location_of(const Port *port) { return 0x110 * (port->device + 1) + port->number + 1; }

/* A timeout of zero means none. */
static int64_t deadline_after(DWORD millis) { return millis ? now_millis() + millis : INT64_MAX; }

/* On a part with one port, D2XX sends the index 0. */
static FT_STATUS request(const Port *port, int code, int value) {
  const uint8_t setup[8] = {0x40, code, value & 0xFF, value >> 8,
                            port->ports > 1 ? port->number + 1 : 0};
  int count;
  return ask(port->device, "CONTROL ", setup, sizeof setup, NULL, &count) ? FT_IO_ERROR : FT_OK;
}

static void read_serial(int device, char *serial) {
  uint8_t text[MAX_REPLY];
  int count = 0;
  ask(device, "CONTROL 8006030309041e00", NULL, 0, text, &count);
  for (int at = 2; at < count; at += 2) {
    *serial++ = text[at];
  }
  *serial = 0;
}

FT_STATUS FT_CreateDeviceInfoList(DWORD *count) {
  port_count = 0;
  for (int device = 0; device < device_count; device++) {
    int product = word_at(device, 10);
    int total = product == 0x6010 ? 2 : product == 0x6011 ? 4 : 1;
    for (int number = 0; number < total && word_at(device, 8) == 0x0403; number++) {
      Port *port = &ports[port_count++];
      port->device = device;
      port->number = number;
      port->ports = total;
      /* FT_DEVICE_2232C to FT_DEVICE_232H are 4 to 8, and their releases are 0x0500 to 0x0900. */
      port->type = (word_at(device, 12) >> 8) - 1;
    }
  }
  *count = port_count;
  return FT_OK;
}

FT_STATUS FT_GetDeviceInfoDetail(DWORD index, DWORD *flags, DWORD *type, DWORD *id, DWORD *location,
                                 char *serial, char *description, Port **handle) {
  if (index >= port_count) {
    return FT_DEVICE_NOT_FOUND;
  }
  Port *port = &ports[index];
  *flags = 2 | port->open;
  *type = port->type;
  *id = 0x04030000 | word_at(port->device, 10);
  *location = location_of(port);
  *handle = port->open ? port : NULL;
  read_serial(port->device, serial);
  strcpy(description, "adapter");
  if (port->ports > 1) {
    const char letter[] = {' ', 'A' + port->number, 0};
    strcat(serial, letter + 1);
    strcat(description, letter);
  }
  return FT_OK;
}

FT_STATUS FT_Open(int index, Port **handle) {
  if ((DWORD)index >= port_count) {
    return FT_DEVICE_NOT_FOUND;
  }
  if (ports[index].open || simple_request(ports[index].device, "CLAIM")) {
    return FT_DEVICE_NOT_OPENED;
  }
  ports[index].open = 1;
  *handle = &ports[index];
  return FT_OK;
}

FT_STATUS FT_OpenEx(void *argument, DWORD flags, Port **handle) {
  DWORD index = 0;
  while (index < port_count && location_of(&ports[index]) != (uintptr_t)argument) {
    index++;
  }
  return flags == FT_OPEN_BY_LOCATION ? FT_Open(index, handle) : FT_INVALID_PARAMETER;
}

FT_STATUS FT_Close(Port *port) {
  port->open = 0;
  return FT_OK;
}

FT_STATUS FT_ResetDevice(Port *port) { return request(port, 0x00, 0); }

FT_STATUS FT_SetLatencyTimer(Port *port, uint8_t millis) { return request(port, 0x09, millis); }

FT_STATUS FT_SetBitMode(Port *port, uint8_t mask, uint8_t mode) {
  return request(port, 0x0B, mode << 8 | mask);
}

FT_STATUS FT_SetChars(Port *port, uint8_t event, uint8_t event_on, uint8_t error,
                      uint8_t error_on) {
  return request(port, 0x06, event_on << 8 | event) | request(port, 0x07, error_on << 8 | error);
}

FT_STATUS FT_SetTimeouts(Port *port, DWORD read_millis, DWORD write_millis) {
  port->read_millis = read_millis;
  port->write_millis = write_millis;
  return FT_OK;
}

FT_STATUS FT_Purge(Port *port, DWORD mask) {
  FT_STATUS status = (mask & FT_PURGE_TX) ? request(port, 0x00, 1) : FT_OK;
  if (mask & FT_PURGE_RX) {
    port->queued = 0;
    status |= request(port, 0x00, 2);
  }
  return status;
}

/* In both directions, a timeout is FT_OK with fewer bytes. */
FT_STATUS FT_Write(Port *port, void *bytes, DWORD length, DWORD *written) {
  int error = bulk_out(port->device, 0x02 + 2 * port->number, bytes, length, written,
                       deadline_after(port->write_millis));
  return error && error != EAGAIN ? FT_IO_ERROR : FT_OK;
}

FT_STATUS FT_Read(Port *port, void *bytes, DWORD length, DWORD *returned) {
  int64_t deadline = deadline_after(port->read_millis);
  if (length > sizeof port->queue - MAX_REPLY) {
    return FT_INVALID_PARAMETER;
  }
  while (port->queued < length && now_millis() < deadline) {
    uint8_t packet[MAX_REPLY];
    int count;
    int error = bulk_in(port->device, 0x81 + 2 * port->number, packet, MAX_REPLY, &count, deadline);
    if (error && error != EAGAIN) {
      return FT_IO_ERROR;
    }
    for (int at = STATUS_BYTES; at < count; at++) {
      port->queue[port->queued++] = packet[at];
    }
  }
  *returned = port->queued < length ? port->queued : length;
  memcpy(bytes, port->queue, *returned);
  port->queued -= *returned;
  memmove(port->queue, port->queue + *returned, port->queued);
  return FT_OK;
}
