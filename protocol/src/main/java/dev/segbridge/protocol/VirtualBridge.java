package dev.segbridge.protocol;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** The bridge firmware, in Java: request bytes in, reply bytes out, on any {@link Hardware}. */
public final class VirtualBridge {

  /** Pins whose samples can be collected. */
  public interface Hardware extends Pins {
    /** The samples since the last call. */
    Bits takeSamples();
  }

  /**
   * The limits of the reference firmware, so that a program that runs here also runs on a board.
   */
  public static final BridgeInfo LIMITS =
      new BridgeInfo(BridgeInfo.VERSION, Frame.MAX_PAYLOAD, 32, 0xFC, 10, 0, "segbridge-sim 1.0");

  private final Hardware hardware;
  private final FrameReader reader = new FrameReader();
  private BridgeInfo info;
  private boolean greeted;
  private int nonce;
  private int lastSequence;
  private @Nullable Frame lastReply;

  public VirtualBridge(Hardware hardware, BridgeInfo limits) {
    this.hardware = hardware;
    this.info = limits;
  }

  /** Takes bytes from the link, and returns the bytes to send back. */
  public byte[] receive(byte[] bytes) {
    ByteArrayOutputStream replies = new ByteArrayOutputStream();
    reader.feed(
        bytes,
        new FrameReader.Listener() {
          @Override
          public void frame(Frame request) {
            // Never answer a reply. On a link that echoes, that would start an endless loop.
            if (request.type() < 0x80) {
              replies.writeBytes(answer(request).encode());
            }
          }

          @Override
          public void damaged() {
            replies.writeBytes(Frame.error(0, ErrorCode.BAD_FRAME, 0).encode());
          }
        });
    return replies.toByteArray();
  }

  private Frame answer(Frame request) {
    int sequence = request.sequence();
    if (request.type() == Frame.HELLO && request.payload().length() >= 5) {
      return greet(request);
    }
    if (request.type() != Frame.RUN) {
      return Frame.error(sequence, ErrorCode.BAD_MESSAGE, 0);
    }
    if (!greeted) {
      return Frame.error(sequence, ErrorCode.NOT_GREETED, 0);
    }
    if (sequence == lastSequence && lastReply != null) {
      return lastReply;
    }
    if (sequence != ((lastSequence + 1) & 0xFF)) {
      return Frame.error(sequence, ErrorCode.BAD_SEQUENCE, 0);
    }
    lastSequence = sequence;
    lastReply = run(request);
    return lastReply;
  }

  private Frame greet(Frame hello) {
    int offered = hello.payload().reader().getInt();
    if (!greeted) {
      info = info.withBootId(offered);
    }
    if (!greeted || offered != nonce) {
      greeted = true;
      nonce = offered;
      lastSequence = hello.sequence();
      lastReply = null;
    }
    return new Frame(Frame.INFO, hello.sequence(), info.encode(nonce));
  }

  private Frame run(Frame request) {
    try {
      ProgramDecoder.decode(request.payload(), info).play(hardware);
      return new Frame(Frame.DONE, request.sequence(), Payload.of(hardware.takeSamples().packed()));
    } catch (ProgramDecoder.Refusal refusal) {
      return Frame.error(request.sequence(), refusal.code, refusal.offset);
    }
  }
}
