package dev.segbridge.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The host's end of the protocol. It sends one request at a time, and repeats it with the same
 * sequence number until it is answered. So either a program runs exactly once, or the caller gets
 * an exception. After an exception, call {@link #greet} before using the link again.
 */
public final class Link {
  private static final long MILLIS = 1_000_000;

  /** Boards that reset when the port opens have been seen to take 3 s to start. */
  private static final long BOOT_TIMEOUT = 4_000 * MILLIS;

  /** How long the bridge may stay silent, beyond the time that the program takes. */
  private static final long SILENCE_TIMEOUT = 1_200 * MILLIS;

  /**
   * With 1 bad byte in 200, a full frame arrives intact once in four tries. The chance that 100
   * tries all fail is 0.75 ^ 100, or 3e-13.
   */
  private static final int MAX_TRIES = 100;

  /**
   * A bootloader may stop when it gets bytes that it does not know, so HELLO is not repeated
   * faster.
   */
  private static final long HELLO_INTERVAL = 100 * MILLIS;

  /**
   * A board that was reset may start to listen in the middle of a RUN, and read anything. Optiboot
   * keeps three characters while it blinks for 375 ms, needs a fourth to erase, and gives up after
   * 1 s more. So an unanswered RUN is repeated only in a short burst, and then after a quiet time.
   */
  private static final long BURST = 250 * MILLIS;

  private static final long QUIET = 1_500 * MILLIS;

  /** So soon after a reply, a bootloader would still blink during a burst. No zeros are needed. */
  private static final long RECENT = 100 * MILLIS;

  private static final long MAX_SLACK = 200 * MILLIS;
  private static final long MIN_SLACK = 2 * MILLIS;

  private final Transport transport;
  private final FrameReader reader = new FrameReader();
  private @Nullable BridgeInfo info;
  private int sequence;
  private long lastFrameAt;

  /**
   * The recent maximum of the delay that the adapter and the operating system add to a round trip.
   * An adapter's latency timer makes the delay vary from 0 to 16 ms, so the mean would be too
   * short.
   */
  private long latency = 10 * MILLIS;

  private long requests;
  private long retries;
  private long timeouts;
  private long damagedFrames;
  private long bytesSent;
  private long bytesReceived;

  public Link(Transport transport) {
    this.transport = transport;
  }

  /**
   * Starts a connection by sending HELLO. It waits for a board that is still booting.
   *
   * @param nonce a random number, which distinguishes this connection from earlier ones
   */
  public BridgeInfo greet(int nonce) throws LinkException {
    info = null;
    // On a UART it is 0, because no choice of nonce can make up for a harmful sequence number.
    sequence = transport instanceof SerialTransport ? 0 : nonce & 0xFF;
    List<Integer> rates = transport instanceof SerialTransport serial ? serial.rates() : List.of(0);
    List<Frame> hellos = new ArrayList<>();
    for (int rate : rates) {
      hellos.add(hello(nonce + (hellos.size() << 24), rate));
    }
    Frame reply =
        exchange(
            turn -> {
              useRate(rates.get(turn % rates.size()));
              return hellos.get(turn % rates.size());
            },
            frame -> answered(hellos, frame) >= 0,
            0);
    // Each rate has its own nonce, so even a late reply tells which rate is right.
    useRate(rates.get(answered(hellos, reply)));
    BridgeInfo answer = BridgeInfo.decode(reply.payload());
    if (answer.version() != BridgeInfo.VERSION) {
      throw new LinkException(
          LinkException.Cause.REFUSED,
          "the bridge speaks protocol version " + answer.version() + ", not " + BridgeInfo.VERSION);
    }
    info = answer;
    return answer;
  }

  /** The first HELLO from this nonce on that no bootloader can read as its erase command. */
  private Frame hello(int nonce, int baud) {
    for (int step = 0; ; step++) {
      Bits offer =
          Bits.lsbFirst(32, nonce + step * 0x3779B1).then(Bits.lsbFirst(8, BridgeInfo.VERSION));
      Frame hello = new Frame(Frame.HELLO, sequence, Payload.of(offer.packed()));
      if (baud == 0 || !BootloaderGuard.couldErase(hello.encode(), baud) || step == MAX_TRIES) {
        return hello;
      }
    }
  }

  /** The index of the HELLO that a frame answers, or -1. */
  private static int answered(List<Frame> hellos, Frame frame) {
    if (frame.type() != Frame.INFO || frame.payload().length() < BridgeInfo.FIXED_BYTES) {
      return -1;
    }
    return hellos.stream()
        .map(hello -> hello.payload().reader().getInt())
        .toList()
        .indexOf(frame.payload().reader().getInt());
  }

  private void useRate(int baud) {
    if (transport instanceof SerialTransport serial) {
      serial.useRate(baud);
    }
  }

  /**
   * Runs a program, in as few round trips as the bridge's buffer allows, and returns its samples.
   */
  public Bits run(PinProgram program) throws LinkException {
    BridgeInfo limits = info;
    if (limits == null) {
      throw new IllegalStateException("greet the bridge first");
    }
    List<ProgramEncoder.Part> parts = ProgramEncoder.split(program, limits);
    info = null;
    Bits samples = Bits.NONE;
    for (ProgramEncoder.Part part : parts) {
      samples = samples.then(run(part));
    }
    info = limits;
    return samples;
  }

  private Bits run(ProgramEncoder.Part part) throws LinkException {
    sequence = (sequence + 1) & 0xFF;
    Frame reply =
        exchange(
            turn -> new Frame(Frame.RUN, sequence, part.payload()),
            frame ->
                frame.sequence() == sequence
                    && (frame.type() == Frame.DONE || frame.type() == Frame.ERROR),
            part.program().nanos());
    if (reply.isError(ErrorCode.NOT_GREETED) || reply.isError(ErrorCode.BAD_SEQUENCE)) {
      throw new LinkException(LinkException.Cause.RESET, "the bridge was reset");
    }
    byte[] body = reply.payload().bytes();
    if (reply.type() == Frame.ERROR) {
      String why = body.length > 0 ? ErrorCode.describe(body[0] & 0xFF) : "no reason";
      throw new LinkException(LinkException.Cause.REFUSED, "the bridge refused a program: " + why);
    }
    int count = part.program().sampleCount();
    if (body.length != (count + 7) / 8) {
      throw new LinkException(
          LinkException.Cause.REFUSED,
          "the bridge returned " + body.length + " bytes for " + count + " samples");
    }
    return Bits.unpack(body, 0, count);
  }

  public LinkCounters counters() {
    return new LinkCounters(requests, retries, timeouts, damagedFrames, bytesSent, bytesReceived);
  }

  private Frame exchange(IntFunction<Frame> request, Predicate<Frame> answers, long programNanos)
      throws LinkException {
    requests++;
    try {
      return new Exchange(request, answers, programNanos).complete();
    } catch (IOException failure) {
      throw new LinkException(
          LinkException.Cause.DISCONNECTED, String.valueOf(failure.getMessage()));
    }
  }

  /** One request, from when it is first sent until its reply arrives. */
  private final class Exchange implements FrameReader.Listener {
    private final IntFunction<Frame> requestOfTurn;
    private byte[] request;
    private final boolean hello;
    private final Predicate<Frame> answers;
    private final long leastNanos;
    private final long expectedNanos;
    private @Nullable Frame reply;
    private long retryAt;
    private boolean sawDamage;
    private long lastActivity = transport.nanoTime();

    Exchange(IntFunction<Frame> requestOfTurn, Predicate<Frame> answers, long programNanos) {
      this.requestOfTurn = requestOfTurn;
      Frame request = requestOfTurn.apply(0);
      this.request = request.encode();
      this.hello = request.type() == Frame.HELLO;
      this.answers = answers;
      this.leastNanos = programNanos + this.request.length * transport.byteNanos();
      // A bridge may take twice a program's minimum time. A reply is rarely over 48 bytes.
      this.expectedNanos = leastNanos + programNanos + 48 * transport.byteNanos();
    }

    Frame complete() throws IOException, LinkException {
      long receivedBefore = bytesReceived;
      long timeout = expectedNanos + (hello ? BOOT_TIMEOUT : SILENCE_TIMEOUT);
      long slack = hello ? HELLO_INTERVAL : MIN_SLACK + 2 * latency;
      boolean mayBeQuiet = !hello && transport instanceof SerialTransport;
      long startedAt = transport.nanoTime();
      for (int tries = 1; ; tries++) {
        if (tries > 1) {
          request = requestOfTurn.apply(tries - 1).encode();
        }
        long sentAt = transport.nanoTime();
        boolean bare = !hello && tries == 1 && sentAt - lastFrameAt < RECENT;
        send(bare ? request : BootloaderGuard.pad(request, transport));
        Frame answer = await(Math.min(sentAt + expectedNanos + slack, lastActivity + timeout));
        long silence = transport.nanoTime() - Math.max(startedAt, lastFrameAt);
        if (answer == null && mayBeQuiet && silence + leastNanos > BURST) {
          answer = await(sentAt + QUIET);
          mayBeQuiet = false;
          timeout = Math.max(timeout, transport.nanoTime() - lastActivity + MAX_SLACK);
        }
        long now = transport.nanoTime();
        if (answer != null) {
          if (tries == 1 || !hello) {
            // A late reply may belong to an earlier try, so a retry must not lower the estimate.
            long seen = Math.min(MAX_SLACK / 2, now - sentAt - leastNanos);
            latency = Math.max(seen, tries == 1 ? latency - latency / 32 : latency);
          }
          return answer;
        }
        if (!sawDamage) {
          timeouts++;
          slack = hello ? slack : Math.min(2 * slack, MAX_SLACK);
        }
        if (now - lastActivity >= timeout || tries == MAX_TRIES) {
          throw bytesReceived == receivedBefore
              ? new LinkException(LinkException.Cause.SILENT, "the bridge does not answer")
              : new LinkException(LinkException.Cause.GARBLED, "no sound reply came back");
        }
        retries++;
      }
    }

    private void send(byte[] bytes) throws IOException {
      sawDamage = false;
      transport.write(bytes);
      bytesSent += bytes.length;
    }

    private @Nullable Frame await(long deadline) throws IOException {
      retryAt = deadline;
      do {
        byte[] bytes = transport.read(Math.max(0, retryAt - transport.nanoTime()));
        bytesReceived += bytes.length;
        reader.feed(bytes, this);
      } while (reply == null && retryAt - transport.nanoTime() > 0);
      return reply;
    }

    @Override
    public void frame(Frame frame) {
      lastFrameAt = transport.nanoTime();
      if (frame.isError(ErrorCode.BAD_FRAME)) {
        lastActivity = transport.nanoTime();
        damaged();
      } else if (reply == null && answers.test(frame)) {
        reply = frame;
      }
    }

    /**
     * After a damaged frame we retry sooner, but leave time for the rest of that frame to arrive.
     */
    @Override
    public void damaged() {
      damagedFrames++;
      long soon = transport.nanoTime() + request.length * transport.byteNanos() + MIN_SLACK;
      if (!hello && soon - retryAt < 0) {
        retryAt = soon;
      }
      sawDamage = true;
    }
  }
}
