#!/usr/bin/python3
"""Runs a command with USB devices that another process emulates, behind the real libusb.

Usage: umockdev-wrapper /usr/bin/python3 usb_relay.py PORT COMMAND...

The emulator listens on that loopback port. It first lists its devices, as "SPEED DESCRIPTORS" lines
ended by an empty one. Then each request "DEVICE VERB HEX" gets an answer "ERRNO COUNT HEX", where
EAGAIN means that the endpoint has not finished. The URB layout is that of 64-bit Linux.
"""
import errno
import os
import socket
import struct
import subprocess
import sys
import threading
import time
from dataclasses import dataclass
from typing import Any

import gi

gi.require_version("UMockdev", "1.0")
from gi.repository import UMockdev  # noqa: E402

URB_BYTES, STATUS_AT, BUFFER_AT, LENGTH_AT, ACTUAL_AT = 56, 4, 16, 24, 28
CONTROL, SETUP_BYTES = 2, 8

# The low byte of each usbfs ioctl.
GET_DRIVER, SUBMIT, DISCARD, REAP, REAP_NOW = 8, 10, 11, 12, 13
CLAIM, DRIVER_IOCTL, CAPABILITIES, DETACH_AND_CLAIM = 15, 18, 26, 27
HARMLESS = {4, 5, 16, 20, 21}
DETACH = 22


class Emulator:
    def __init__(self, port: int) -> None:
        connection = socket.create_connection(("127.0.0.1", port))
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.stream = connection.makefile("rw")
        self.lock = threading.Lock()
        self.devices = [line.split() for line in iter(self.stream.readline, "\n")]

    def ask(self, device: int, verb: str, data: bytes = b"") -> tuple[int, int, bytes]:
        with self.lock:
            print(device, verb, data.hex(), file=self.stream, flush=True)
            error, count, *reply = self.stream.readline().split()
        return int(error), int(count), bytes.fromhex("".join(reply))


@dataclass
class Urb:
    memory: Any
    buffer: Any
    endpoint: int
    is_control: bool
    data: bytes
    moved: int = 0


class Node(UMockdev.IoctlBase):  # type: ignore[misc]
    """The usbfs node of one device."""

    def __init__(self, emulator: Emulator, device: int) -> None:
        super().__init__()
        self.emulator = emulator
        self.device = device
        self.pending: list[Urb] = []
        self.finished: list[Urb] = []

    def ask(self, verb: str, data: bytes = b"") -> tuple[int, int, bytes]:
        return self.emulator.ask(self.device, verb, data)

    def finish(self, urb: Urb, error: int) -> None:
        urb.memory.update(STATUS_AT, struct.pack("<i", -error))
        urb.memory.update(ACTUAL_AT, struct.pack("<i", urb.moved))
        self.pending = [other for other in self.pending if other is not urb]
        self.finished.append(urb)

    def advance(self, urb: Urb) -> None:
        if urb.is_control:
            error, count, reply = self.ask("CONTROL", urb.data[:SETUP_BYTES])
        elif urb.endpoint & 0x80:
            error, count, reply = self.ask("IN", struct.pack(">BH", urb.endpoint, len(urb.data)))
        else:
            error, count, reply = self.ask("OUT", bytes([urb.endpoint]) + urb.data[urb.moved:])
        if reply:
            urb.buffer.update(SETUP_BYTES if urb.is_control else 0, reply)
        urb.moved += count
        if error != errno.EAGAIN:
            self.finish(urb, error)

    def submit(self, argument: Any) -> int:
        error = self.ask("PRESENT")[0]
        if not error:
            memory = argument.resolve(0, URB_BYTES)
            fields = bytes(memory.retrieve())
            length = struct.unpack_from("<i", fields, LENGTH_AT)[0]
            buffer = memory.resolve(BUFFER_AT, length) if length else None
            data = bytes(buffer.retrieve()) if buffer else b""
            self.pending.append(Urb(memory, buffer, fields[1], fields[0] == CONTROL, data))
        return error

    def reap(self, argument: Any) -> int:
        for urb in list({urb.endpoint: urb for urb in reversed(self.pending)}.values()):
            self.advance(urb)
        if not self.finished:
            time.sleep(0.001)
            return errno.EAGAIN
        argument.resolve(0, 8).set_ptr(0, self.finished.pop(0).memory)
        return 0

    def discard(self, argument: Any) -> int:
        address = int.from_bytes(bytes(argument.retrieve()), "little")
        for urb in self.pending:
            if urb.memory.client_addr == address:
                self.finish(urb, errno.ENOENT)
                return 0
        return errno.EINVAL

    def serve(self, number: int, argument: Any) -> int:
        handlers = {SUBMIT: self.submit, REAP: self.reap, REAP_NOW: self.reap,
                    DISCARD: self.discard}
        if number in handlers:
            return handlers[number](argument)
        if number == CAPABILITIES:
            argument.resolve(0, 4).update(0, struct.pack("<I", 0x1F))
            return 0
        if number == GET_DRIVER:
            error, _, name = self.ask("DRIVER")
            argument.resolve(0, 260).update(4, name + b"\0")
            return error
        if number == DRIVER_IOCTL:
            inner = bytes(argument.resolve(0, 16).retrieve())[4]
            return self.ask("DETACH" if inner == DETACH else "ATTACH")[0]
        if number == DETACH_AND_CLAIM:
            self.ask("DETACH")
        if number in (CLAIM, DETACH_AND_CLAIM):
            return self.ask("CLAIM")[0]
        return 0 if number in HARMLESS else errno.ENOTTY

    def do_handle_ioctl(self, client: Any) -> bool:
        error = errno.EIO
        try:
            error = self.serve(client.get_request() & 0xFF, client.get_arg())
        finally:
            client.complete(-1 if error else 0, error)
        return True


def node_path(index: int) -> str:
    return f"bus/usb/001/{index + 2:03}"


def sysfs_record(index: int, speed: str, descriptors: str) -> str:
    properties = {"SUBSYSTEM": "usb", "DEVTYPE": "usb_device", "BUSNUM": "001",
                  "DEVNUM": f"{index + 2:03}", "DEVNAME": "/dev/" + node_path(index)}
    attributes = {"busnum": 1, "devnum": index + 2, "speed": speed, "bConfigurationValue": 1,
                  "dev": f"189:{index + 1}"}
    return "\n".join([
        f"P: /devices/usb1/1-{index + 1}",
        f"N: {node_path(index)}={descriptors}",
        *(f"E: {name}={value}" for name, value in properties.items()),
        *(f"A: {name}={value}\\n" for name, value in attributes.items()),
        f"H: descriptors={descriptors}\n"])


def main() -> int:
    emulator = Emulator(int(sys.argv[1]))
    testbed = UMockdev.Testbed.new()
    nodes = [Node(emulator, index) for index in range(len(emulator.devices))]
    for index, (speed, descriptors) in enumerate(emulator.devices):
        testbed.add_from_string(sysfs_record(index, speed, descriptors))
        testbed.attach_ioctl("/dev/" + node_path(index), nodes[index])
    environment = {**os.environ, "UMOCKDEV_DIR": testbed.get_root_dir()}
    status = subprocess.call(sys.argv[2:], env=environment)
    for index in range(len(nodes)):
        testbed.detach_ioctl("/dev/" + node_path(index))
    return status


if __name__ == "__main__":
    sys.exit(main())
