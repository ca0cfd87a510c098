/* A stand-in for WCH's CH341DLLA64 library, with the signatures and constants of CH341DLL.H. */
#include "emulated_usb.h"

typedef uint32_t ULONG;
typedef int32_t BOOL;
enum { MAX_NUMBER = 16, MAX_BUFFER_LENGTH = 0x1000 };

typedef struct {
  int device, open;
  ULONG write_millis, read_millis;
} Handle;

static Handle handles[MAX_NUMBER];

static BOOL is_open(ULONG index) { return index < MAX_NUMBER && handles[index].open; }

/* A failure returns INVALID_HANDLE_VALUE. A new handle has no timeouts. */
void *CH341OpenDevice(ULONG index) {
  ULONG seen = 0;
  for (int device = 0; device < device_count; device++) {
    if (word_at(device, 8) == 0x1A86 && seen++ == index && !simple_request(device, "CLAIM")) {
      handles[index] = (Handle){device, 1, UINT32_MAX, UINT32_MAX};
      return &handles[index];
    }
  }
  return (void *)-1;
}

void CH341CloseDevice(ULONG index) {
  if (is_open(index)) {
    handles[index].open = 0;
  }
}

BOOL CH341GetDeviceDescr(ULONG index, void *bytes, ULONG *length) {
  if (!is_open(index) || simple_request(handles[index].device, "PRESENT")) {
    return 0;
  }
  *length = *length < DESCRIPTOR_BYTES ? *length : DESCRIPTOR_BYTES;
  memcpy(bytes, descriptors[handles[index].device], *length);
  return 1;
}

BOOL CH341SetExclusive(ULONG index, ULONG exclusive) {
  (void)exclusive;
  return is_open(index);
}

BOOL CH341SetTimeout(ULONG index, ULONG write_millis, ULONG read_millis) {
  if (!is_open(index)) {
    return 0;
  }
  handles[index].write_millis = write_millis;
  handles[index].read_millis = read_millis;
  return 1;
}

BOOL CH341WriteData(ULONG index, void *bytes, ULONG *length) {
  return is_open(index) && *length <= MAX_BUFFER_LENGTH &&
         !bulk_out(handles[index].device, 0x02, bytes, *length, length,
                   now_millis() + handles[index].write_millis);
}

BOOL CH341ReadData(ULONG index, void *bytes, ULONG *length) {
  int count;
  if (!is_open(index) || bulk_in(handles[index].device, 0x82, bytes, *length, &count,
                                 now_millis() + handles[index].read_millis)) {
    return 0;
  }
  *length = count;
  return 1;
}
