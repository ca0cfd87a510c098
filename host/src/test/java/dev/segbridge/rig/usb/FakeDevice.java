package dev.segbridge.rig.usb;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.segbridge.protocol.Payload;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A USB device as the host's kernel sees it: descriptors, endpoints, and ways to go wrong. */
public class FakeDevice {
  static final int AGAIN = 11;
  private static final int BUSY = 16;
  private static final int NO_DEVICE = 19;
  private static final int STALLED = 32;
  private static final int NO_DATA = 61;
  private static final int OVERFLOW = 75;

  /** Each finished bulk transfer, as "OUT" or "IN"; empty status packets as "IDLE". */
  public final List<String> transfers = new CopyOnWriteArrayList<>();

  /** Each thing that a client did which would go wrong on real hardware. */
  public final List<String> violations = new CopyOnWriteArrayList<>();

  public String serial = "";
  public boolean driverBound;
  public boolean claimedElsewhere;

  /** Whether the stand-in for its maker's library reaches the device, in place of libusb. */
  public boolean hasMakersDriver;

  /** The device vanishes once it has taken this many bytes. */
  public long unplugAfterBytes = Long.MAX_VALUE;

  /** After this many transfers, the device stops working but stays on the bus. */
  public int hangAfterTransfers = Integer.MAX_VALUE;

  final int packetSize;
  private final int id;
  private final int release;
  private final List<Integer> endpoints;
  private boolean driverDetached;

  /**
   * {@code id} is the vendor and product, as in 0x04036014. Each interface has a pair of endpoints.
   */
  public FakeDevice(int id, int release, int packetSize, Integer... endpoints) {
    this.id = id;
    this.release = release;
    this.packetSize = packetSize;
    this.endpoints = List.of(endpoints);
  }

  /** Returns how many of the bytes were taken. */
  int take(int endpoint, byte[] bytes) {
    return bytes.length;
  }

  /** Returns the bytes for the host, or null for a NAK. */
  byte[] give(int endpoint, int most) {
    return null;
  }

  byte[] vendor(int request, int value, int index) {
    return new byte[0];
  }

  /** Does what the kernel's driver does to the device when it binds again. */
  void driverAttached() {}

  boolean hung() {
    return transfers.stream().filter(transfer -> !transfer.equals("IDLE")).count()
        >= hangAfterTransfers;
  }

  String listing() {
    return (packetSize == 512 ? 480 : 12)
        + " "
        + HexFormat.of().withUpperCase().formatHex(descriptors());
  }

  private byte[] descriptors() {
    int interfaces = endpoints.size() / 2;
    ByteBuffer out = ByteBuffer.allocate(18 + 9 + 23 * interfaces).order(ByteOrder.LITTLE_ENDIAN);
    out.put(Payload.hex("12 01 00 02 00 00 00 40").bytes())
        .putShort((short) (id >> 16))
        .putShort((short) id)
        .putShort((short) release);
    out.put(new byte[] {1, 2, (byte) (serial.isEmpty() ? 0 : 3), 1});
    out.put(new byte[] {9, 2})
        .putShort((short) (9 + 23 * interfaces))
        .put(new byte[] {(byte) interfaces, 1, 0, -128, 50});
    for (int i = 0; i < endpoints.size(); i++) {
      if (i % 2 == 0) {
        out.put(new byte[] {9, 4, (byte) (i / 2), 0, 2, -1, -1, -1, 0});
      }
      out.put(new byte[] {7, 5, endpoints.get(i).byteValue(), 2})
          .putShort((short) packetSize)
          .put((byte) 0);
    }
    return out.array();
  }

  /** Answers one request of scripts/rigs/usb_relay.py. */
  String answer(String verb, byte[] data) {
    if (unplugAfterBytes <= 0) {
      return NO_DEVICE + " 0";
    }
    return switch (verb) {
      case "CONTROL" -> control(ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN));
      case "OUT" -> out(data[0], Arrays.copyOfRange(data, 1, data.length));
      case "IN" -> in(data[0] & 0xFF, ByteBuffer.wrap(data).getChar(1));
      case "DRIVER" -> driverBound ? reply("ftdi_sio".getBytes(UTF_8)) : NO_DATA + " 0";
      case "DETACH", "ATTACH" -> {
        boolean had = driverBound;
        driverBound = verb.equals("ATTACH") && driverDetached;
        driverDetached |= had;
        if (driverBound) {
          driverAttached();
        }
        yield (had || verb.equals("ATTACH") ? 0 : NO_DATA) + " 0";
      }
      case "CLAIM" -> (driverBound || claimedElsewhere ? BUSY : 0) + " 0";
      default -> "0 0";
    };
  }

  private String out(int endpoint, byte[] bytes) {
    int taken =
        hung()
            ? 0
            : take(endpoint, Arrays.copyOf(bytes, (int) Math.min(bytes.length, unplugAfterBytes)));
    unplugAfterBytes -= taken;
    if (taken == bytes.length) {
      transfers.add("OUT");
    }
    return (taken == bytes.length ? 0 : AGAIN) + " " + taken;
  }

  private String in(int endpoint, int most) {
    byte[] bytes = give(endpoint, most);
    if (bytes == null) {
      return AGAIN + " 0";
    }
    transfers.add(endpoint != 0x82 && bytes.length == 2 ? "IDLE" : "IN");
    return bytes.length > most ? OVERFLOW + " 0" : reply(bytes);
  }

  private String control(ByteBuffer setup) {
    int type = setup.get(0) & 0xFF;
    int value = setup.getChar(2);
    byte[] bytes = null;
    if ((type & 0x60) == 0x40) {
      bytes = vendor(setup.get(1) & 0xFF, value, setup.getChar(4));
    } else if (setup.get(1) == 6 && value >> 8 == 3) {
      byte[] text =
          List.of("\u0409", "maker", "adapter", serial)
              .get(value & 3)
              .getBytes(StandardCharsets.UTF_16LE);
      bytes =
          ByteBuffer.allocate(2 + text.length)
              .put((byte) (2 + text.length))
              .put((byte) 3)
              .put(text)
              .array();
    } else if (setup.get(1) == 8) {
      bytes = new byte[] {1};
    }
    return bytes == null
        ? STALLED + " 0"
        : reply(Arrays.copyOf(bytes, Math.min(bytes.length, setup.getChar(6))));
  }

  private static String reply(byte[] bytes) {
    return "0 " + bytes.length + " " + HexFormat.of().formatHex(bytes);
  }
}
