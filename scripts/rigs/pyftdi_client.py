#!/usr/bin/python3
"""Writes each argument, a string of hex, to I2C address 0x38 with pyftdi's own I2C code."""
import sys

from pyftdi.i2c import I2cController


def main() -> None:
    controller = I2cController()
    controller.configure("ftdi://ftdi:232h/1", frequency=100_000)
    port = controller.get_port(0x38)
    for transfer in sys.argv[1:]:
        port.write(bytes.fromhex(transfer))
    controller.close()


if __name__ == "__main__":
    main()
