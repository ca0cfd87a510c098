#!/usr/bin/python3
"""Puts a real pseudo-terminal in front of a device that another process emulates.

Prints the terminal's path on one line, then relays bytes between it and standard input and output.
With each first byte from the port's user, the line settings go to standard error. When standard
input ends, the terminal goes, as if unplugged. With --stall, nothing is ever read from it.
"""
import os
import select
import sys
import termios
import tty


def line_settings(terminal: int) -> str:
    """A pty drops PARENB, but keeps the speed and PARODD."""
    _, _, control, _, _, speed, _ = termios.tcgetattr(terminal)
    names = {getattr(termios, f"B{baud}"): baud for baud in (19200, 57600, 115200, 1000000)}
    return f"{names.get(speed, 'other')} {'odd' if control & termios.PARODD else 'none'}"


def main() -> None:
    master, slave = os.openpty()
    tty.setraw(slave)
    print(os.ttyname(slave), flush=True)
    sources = [0] if "--stall" in sys.argv else [0, master]
    reported = False
    while True:
        for source in select.select(sources, [], [])[0]:
            data = os.read(source, 4096)
            if not data:
                return
            if source == master and not reported:
                print(line_settings(slave), file=sys.stderr, flush=True)
                reported = True
            os.write(master if source == 0 else 1, data)


if __name__ == "__main__":
    main()
